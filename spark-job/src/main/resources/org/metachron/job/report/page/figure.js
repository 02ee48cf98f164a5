// A chart with its caption and its buttons for saving, and the parts that charts have in common.

const PLOT_OPTIONS = {
  responsive: true,
  displaylogo: false,
  modeBarButtonsToRemove: ["toImage", "select2d", "lasso2d", "autoScale2d"],
};

/** Charts are drawn one after another, so that the page answers in between. */
let drawing = Promise.resolve();

function enqueue(work) {
  drawing = drawing
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(work)
    .catch((error) => console.error(error));
}

function axis(title, more = {}) {
  const lines = { showline: true, linecolor: GREY, gridcolor: "#e9edf0", zeroline: false, ticks: "outside", tickcolor: GREY };
  return { title: { text: title, standoff: 8 }, automargin: true, exponentformat: "power", ...lines, ...more };
}

/** A logarithmic axis with full numbers as labels: 1, 2, 5 over few decades, and else each decade. */
function logAxis(title, values, more = {}) {
  const positive = values.filter((value) => value > 0);
  const most = positive.reduce((one, other) => Math.max(one, other), 0);
  const least = positive.reduce((one, other) => Math.min(one, other), most);
  const steps = most / least > 500 ? [1] : most / least > 5 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  const tickvals = Array.from({ length: 18 }, (_, at) => steps.map((step) => Number(`${step}e${at - 5}`))).flat();
  const ticktext = tickvals.map(count);
  return axis(title, { type: "log", tickvals, ticktext, ...more });
}

const categoryAxis = (title, more = {}) => axis(title, { type: "category", showgrid: false, ...more });
const colourBar = (title, more = {}) => ({ title: { text: title, side: "right" }, thickness: 14, outlinewidth: 0, ...more });

/** The colour and dashes of the n-th line of a chart. */
function lineStyle(n) {
  return { color: SERIES[n % SERIES.length], dash: DASHES[Math.floor(n / SERIES.length) % DASHES.length], width: 2 };
}

/** A point that stands for several runs is larger. */
const pointSizes = (rows) => rows.map((row) => 6 + 3 * Math.log10(row.runs));

/**
 * Adds a figure, and returns the function that draws it or draws it anew. That takes a title, a
 * subtitle, Plotly's traces and layout, and the text to show if there are no traces.
 */
function addFigure(parent, name, caption) {
  const chart = element("div", { id: `chart-${name}`, className: "chart" });
  const saveButton = (format) => {
    const options = { format, filename: name, width: 720, height: 480, scale: format === "png" ? 2 : 1 };
    const onclick = () => Plotly.downloadImage(chart, options);
    return element("button", { name: format, title: `Save this chart as ${name}.${format}`, onclick }, format.toUpperCase());
  };
  add(parent, "figure", {}, chart, element("figcaption", {}, element("span", {}, caption), saveButton("svg"), saveButton("png")));
  return ({ title, subtitle = "", traces, layout = {}, empty = "No run has a value for this chart." }) => {
    const common = {
      title: { text: title, subtitle: { text: subtitle, font: { size: 12 } }, x: 0.01, y: 0.96, font: { size: 16, weight: 700 } },
      font: { family: "Helvetica, Arial, sans-serif", size: 13, color: INK },
      margin: { t: subtitle ? 80 : 50, r: 20, b: 50, l: 60 },
      hovermode: "closest",
      legend: { font: { size: 12 }, itemsizing: "constant" },
    };
    const blank = {
      xaxis: { visible: false },
      yaxis: { visible: false },
      annotations: [{ text: empty, showarrow: false, xref: "paper", yref: "paper" }],
    };
    enqueue(() => Plotly.react(chart, traces, { ...common, ...(traces.length ? layout : blank) }, PLOT_OPTIONS));
  };
}
