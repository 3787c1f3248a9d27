/** @import { Reading } from "../common/types.js" */
/** @import { Editor } from "./editor.js" */
import { checkbox, el, labelled, menu } from "../common/dom.js";
import { usualCost } from "../shop/goals.js";
import { toLines } from "./controls.js";
import { own, withNested } from "./editor.js";

const MAX_CUSTOMERS = 200;
const FORMULA = "?";

const COSTS = {
  tardiness: "Worst delay",
  lateness: "Worst lateness (early counts)",
  completion: "Latest finish",
  "total-tardiness": "Total delay",
  "total-completion": "Total of finishes",
  "late-jobs": "Number of late orders",
};

const TIE_BREAKS = {
  "": "Any of them",
  "late-jobs": "Fewest late orders",
  "total-tardiness": "Least total delay",
  makespan: "Earliest end of all work",
  "changeover-time": "Least changeover time",
};

/**
 * @typedef {object} OpenMenu
 * @property {string} label
 * @property {string} setting
 * @property {Record<string, string>} choices
 * @property {string} value
 * @property {{ label: string, hint: string }} formula The box for any other value.
 */

const COST_FORMULA = { label: "In C (end), d (due), p (duration), w (weight)", hint: "w*max(0,C-d)^2" };

/**
 * A menu of the usual values, whose last entry opens a box for any other.
 * @param {OpenMenu} description
 * @param {(value: string) => void} onValue
 * @param {string} key Sets it apart from other menus of the same setting.
 */
function openMenu({ label, setting, choices, value, formula }, onValue, key = setting) {
  const isUsual = Object.hasOwn(choices, value);
  const text = el("textarea", {
    rows: 1,
    placeholder: formula.hint,
    value: isUsual ? "" : value,
    "data-setting": setting,
  });
  const box = labelled(formula.label, text);
  const entries = Object.entries({ ...choices, [FORMULA]: "Something else…" });
  const select = menu(entries, isUsual ? value : FORMULA, { "data-setting": setting, "data-key": key });
  text.dataset.key = `${key} text`;
  box.classList.add("wide");
  box.hidden = isUsual;
  text.oninput = () => onValue(text.value.trim());
  select.oninput = () => {
    box.hidden = select.value !== FORMULA;
    onValue(box.hidden ? select.value : text.value.trim());
  };
  return { field: labelled(label, select), box };
}

/**
 * Those whom costs and limits are about: under a focus, the rest are Others.
 * @param {Reading} reading
 * @param {Editor} editor
 */
function sidesOf(reading, { settings }) {
  const focus = (settings.focus ?? []).map((/** @type {string} */ name) => name.toLowerCase());
  const isKey = (/** @type {string} */ name) => focus.length === 0 || focus.includes(name.toLowerCase());
  return [...new Set((reading.agents ?? []).map((name) => (isKey(name) ? name : "Others")))];
}

/**
 * What is measured, how the customers are weighed against each other, and what breaks a tie.
 * @param {Reading} reading
 * @param {Editor} editor
 */
export function goalFields(reading, editor) {
  const { settings } = editor;
  const usual = usualCost(reading.hasDue);
  const cost = { label: "For each customer, measure", setting: "cost", choices: COSTS, formula: COST_FORMULA };
  const then = {
    label: "Among equally good plans, take",
    setting: "then",
    choices: settings.previous ? { ...TIE_BREAKS, moves: "Fewest moves" } : TIE_BREAKS,
    value: [settings.then ?? []].flat().join("\n"),
    formula: { label: "Measures by rank, one line each", hint: "late-jobs" },
  };
  const menus = [
    openMenu({ ...cost, value: settings.cost ?? usual }, (value) =>
      editor.type("Measure", { cost: value || undefined }),
    ),
    openMenu(objectiveMenu(sidesOf(reading, editor), editor), (value) =>
      editor.type("Goal", { objective: toLines(value) }),
    ),
    openMenu(then, (value) => editor.type("Among equally good plans", { then: toLines(value) })),
  ];
  menus.forEach(({ field }) => field.classList.add("wide"));
  return menus.map(({ field, box }) => [field, box]);
}

/**
 * @param {string[]} sides
 * @param {Editor} editor
 * @returns {OpenMenu}
 */
function objectiveMenu(sides, { settings }) {
  const names = sides.map((name) => `[${name.replaceAll("]", "]]")}]`);
  /** @type {Record<string, string>} */
  const choices = { "": "The least sum", fair: "A fair compromise" };
  if (names.length > 1 && names.length <= MAX_CUSTOMERS) {
    choices[`max(${names.join(", ")})`] = "The best for the worst-off";
    sides.forEach((name, side) => (choices[names[side]] = `The best for ${name}`));
  }
  const formula = {
    label: "A formula over the customers; later lines break ties",
    hint: `2*${names.slice(0, 2).join(" + ")}`,
  };
  const value = [settings.objective ?? []].flat().join("\n");
  return { label: "Over all customers, seek", setting: "objective", choices, value, formula };
}

/**
 * Each customer's own measure and limit, and the key customers.
 * @param {Reading} reading
 * @param {Editor} editor
 */
export function customerFields(reading, editor) {
  const customers = (reading.agents ?? []).slice(0, MAX_CUSTOMERS);
  /** @type {string[]} */
  const focus = editor.settings.focus ?? [];
  const boxes = customers.map((name) =>
    checkbox(name, focus.includes(name), (checked) => {
      const chosen = customers.filter((other) => (other === name ? checked : focus.includes(other)));

      // Without a focus there are no Others to have a limit.
      const agents = Object.entries(editor.settings.agents ?? {}).filter(
        ([side]) => chosen.length > 0 || customers.includes(side),
      );
      editor.set("Change the key customers", { focus: chosen, agents: Object.fromEntries(agents) });
    }),
  );
  const sides = sidesOf(reading, editor).slice(0, MAX_CUSTOMERS);
  return [
    sides.map((name) => ownFields(name, editor)),
    el(
      "fieldset.fields",
      { "data-setting": "focus" },
      el("legend", {}, "Key customers. The rest then count as one."),
      boxes,
    ),
  ];
}

/**
 * @param {string} name
 * @param {Editor} editor
 */
function ownFields(name, editor) {
  const setter = (/** @type {string} */ key) => (/** @type {string} */ value) =>
    editor.type(`The ${key} of ${name}`, { agents: withNested(editor.settings.agents, name, key, value) });
  const mine = own(editor.settings.agents, name) ?? {};
  const choices = { "": "As for all", ...COSTS };
  const described = { label: "Measure", setting: "cost", choices, value: mine.cost ?? "", formula: COST_FORMULA };
  const cost = openMenu(described, setter("cost"), `cost ${name}`);
  const limit = el("input", {
    "data-setting": "limit",
    "data-key": `limit ${name}`,
    inputMode: "decimal",
    placeholder: "none",
    value: mine.limit ?? "",
  });
  limit.oninput = () => setter("limit")(limit.value.trim());
  return el("fieldset.fields.customer", {}, el("legend", {}, name), cost.field, labelled("Limit", limit), cost.box);
}
