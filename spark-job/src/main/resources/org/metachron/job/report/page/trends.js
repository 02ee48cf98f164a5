// One observable against one parameter, for the studies that vary it.

const TRENDS = [
  {
    name: "transient-by-size",
    title: "Transient time against grid size",
    caption: "Mean and standard deviation over replicates. An open point lies beyond the end of its runs, and is an extrapolation.",
    observable: "transient_time",
    along: "size",
    lines: "unciliated_percent",
    // Larger grids are often given longer runs.
    free: ["iterations"],
    x: (setting) => Math.sqrt(setting.grid_rows * setting.grid_columns),
    xTitle: "side of the grid, √(rows × columns) (cells)",
    doubtful: (setting) => setting.transient_time > setting.iterations,
    empty: "No run's speed changed beyond its noise.",
  },
  {
    name: "order-by-unciliated",
    title: "Correlation length against unciliated share",
    caption: "Mean and standard deviation over replicates.",
    observable: "correlation_length",
    along: "unciliated_percent",
    lines: "boundary",
    free: [],
    x: (setting) => setting.unciliated_percent,
    xTitle: PARAMETERS.unciliated_percent,
    doubtful: () => false,
    empty: "No run has ciliated cells.",
  },
];

function trendChart(trend, settings, subtitle) {
  const defined = settings.filter((setting) => setting[trend.observable] !== null);
  const traces = distinct(defined, trend.lines).slice(0, MOST_LINES).map((value, at) => {
    const points = defined.filter((setting) => setting[trend.lines] === value).sort((one, other) => trend.x(one) - trend.x(other));
    const symbol = points.map((point) => SYMBOLS[at % SYMBOLS.length] + (trend.doubtful(point) ? "-open" : ""));
    return {
      name: phrase(trend.lines, value), mode: "lines+markers", x: points.map(trend.x), y: column(points, trend.observable),
      text: points.map((point) => `${describe(point)}, ${counted(point.replicates, "run")}`),
      error_y: { array: column(points, `${trend.observable}_sd`), thickness: 1 }, line: lineStyle(at), marker: { symbol, size: 9 },
    };
  });
  const layout = {
    xaxis: axis(trend.xTitle),
    yaxis: axis(OBSERVABLES[trend.observable], { rangemode: "tozero", tickformat: "," }),
    showlegend: true,
    legend: LEGEND_BELOW,
  };
  return { title: trend.title, subtitle, traces, layout, empty: trend.empty };
}

function showTrends({ settings }) {
  let figures;
  for (const trend of TRENDS) {
    const keys = parametersBut(trend.along, trend.lines, ...trend.free);
    const slices = [...groupBy(settings, (setting) => keys.map((key) => setting[key]).join()).values()];
    // The chart starts at the slice in which most runs function, or else at one that has values.
    const merit = (slice) => sum(slice, "functioning_runs") + slice.some((setting) => setting[trend.observable] !== null);
    const rows = slices.filter((slice) => varies(slice, trend.along)).sort((one, other) => merit(other) - merit(one)).flat();
    if (rows.length === 0) continue;
    figures ??= addFigures(addSection("trends", "Size and unciliated cells", "For the settings that were run at several sizes, or with several shares of unciliated cells."));
    const panel = add(figures, "div");
    const draw = addFigure(panel, trend.name, trend.caption);
    addSlicer(addControls(panel), rows, keys, (slice) => draw(trendChart(trend, slice, describe(slice[0], keys))));
  }
}
