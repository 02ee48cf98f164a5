// Speed and verdict over mucus and epsilon, for one choice of the other parameters.

/** Cells of a map up to which each has room for a label. */
const LABELLED_CELLS = 80;

const settingVerdict = (setting) => (2 * setting.functioning_runs >= setting.replicates ? "functioning" : setting.state_class);

/** A heat map's trace and layout, with a colour and a label for each setting. */
function settingMap(settings, colourOf, labelOf, style) {
  const [mucus, epsilons] = [distinct(settings, "mucus_percent"), distinct(settings, "epsilon")];
  const places = groupBy(settings, (setting) => `${setting.mucus_percent} ${setting.epsilon}`);
  const grid = (value, absent) =>
    epsilons.map((epsilon) => mucus.map((percent) => places.get(`${percent} ${epsilon}`)?.map(value)[0] ?? absent));
  const details = (setting) =>
    `${describe(setting, ["mucus_percent", "epsilon"])}<br>speed ${setting.speed}<br>class ${setting.state_class}` +
    `<br>functioning: ${setting.functioning_runs} of ${counted(setting.replicates, "run")}`;
  const labelled = mucus.length * epsilons.length <= LABELLED_CELLS;
  const trace = {
    type: "heatmap", x: mucus.map(String), y: epsilons.map(String), z: grid(colourOf, null), xgap: labelled ? 2 : 0, ygap: labelled ? 2 : 0,
    text: grid(labelOf, ""), texttemplate: labelled ? "%{text}" : "", textfont: { size: 11 },
    hovertext: grid(details, ""), hoverinfo: "text", hoverongaps: false, ...style,
  };
  return { traces: [trace], layout: { xaxis: categoryAxis(PARAMETERS.mucus_percent), yaxis: categoryAxis(PARAMETERS.epsilon) } };
}

function verdictMap(settings) {
  const names = Object.keys(VERDICTS);
  const style = {
    zmin: -0.5,
    zmax: names.length - 0.5,
    colorscale: names.flatMap((name, at) => [at, at + 1].map((edge) => [edge / names.length, VERDICTS[name].colour])),
    colorbar: colourBar("", { tickvals: names.map((_, at) => at), ticktext: names.map((name) => verdictName(name).replace(", ", ",<br>")) }),
  };
  const label = (setting) => ({ functioning: "✓", unclassified: "–" })[settingVerdict(setting)] ?? setting.state_class;
  return settingMap(settings, (setting) => names.indexOf(settingVerdict(setting)), label, style);
}

function showMaps({ settings, verdicts }) {
  if (!varies(settings, "mucus_percent") && !varies(settings, "epsilon")) return;
  const section = addSection("maps", "Mucus and energy", "Choose the other parameters. The maps start where most runs function.");
  const all = sum(verdicts, "settings");
  if (settings.length < all) {
    const held = `The maps and trends hold ${count(settings.length)} of the ${count(all)} settings`;
    add(section, "p", { className: "warning" }, `${held}: the maps in which most runs function.`);
  }
  const controls = addControls(section);
  const figures = addFigures(section);
  const drawSpeed = addFigure(figures, "speed-map", "The mean over replicates. All maps share one colour scale.");
  const drawVerdict = addFigure(figures, "verdict-map", "✓ marks a functioning setting. Others show their most frequent class.");
  const fastest = settings.reduce((most, setting) => Math.max(most, setting.speed), 0.1);
  const speedStyle = { zmin: 0, zmax: fastest, colorscale: "Viridis", colorbar: colourBar(OBSERVABLES.speed) };
  const keys = parametersBut("mucus_percent", "epsilon");
  addSlicer(controls, settings, keys, (slice) => {
    const subtitle = describe(slice[0], keys);
    const speeds = settingMap(slice, (setting) => setting.speed, (setting) => setting.speed.toFixed(2), speedStyle);
    drawSpeed({ title: "Speed over mucus and energy", subtitle, ...speeds });
    drawVerdict({ title: "Verdict over mucus and energy", subtitle, ...verdictMap(slice) });
  });
}
