// Settings over time: ensemble curves, co-evolution of speed and order, and damage spreading.

const MOST_LINES = SERIES.length * DASHES.length;

/** A mean curve, over a band of one standard deviation if it has replicates. Nothing in it is negative. */
function bandedCurve(points, name, line, yaxis = "y") {
  const x = column(points, "iteration");
  const curve = { name, legendgroup: name, mode: "lines", x, y: column(points, "mean"), line, yaxis };
  if (points.every((point) => point.sd === null)) return [curve];
  const edge = (sign) => points.map((point) => Math.max(0, point.mean + sign * point.sd));
  const band = {
    legendgroup: name, showlegend: false, hoverinfo: "skip", mode: "none", fill: "toself", fillcolor: `${line.color}30`, yaxis,
    x: [...x, ...[...x].reverse()], y: [...edge(1), ...edge(-1).reverse()],
  };
  return [band, curve];
}

const timeAxis = (points) => logAxis("iteration", column(points, "iteration"));

/** A logarithmic axis has no place for the start. */
const afterStart = (points = []) => points.filter((point) => point.iteration > 0);

function ensembleChart(settings, speeds, setting, key) {
  const fixed = parametersBut(key);
  const siblings = settings.filter((other) => agree(other, setting, fixed));
  const others = siblings.filter((other) => other !== setting).slice(0, MOST_LINES - 1);
  const shown = [setting, ...others].sort((one, other) => (key ? compare(one[key], other[key]) : 0));
  const name = (each) => `${key ? `${phrase(key, each[key])}, ` : ""}${counted(each.replicates, "run")}`;
  return {
    title: "Speed over time",
    subtitle: describe(setting, fixed),
    traces: shown.flatMap((each, at) => bandedCurve(speeds.get(each.setting_id) ?? [], name(each), lineStyle(at))),
    layout: {
      xaxis: timeAxis(shown.flatMap((each) => speeds.get(each.setting_id) ?? [])),
      yaxis: axis(OBSERVABLES.speed, { rangemode: "tozero" }),
      showlegend: true,
      legend: LEGEND_BELOW,
    },
  };
}

function coEvolutionChart(setting, speeds, lengths) {
  const coloured = (title, color, more) => axis(title, { rangemode: "tozero", color, ...more });
  const traces = [
    ...bandedCurve(speeds, "speed", { color: BLUE }),
    ...bandedCurve(lengths, "correlation length", { color: VERMILION, dash: "dash" }, "y2"),
  ];
  const layout = {
    xaxis: timeAxis(speeds),
    yaxis: coloured(OBSERVABLES.speed, BLUE),
    yaxis2: coloured(OBSERVABLES.correlation_length, VERMILION, { overlaying: "y", side: "right", showgrid: false, tickmode: "auto" }),
    legend: LEGEND_BELOW,
  };
  const empty = "This setting has no ciliated cells.";
  return { title: "Co-evolution of transport and order", subtitle: describe(setting), traces: lengths.length ? traces : [], layout, empty };
}

function damageChart(setting, points, form) {
  const traces = [...groupBy(points, (point) => point.damage_percent)].map(([percent, twin], at) => ({
    name: `${percent}% inverted`, mode: "lines", x: column(twin, "iteration"), y: twin.map((point) => 100 * point[form]), line: lineStyle(at),
  }));
  return {
    title: form === "damage" ? "Damage spreading" : "Damage spreading, whatever the phase",
    subtitle: describe(setting),
    traces,
    layout: { xaxis: timeAxis(points), yaxis: axis("actuators that differ (%)", { rangemode: "tozero" }), showlegend: true, legend: LEGEND_BELOW },
    empty: "The report holds no twins of this setting.<br>The table damage has all that were run.",
  };
}

function showCurves(tables) {
  const { featured, verdicts } = tables;
  const bySetting = (rows) => rows && groupBy(rows, (row) => row.setting_id);
  const [speeds, lengths, damage] = [tables.speeds, tables.correlations, tables.damage].map(bySetting);
  const cut = featured.length < sum(verdicts, "settings");
  const section = addSection("curves", "Over time",
    "Lines are means over replicates, and bands reach one standard deviation to either side." +
      (cut ? ` The report holds the curves of ${featured.length} settings: the best of each lattice and update scheme.` : ""));
  const controls = addControls(section);
  const setting = addSettingSelector(controls, featured, draw);
  const comparable = parametersBut()
    .map((key) => [key, PARAMETERS[key]])
    .filter(([key]) => groupBy(featured, (row) => describe(row, parametersBut(key))).size < featured.length);
  const across = addSelector(controls, "across", "compare across", [...comparable, [undefined, "nothing"]], draw);
  const hasSibling = ([key]) => featured.slice(1).some((other) => agree(other, featured[0], parametersBut(key)));
  across.value = comparable.find(hasSibling)?.[0];
  const forms = [["damage", "the paper's"], ["shifted_damage", "whatever the phase"]];
  const form = damage && addSelector(controls, "damage", "damage", forms, draw);
  const figures = addFigures(section);
  const drawSpeeds = addFigure(figures, "speed-over-time", "The mean of each iteration's speed, which noise keeps above the net speed.");
  const drawOrder = lengths && addFigure(figures, "co-evolution", "The correlation length is that of the state at each time.");
  const drawDamage = damage && addFigure(figures, "damage", "Each twin starts with a share of its actuators inverted.");
  function draw() {
    const id = setting.value.setting_id;
    drawSpeeds(ensembleChart(featured, speeds, setting.value, across.value));
    drawOrder?.(coEvolutionChart(setting.value, speeds.get(id) ?? [], afterStart(lengths.get(id))));
    drawDamage?.(damageChart(setting.value, afterStart(damage.get(id)), form.value));
  }
  draw();
}
