// The recorded fields of one run, as maps in the plane of rows and columns.

const STATE_COLOURS = [[0, "#d3e4f2"], [1, "#2f5f8a"]];
const UNCILIATED = "#b8619a";
const STATE = { colorscale: STATE_COLOURS, zmin: 0, zmax: 1 };
const DEGREE = { colorscale: "Cividis", zmin: 0 };
const SHIFTS = ["shift to the right (cells)", "shift upwards (cells)"];
const ABOUT_STATE = "Purple cells are unciliated.";

/** The maps in their order. One with `axes` is centred on zero with y up; the others count rows from the top. */
const LAYERS = {
  state: { title: "State", unit: "state ψ", style: STATE, gaps: UNCILIATED, timed: true, whole: true, caption: `${ABOUT_STATE} A block shows its mean.` },
  state_centre: {
    title: "State at the centre", unit: "state ψ", style: STATE, gaps: UNCILIATED, timed: true, whole: true, largeOnly: true,
    caption: `Cell by cell. ${ABOUT_STATE}`,
  },
  droplets: {
    title: "Mucus", unit: "droplets per cell", style: { colorscale: [[0, "#fff"], [0.3, ORANGE], [1, "#5c2500"]], zmin: 0 },
    timed: true, whole: true, caption: "The droplets on both fields of a cell.",
  },
  speed: {
    title: "Velocity field", unit: "local speed (cells/iteration)", style: { colorscale: [[0, "#fff"], [1, SKY]], zmin: 0 }, arrows: true,
    caption: "Arrows average blocks of cells. A cell moves mucus only while it holds some, so little mucus gives low local speeds.",
  },
  correlation: {
    title: "Autocorrelogram", unit: "correlation C", axes: SHIFTS, caption: "Of the last state, for shifts of up to 50 cells.",
    style: { colorscale: [[0, BLUE], [0.5, "#fff"], [1, VERMILION]], zmin: -1, zmax: 1 },
  },
  correlation_envelope: {
    title: "Autocorrelogram in full", unit: "largest |C| in a block", axes: SHIFTS, caption: "Of the last state.", largeOnly: true,
    style: { colorscale: "Viridis", zmin: 0, zmax: 1 },
  },
  power: {
    title: "Power spectrum P(k)", unit: "log₁₀ of the share of power", style: { colorscale: "Viridis" }, perCell: true,
    axes: ["k to the right (cycles/cell)", "k upwards (cycles/cell)"], caption: "Of the last 32 states. Shares below 10⁻⁹ are drawn at that value.",
  },
  transient_time: {
    title: "Local transient time", unit: "iterations", style: { colorscale: "Viridis" }, gaps: "#d5dbe0",
    caption: "When a cell first came close to the final speed, as the mean over replicates. Grey cells never did.",
  },
  lock_in: { title: "Lock graph: in-degree", unit: "cells", style: DEGREE, whole: true, caption: "How many cells can help to lock a cell. Nothing can lock those at 0." },
  lock_out: { title: "Lock graph: out-degree", unit: "cells", style: DEGREE, whole: true, caption: "How many cells a cell can help to lock." },
  mucus_degree: { title: "Mucus graph: degree", unit: "cells", style: DEGREE, whole: true, caption: "How many cells a cell can exchange droplets with." },
};

/** A layer's rows of blocks as a matrix, with the centres of its blocks in cells. */
function matrix(rows) {
  const { block_x, block_y, first_x, amounts } = rows[0];
  const centre = (block, size) => block * size + (size - 1) / 2;
  return {
    x: amounts.map((_, at) => centre(first_x + at, block_x)),
    y: rows.map((row) => centre(row.y, block_y)),
    z: column(rows, "amounts"),
  };
}

/** One line of many strokes that draws an arrow on each block, the longest as long as a block. */
function arrowTrace(vxRows, vyRows) {
  const [vx, vy] = [matrix(vxRows), matrix(vyRows)];
  const longest = Math.max(1e-12, ...vx.z.flatMap((line, row) => line.map((value, at) => Math.hypot(value, vy.z[row][at]))));
  const scale = (0.9 * Math.min(vxRows[0].block_x, vxRows[0].block_y)) / longest;
  const points = vx.y.flatMap((y, row) =>
    vx.x.flatMap((x, at) => {
      // Rows count downwards, and vy upwards.
      const [dx, dy] = [scale * vx.z[row][at], -scale * vy.z[row][at]];
      const point = (along, across) => [x + along * dx - across * dy, y + along * dy + across * dx];
      return [point(-0.5, 0), point(0.5, 0), [null, null], point(0.15, 0.2), point(0.5, 0), point(0.15, -0.2), [null, null]];
    }),
  );
  return { mode: "lines", x: column(points, 0), y: column(points, 1), line: { color: INK, width: 1 }, hoverinfo: "skip" };
}

