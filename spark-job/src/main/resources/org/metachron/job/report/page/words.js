// The names, units, orders and colours that all charts share.

const PARAMETERS = {
  size: "grid size",
  lattice: "lattice",
  update_scheme: "update scheme",
  boundary: "boundary",
  mucus_percent: "mucus (% of cells)",
  epsilon: "energy parameter ε",
  unciliated_percent: "unciliated cells (%)",
  energy_rule: "energy rule",
  iterations: "iterations",
};

const OBSERVABLES = {
  speed: "speed (cells/iteration)",
  transport_rate: "transport rate (droplets × cells/iteration)",
  correlation_length: "correlation length (cells)",
  cos_theta: "alignment cos θ",
  delta_v: "change of velocity Δv (cells/iteration)",
  initial_speed: "initial speed (cells/iteration)",
  transient_time: "transient time (iterations)",
};

const PAPER_ORDER = ["USL", "UHL", "BHL", "BHL+L", "DAU", "RAU1", "RAU2", "SRAU1", "SRAU2", "OP", "VC", "HC", "TO"];

// Okabe and Ito's colours, which stay apart under every common colour blindness.
const INK = "#1c2630";
const GREY = "#a9b1b8";
const BLUE = "#0072b2";
const SKY = "#56b4e9";
const ORANGE = "#e69f00";
const VERMILION = "#d55e00";
const GREEN = "#009e73";
const PURPLE = "#cc79a7";
const SERIES = [BLUE, ORANGE, GREEN, VERMILION, PURPLE, SKY, INK];
const DASHES = ["solid", "dash", "dot"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up"];

/** The classes, with the functioning runs, which are all C4, set apart. */
const VERDICTS = {
  unclassified: { meaning: "between the thresholds", colour: GREY, symbol: "cross" },
  C1: { meaning: "still, disordered", colour: VERMILION, symbol: "square" },
  C2: { meaning: "transporting, disordered", colour: ORANGE, symbol: "diamond" },
  C3: { meaning: "still, ordered", colour: PURPLE, symbol: "triangle-up" },
  C4: { meaning: "transporting, ordered", colour: SKY, symbol: "circle" },
  functioning: { meaning: "C4, aligned, self-organised", colour: "#004c80", symbol: "circle" },
};

const verdictName = (verdict) => (verdict === "C4" ? "C4, not functioning" : verdict);
const count = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 }).format;
const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);
const column = (rows, key) => rows.map((row) => row[key]);
const withoutUnit = (name) => name.replace(/ \(.*/, "");

/** Numbers and sizes by value, the paper's names in its order. */
function compare(one, other) {
  if (typeof one === "number") return one - other;
  const [first, second] = [one, other].map((value) => PAPER_ORDER.indexOf(value));
  return first >= 0 && second >= 0 ? first - second : String(one).localeCompare(other, "en", { numeric: true });
}

const distinct = (rows, key) => [...new Set(column(rows, key))].sort(compare);
const varies = (rows, key) => rows.some((row) => row[key] !== rows[0][key]);
const agree = (one, other, keys) => keys.every((key) => one[key] === other[key]);
const parametersBut = (...keys) => Object.keys(PARAMETERS).filter((key) => !keys.includes(key));

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(row);
  }
  return groups;
}

const PHRASES = {
  mucus_percent: (value) => `${value}% mucus`,
  epsilon: (value) => `ε = ${value}`,
  unciliated_percent: (value) => `${value}% unciliated`,
  energy_rule: (value) => `${value} energy rule`,
  iterations: (value) => counted(value, "iteration"),
};

/** One parameter's value in words that stand on their own. */
const phrase = (key, value) => PHRASES[key]?.(value) ?? value;

/** The given parameters of a setting. The usual energy rule goes without saying. */
function describe(setting, keys = parametersBut()) {
  return keys
    .filter((key) => setting[key] !== "actual")
    .map((key) => phrase(key, setting[key]))
    .join(", ");
}
