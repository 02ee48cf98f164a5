// Unpacks the library and the data, and lays out the page.

async function unpack(id) {
  const holder = document.getElementById(id);
  const text = atob(holder.textContent);
  holder.remove();
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

/** A table's rows as objects. It comes as one array for each column. */
function toRows(columns) {
  const names = Object.keys(columns);
  return (columns[names[0]] ?? []).map((_, at) => {
    const row = {};
    for (const name of names) row[name] = columns[name][at];
    if ("grid_rows" in row) row.size = `${row.grid_rows}x${row.grid_columns}`;
    return row;
  });
}

async function showReport() {
  const data = JSON.parse(await unpack("data"));
  const tables = Object.fromEntries(Object.entries(data.tables).map(([name, columns]) => [name, toRows(columns)]));
  showHeading(data.study, tables);
  if (tables.verdicts.length > 0) {
    add(document.head, "script", {}, await unpack("plotly"));
    for (const show of [showOverview, showMaps, showTransport, showClasses, showCurves, showTrends, showFields, showBest]) {
      show(tables, data.study);
    }
  }
  document.getElementById("loading").remove();
  await drawing;
  document.body.dataset.drawn = "true";
}

showReport();