function fieldChart(name, setting, layers, iteration) {
  const layer = LAYERS[name];
  const rows = (layers.get(name) ?? []).filter((row) => !layer.timed || row.iteration === iteration);
  const subtitle = describe(setting);
  if (rows.length === 0) return { title: layer.title, subtitle, traces: [], empty: "It is undefined for this run." };
  const map = matrix(rows);
  const { block_x, block_y } = rows[0];
  const coarse = block_x * block_y > 1;
  const [unitX, unitY] = layer.perCell ? [1 / setting.grid_columns, 1 / setting.grid_rows] : [1, 1];
  const [x, y] = [map.x.map((value) => value * unitX), map.y.map((value) => value * unitY)];
  const most = map.z.flat().reduce((one, other) => Math.max(one, other), 0);
  const colorbar = colourBar(layer.unit, layer.whole && !coarse && most < 9 ? { dtick: 1 } : {});
  const zmax = layer.style.zmin === 0 ? most || 1 : undefined;
  const traces = [{ type: "heatmap", x, y, z: map.z, zmax, ...layer.style, colorbar, hoverongaps: false, hoverinfo: "x+y+z" }];
  if (layer.arrows) traces.push(arrowTrace(layers.get("vx"), layers.get("vy")));
  const range = (centres, size) => [centres[0] - size / 2, centres.at(-1) + size / 2];
  const [xRange, yRange] = [range(x, block_x * unitX), range(y, block_y * unitY)];
  const [xTitle, yTitle] = layer.axes ?? ["column", "row"];
  const plain = { showgrid: false, constrain: "domain", mirror: true, dtick: layer.perCell ? 0.25 : undefined, nticks: 7 };
  // Square cells would shrink a long strip to a line.
  const aspect = (xRange[1] - xRange[0]) / (yRange[1] - yRange[0]);
  const scaleanchor = aspect > 1 / 6 && aspect < 6 ? "x" : false;
  const layout = {
    xaxis: axis(xTitle, { ...plain, range: xRange }),
    yaxis: axis(yTitle, { ...plain, range: layer.axes ? yRange : yRange.reverse(), scaleanchor }),
    plot_bgcolor: layer.gaps,
    showlegend: false,
  };
  const when = layer.timed ? `, iteration ${count(iteration)}` : "";
  return { title: `${layer.title}${when}${coarse ? `, in blocks of ${block_y}x${block_x}` : ""}`, subtitle, traces, layout };
}

function showFields({ fields = [], featured, verdicts }, study) {
  if (fields.length === 0) return;
  const bySetting = groupBy(fields, (row) => row.setting_id);
  const settings = featured.filter((setting) => bySetting.has(setting.setting_id));
  const cut = settings.length < sum(verdicts, "settings");
  const section = addSection("fields", "Fields",
    "The first replicate of a setting, with one square for each cell whatever the lattice." +
      (cut ? ` The report holds the fields of ${counted(settings.length, "setting")}: the best of each lattice and update scheme.` : ""));
  const controls = addControls(section);
  const setting = addSettingSelector(controls, settings, showSetting);
  const timeControl = add(controls, "span");
  const command = element("code");
  add(section, "p", { className: "aside" }, "To see it in its true geometry: ", command);
  const figures = addFigures(section);
  const present = new Set(column(fields, "layer"));
  const names = Object.keys(LAYERS).filter((name) => present.has(name));
  const draws = names.map((name) => addFigure(figures, `field-${name}`, LAYERS[name].caption));
  function showSetting() {
    const { setting_id, run_id } = setting.value;
    const layers = groupBy(bySetting.get(setting_id), (row) => row.layer);
    const times = distinct(layers.get("state") ?? [], "iteration");
    const draw = (wanted) => names.forEach((name, at) => wanted(LAYERS[name]) && draws[at](fieldChart(name, setting.value, layers, time.value)));
    timeControl.replaceChildren();
    const time = addSelector(timeControl, "iteration", "iteration", times.map((at) => [at, count(at)]), () => draw((layer) => layer.timed));
    time.value = times.at(-1);
    command.textContent = `${study.replay} ${run_id} --snapshot ${run_id}.png`;
    names.forEach((name, at) => (figures.children[at].hidden = LAYERS[name].largeOnly && !layers.has(name)));
    draw(() => true);
  }
  showSetting();
}
