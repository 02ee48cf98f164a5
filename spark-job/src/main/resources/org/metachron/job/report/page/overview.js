// The top of the page: what was run, what functions, and where.

const LISTED_VALUES = 12;

/** A value of a parameter, or a pooled range of them. Spark writes 16 as "16.0". */
function rangeLabel(row) {
  const [low, high] = [row.low, row.high].map((text) => (Number.isNaN(Number(text)) ? text : String(Number(text))));
  return low === high ? low : `${low}–${high}`;
}

function parameterValues(parameters, key) {
  const rows = parameters.filter((row) => row.parameter === key);
  return PAPER_ORDER.includes(rows[0].low) ? rows.sort((one, other) => compare(one.low, other.low)) : rows;
}

function answer({ verdicts, best }) {
  const runs = sum(verdicts, "runs");
  const functioning = sum(verdicts, "functioning_runs");
  const speed = `${best[0].speed.toFixed(2)} cells per iteration`;
  if (runs === 1) {
    const verdict = functioning ? "functions" : "does not function";
    return `The one run ${verdict}. Its class is ${best[0].state_class}, and it moves mucus at ${speed}.`;
  }
  if (functioning === 0) {
    return `None of the ${count(runs)} runs functions. The fastest moves mucus at ${speed}: ${describe(best[0])}.`;
  }
  const places = verdicts.filter((row) => row.functioning_runs).sort((one, other) => other.functioning_runs - one.functioning_runs);
  const named = places.slice(0, 3).map((row) => `${count(row.functioning_runs)} on ${row.lattice} under ${row.update_scheme}`);
  if (places.length > 3) named.push(`${count(sum(places.slice(3), "functioning_runs"))} elsewhere`);
  const where = verdicts.length > 1 ? `: ${new Intl.ListFormat("en-GB").format(named)}` : "";
  const verb = functioning === 1 ? "functions" : "function";
  return `${count(functioning)} of ${count(runs)} runs ${verb}${where}. The fastest of them moves mucus at ${speed} (${describe(best[0])}).`;
}

function addWhatWasRun(parent, study, { verdicts, parameters }) {
  const list = add(parent, "dl");
  const entry = (term, text) => list.append(element("dt", {}, term), element("dd", {}, text));
  entry("runs", count(sum(verdicts, "runs")));
  entry("settings", count(sum(verdicts, "settings")));
  entry("seed", study.seed);
  for (const [key, name] of Object.entries(PARAMETERS)) {
    const rows = parameterValues(parameters, key);
    const whole = rangeLabel({ low: rows[0].low, high: rows.at(-1).high });
    entry(name, rows.length > LISTED_VALUES ? whole : rows.map(rangeLabel).join(", "));
  }
}

function showHeading(study, tables) {
  const main = document.querySelector("main");
  const runs = sum(tables.verdicts, "runs");
  document.title = `${study.name} – Metachron report`;
  add(main, "h1", {}, study.name);
  add(main, "p", { className: "aside" }, `${study.folder}, model version ${study.modelVersion}`);
  if (!study.finished) {
    const state = `This study is unfinished: ${count(runs)} of ${count(study.runs)} runs are done.`;
    const bias = runs > 0 && runs < study.runs ? " They are no random sample of the rest." : "";
    add(main, "p", { className: "warning" }, `${state}${bias} Run it to the end, then make the report again.`);
  }
  if (runs > 0) {
    add(main, "p", { className: "answer" }, answer(tables));
    add(main, "nav");
    addWhatWasRun(main, study, tables);
  }
  add(main, "details", {}, element("summary", {}, "The study file"), element("pre", { id: "study-text" }, study.text));
}

function functioningChart(verdicts) {
  const [lattices, schemes] = [distinct(verdicts, "lattice"), distinct(verdicts, "update_scheme")];
  const total = sum(verdicts, "functioning_settings");
  const grid = (value) =>
    lattices.map((lattice) =>
      schemes.map((scheme) => {
        const row = verdicts.find((each) => each.lattice === lattice && each.update_scheme === scheme);
        return row ? value(row, (100 * row.functioning_settings) / (total || 1)) : null;
      }),
    );
  const text = grid((row, share) => `${count(row.functioning_settings)} of ${count(row.settings)}${share ? `<br>${share.toFixed(1)}% of all<br>that function` : ""}`);
  const trace = {
    type: "heatmap", x: schemes, y: lattices, z: grid((row, share) => share), zmin: 0, zmax: 100, xgap: 3, ygap: 3,
    text: text.map((line) => line.map((cell) => cell ?? "not run")), texttemplate: "%{text}", textfont: { size: schemes.length > 3 ? 11 : 13 }, hoverinfo: "skip",
    colorscale: [[0, "#f1f4f6"], [0.02, "#d3e4f2"], [0.4, SKY], [1, "#004c80"]],
    colorbar: colourBar("share of all functioning settings (%)"),
  };
  return {
    title: "Functioning settings",
    subtitle: `${count(total)} of ${counted(sum(verdicts, "settings"), "setting")}`,
    traces: [trace],
    layout: { xaxis: categoryAxis("update scheme"), yaxis: categoryAxis("lattice", { autorange: "reversed" }) },
  };
}

function classCountChart(verdicts) {
  const names = Object.keys(VERDICTS).slice(0, -1);
  const functioning = sum(verdicts, "functioning_runs");
  const runs = [...names.map((name) => sum(verdicts, name) - (name === "C4" ? functioning : 0)), functioning];
  const trace = {
    type: "bar", orientation: "h", x: runs, text: runs.map(count), textposition: "outside", cliponaxis: false, hoverinfo: "skip",
    y: Object.entries(VERDICTS).map(([name, { meaning }]) => `<b>${verdictName(name)}</b><br>${meaning}`),
    marker: { color: column(Object.values(VERDICTS), "colour") },
  };
  const most = Math.max(...runs);
  const xaxis = axis("runs", { range: [0, 1.15 * most], dtick: most < 6 ? 1 : undefined, tickformat: "," });
  return { title: "Runs by class", traces: [trace], layout: { xaxis, yaxis: categoryAxis("", { autorange: "reversed" }) } };
}

function showOverview({ verdicts }) {
  const figures = addFigures(
    addSection("overview", "What functions",
      "A run functions if it organises itself into ordered, directed transport: speed > 0.1 cells per iteration, " +
        "cos θ > 0.65, Δv > 0.1 cells per iteration and correlation length > 2 cells. A speed of 0.1 is about 20 µm/s."),
  );
  addFigure(figures, "functioning", "As the paper's Table I. A setting functions if at least half of its replicates do.")(functioningChart(verdicts));
  addFigure(figures, "class-counts", "The paper's classes of end states.")(classCountChart(verdicts));
}
