// The table of the best runs, each with the command that replays it.

const DECIMALS = { speed: 3, transport_rate: 1, correlation_length: 1, cos_theta: 2, delta_v: 2, transient_time: 0 };

function tableCell(key, value) {
  const text = value === null ? "–" : key in DECIMALS ? value.toFixed(DECIMALS[key]) : String(value);
  return element("td", { className: typeof value === "string" ? "" : "number" }, text);
}

function replayCell(command) {
  const code = element("code", {}, command);
  // The clipboard is closed to pages that come over plain HTTP; the selection still shows what to copy.
  const onclick = () => {
    getSelection().selectAllChildren(code);
    navigator.clipboard?.writeText(command).catch(() => {});
  };
  return element("td", { title: command }, element("button", { onclick }, "Copy"), code);
}

function showBest({ best, verdicts }, study) {
  const all = best.length === sum(verdicts, "runs");
  const section = addSection("best", "The best runs",
    `${all ? "All runs" : `The best ${best.length} runs`}: those that function first, by speed. Click a heading to sort. ` +
      "The command at the end of a row runs it again and makes its movie. A dash is an undefined value.");
  const headings = {
    ...Object.fromEntries(Object.entries({ ...PARAMETERS, replicate: "replicate" }).filter(([key]) => varies(best, key))),
    verdict: "verdict",
    ...Object.fromEntries(Object.keys(DECIMALS).map((key) => [key, OBSERVABLES[key]])),
  };
  const rows = best.map((run) => {
    const values = { ...run, verdict: run.functioning ? "functioning" : run.state_class };
    const cells = Object.keys(headings).map((key) => tableCell(key, values[key]));
    return { values, line: element("tr", {}, ...cells, replayCell(`${study.replay} ${run.run_id} --movie ${run.run_id}.gif`)) };
  });
  const body = element("tbody", {}, ...column(rows, "line"));
  const head = element("tr");
  function sortBy(key, heading) {
    const sign = heading.getAttribute("aria-sort") === "descending" ? 1 : -1;
    for (const other of head.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    // Undefined values stay at the end either way.
    const order = (one, other) => (one === null || other === null ? (one === null) - (other === null) : sign * compare(one, other));
    rows.sort((one, other) => order(one.values[key], other.values[key]));
    body.append(...column(rows, "line"));
  }
  for (const [key, name] of Object.entries(headings)) {
    const breakable = name.replace("/", "/\u200b");
    const heading = add(head, "th", {}, element("button", { name: key, onclick: () => sortBy(key, heading) }, breakable));
  }
  add(head, "th", {}, "replay");
  const fixed = parametersBut(...Object.keys(headings));
  if (fixed.length) add(section, "p", { className: "aside" }, `In every row: ${describe(best[0], fixed) || "the actual energy rule"}.`);
  add(section, "div", { className: "scroll" }, element("table", {}, element("thead", {}, head), body));
}
