// All runs at once: transport against order, the velocities, and what sets the classes apart.

const LEGEND_BELOW = { orientation: "h", y: -0.2, yanchor: "top", font: { size: 12 }, itemsizing: "constant" };

/** A dashed threshold across a chart with logarithmic axes. */
function threshold(along, value) {
  const across = along === "x" ? "y" : "x";
  const place = { [`${along}0`]: value, [`${along}1`]: value, [`${across}0`]: 0, [`${across}1`]: 1, [`${across}ref`]: "paper" };
  return { type: "line", line: { color: INK, width: 1, dash: "dash" }, ...place };
}

function orderChart(order, observable) {
  const rows = order.filter((row) => row.observable === observable);
  const groups = groupBy(rows, (row) => (row.functioning ? "functioning" : row.state_class));
  const traces = Object.entries(VERDICTS)
    .filter(([name]) => groups.has(name))
    .map(([name, { colour, symbol }]) => {
      const points = groups.get(name);
      const example = (row) => row.example.replace(/\.0\b/g, "");
      return {
        name: verdictName(name), mode: "markers", x: column(points, "correlation_length"), y: column(points, "amount"),
        text: points.map((row) => (row.runs === 1 ? example(row) : `${count(row.runs)} runs, such as ${example(row)}`)),
        marker: { color: colour, symbol, size: pointSizes(points), opacity: 0.75, line: { width: 0 } },
      };
    });
  const speeds = observable === "speed" ? [0.01, 0.1] : [];
  const layout = {
    xaxis: logAxis(OBSERVABLES.correlation_length, [1.5, 2, ...column(rows, "correlation_length")]),
    yaxis: logAxis(OBSERVABLES[observable].replace(" (droplets", "<br>(droplets"), [...speeds, ...column(rows, "amount")]),
    shapes: [threshold("x", 1.5), threshold("x", 2), ...speeds.map((speed) => threshold("y", speed))],
    showlegend: true,
    legend: LEGEND_BELOW,
  };
  const title = `${observable === "speed" ? "Speed" : "Transport rate"} against order`;
  return { title, traces, layout, empty: "No run has ciliated cells, so none has a correlation length." };
}

function polarChart(rows, moment, fastest) {
  const traces = distinct(rows, "lattice").map((lattice) => {
    const points = rows.filter((row) => row.lattice === lattice && row.moment === moment);
    const style = PAPER_ORDER.indexOf(lattice);
    return {
      type: "scatterpolar", name: lattice, mode: "markers", thetaunit: "radians",
      r: points.map((row) => Math.hypot(row.vx, row.vy)), theta: points.map((row) => Math.atan2(row.vy, row.vx)),
      text: points.map((row) => `${counted(row.runs, "run")} at (${row.vx}, ${row.vy})`), hoverinfo: "text+name",
      marker: { color: SERIES[style], symbol: SYMBOLS[style], size: pointSizes(points), opacity: 0.7, line: { width: 0 } },
    };
  });
  const polar = {
    radialaxis: { range: [0, 1.08 * fastest], angle: 90, tickangle: 90, nticks: 5, showline: false, gridcolor: "#dde2e6" },
    angularaxis: { tickvals: [0, 90, 180, 270], ticktext: ["0° right", "90° up", "180° left", "270° down"], linecolor: GREY, gridcolor: "#dde2e6" },
  };
  return {
    title: moment === "initial" ? "Initial velocity" : "Final velocity",
    subtitle: "direction, and speed in cells/iteration",
    traces,
    layout: { polar, showlegend: true, margin: { t: 100, r: 70, b: 36, l: 70 } },
    empty: "No run functions.",
  };
}

function showTransport({ order, velocities }) {
  const section = addSection("transport", "Transport and order",
    "Runs that would overlap make one larger point. Point at one to see its setting, and click a legend to hide a group.");
  const scatters = addFigures(section);
  addFigure(scatters, "speed-order", "Dashed: the class thresholds. Speeds below 0.0001 are drawn at that value.")(orderChart(order, "speed"));
  addFigure(scatters, "rate-order", "Dashed: the thresholds of order. Rates below 0.001 are drawn at that value.")(orderChart(order, "transport_rate"));
  const which = addSelector(addControls(section), "runs", "velocities of", [[false, "all runs"], [true, "functioning runs"]], draw);
  const polars = addFigures(section);
  const drawInitial = addFigure(polars, "initial-velocity", "The expected velocity of the first iteration, before any order.");
  const drawFinal = addFigure(polars, "final-velocity", "The mean over the last iterations, on the same scale.");
  const fastest = velocities.reduce((most, row) => Math.max(most, Math.hypot(row.vx, row.vy)), 0.1);
  function draw() {
    const rows = velocities.filter((row) => row.functioning || !which.value);
    drawInitial(polarChart(rows, "initial", fastest));
    drawFinal(polarChart(rows, "final", fastest));
  }
  draw();
}

