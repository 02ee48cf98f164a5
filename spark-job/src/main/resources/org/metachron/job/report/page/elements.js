// Builds the page's elements. Strings only ever become text nodes, never markup.

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const add = (parent, ...description) => parent.appendChild(element(...description));
const addControls = (parent) => add(parent, "div", { className: "controls" });
const addFigures = (parent) => add(parent, "div", { className: "figures" });

/** A section with a link in the list of contents. */
function addSection(id, title, introduction) {
  add(document.querySelector("nav"), "a", { href: `#${id}` }, title).after(" ");
  const section = add(document.querySelector("main"), "section", { id }, element("h2", {}, title));
  add(section, "p", {}, introduction);
  return section;
}

/**
 * A list of [value, text] to choose from, hidden if it leaves no choice.
 * Returns an object whose `value` reads and sets the choice.
 */
function addSelector(parent, name, label, choices, onChange) {
  const options = choices.map(([, text]) => element("option", {}, String(text)));
  const select = element("select", { name, onchange: onChange }, ...options);
  add(parent, "label", { hidden: choices.length < 2 }, `${label} `, select);
  return {
    get value() {
      return choices[select.selectedIndex]?.[0];
    },
    set value(value) {
      select.selectedIndex = choices.findIndex(([choice]) => choice === value);
    },
  };
}

/**
 * One selector for each key. They start at the first row and always name a row that exists: after
 * a change, the others move as little as they must. Calls `show` with the rows that match.
 */
function addSlicer(parent, rows, keys, show) {
  const selectors = {};
  function settle(chosen) {
    for (const key of keys) selectors[key].value = chosen[key];
    show(rows.filter((row) => agree(row, chosen, keys)));
  }
  function change(changed) {
    const wanted = Object.fromEntries(keys.map((key) => [key, selectors[key].value]));
    const kept = (row) => keys.filter((key) => row[key] === wanted[key]).length;
    const candidates = rows.filter((row) => row[changed] === wanted[changed]);
    settle(candidates.reduce((best, row) => (kept(row) > kept(best) ? row : best)));
  }
  for (const key of keys) {
    const choices = distinct(rows, key).map((value) => [value, value]);
    selectors[key] = addSelector(parent, key, PARAMETERS[key], choices, () => change(key));
  }
  settle(rows[0]);
}

/** A selector of settings, listed in the paper's order and starting at the first one given. */
function addSettingSelector(parent, settings, onChange) {
  const order = (one, other) => parametersBut().reduce((sign, key) => sign || compare(one[key], other[key]), 0);
  const choices = [...settings].sort(order).map((setting) => [setting, describe(setting)]);
  const selector = addSelector(parent, "setting", "setting", choices, onChange);
  selector.value = settings[0];
  return selector;
}