function observableChart(quantiles, observable) {
  const traces = quantiles
    .filter((row) => row.observable === observable)
    .map(({ state_class, runs, quartiles }) => {
      const [lowerfence, q1, median, q3, upperfence] = quartiles.map((value) => [value]);
      const x = [`${state_class}<br>${counted(runs, "run")}`];
      return { type: "box", name: state_class, x, lowerfence, q1, median, q3, upperfence, marker: { color: VERDICTS[state_class].colour } };
    });
  const layout = { xaxis: categoryAxis("class"), yaxis: axis(OBSERVABLES[observable], { rangemode: "tozero" }), showlegend: false };
  return { title: `The ${withoutUnit(OBSERVABLES[observable])} of each class`, traces, layout, empty: "It is undefined in every run." };
}

function parameterChart(parameters, key) {
  const rows = parameterValues(parameters, key);
  const traces = Object.entries(VERDICTS).reverse().map(([name, { colour }]) => {
    const runs = rows.map((row) => row[name] - (name === "C4" ? row.functioning : 0));
    return {
      type: "bar", name: verdictName(name), x: rows.map(rangeLabel), y: runs.map((number, at) => (100 * number) / rows[at].runs),
      customdata: runs, hovertemplate: "%{customdata} runs, %{y:.1f}%", marker: { color: colour, line: { color: "#fff", width: 1 } },
    };
  });
  const layout = { barmode: "stack", xaxis: categoryAxis(PARAMETERS[key]), yaxis: axis("share of runs (%)", { range: [0, 100] }) };
  return { title: `The classes by ${withoutUnit(PARAMETERS[key])}`, traces, layout };
}

function initialSpeedChart(bins) {
  const trace = {
    type: "bar", x: column(bins, "initial_speed"), y: bins.map((bin) => (100 * bin.functioning) / bin.runs), width: 0.018,
    text: bins.map((bin) => `${count(bin.functioning)}/${count(bin.runs)}`), textposition: "outside", textangle: bins.length > 8 ? -90 : 0,
    constraintext: "none", textfont: { size: 11 }, hoverinfo: "x+y", marker: { color: VERDICTS.functioning.colour },
  };
  const layout = {
    xaxis: axis(OBSERVABLES.initial_speed, { range: [0, Math.max(0.1, ...trace.x) + 0.02] }),
    yaxis: axis("runs that function (%)", { range: [0, Math.min(119, 1.3 * Math.max(10, ...trace.y))] }),
  };
  return { title: "Initial speed against functioning", traces: bins.length ? [trace] : [], layout };
}

function showClasses({ quantiles, parameters, initial_speeds, verdicts }) {
  if (sum(verdicts, "runs") < 2) return;
  const section = addSection("classes", "The classes", "How the observables and the parameters spread over C1 to C4.");
  const controls = addControls(section);
  const figures = addFigures(section);
  const drawObservable = addFigure(figures, "observable-by-class", "Minimum, quartiles and maximum of the runs that have a value.");
  const drawParameter = addFigure(figures, "class-by-parameter", "Each bar holds all runs with that value.");
  const varied = parametersBut().filter((key) => parameterValues(parameters, key).length > 1);
  const keys = varied.length ? varied : ["lattice"];
  const observables = Object.entries(OBSERVABLES).map(([key, name]) => [key, withoutUnit(name)]);
  const showObservable = () => drawObservable(observableChart(quantiles, observable.value));
  const showParameter = () => drawParameter(parameterChart(parameters, parameter.value));
  const observable = addSelector(controls, "observable", "observable", observables, showObservable);
  const parameter = addSelector(controls, "parameter", "parameter", keys.map((key) => [key, PARAMETERS[key]]), showParameter);
  showObservable();
  showParameter();
  addFigure(figures, "initial-speed", "Each bar spans 0.02 cells/iteration, and gives its functioning runs over all its runs.")(initialSpeedChart(initial_speeds));
}
