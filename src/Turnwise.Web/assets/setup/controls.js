/** @import { Editor } from "./editor.js" */
import { checkbox, el, labelled, menu } from "../common/dom.js";

/**
 * @typedef {object} Control
 * @property {string} label
 * @property {string} [hint]
 * @property {Record<string, string>} [choices]
 * @property {boolean} [lines] It takes several values, one to a line.
 * @property {boolean} [flag]
 * @property {boolean} [half] It needs only half a form's width.
 */

/**
 * Each setting's label and control. Settings have the names and values of the JSON problem.
 * @type {Record<string, Control>}
 */
export const CONTROLS = {
  maintainEvery: { label: "Maintain every", hint: "never", half: true },
  count: { label: "Counted in", choices: { "": "jobs", pieces: "pieces", time: "running time" }, half: true },
  maintenance: { label: "Each maintenance takes", hint: "e.g. 30 min", half: true },
  machines: { label: "Machines, as a number of like ones", hint: "1" },
  noPause: { label: "Jobs may not pause", flag: true },
  start: { label: "The plan starts", hint: "e.g. 2026-03-02 08:00" },
  shifts: { label: "Shifts, one line each", hint: "e.g. Mon-Fri 08:00-12:00,13:00-17:00", lines: true },
  unit: {
    label: "Bare numbers are in",
    choices: { "": "the list's own unit", seconds: "seconds", minutes: "minutes", hours: "hours", days: "days" },
    half: true,
  },
  closed: { label: "Holidays and downtime, one line each", hint: "e.g. 2026-04-03/2026-04-06", lines: true },
  timeZone: { label: "Time zone", hint: "e.g. Europe/Berlin" },
  freeze: { label: "Freeze, from the start", hint: "e.g. 8 h" },
  first: { label: "Run these jobs first, one line each", lines: true },
  sinceMaintenance: { label: "Run since maintenance", hint: "0", half: true },
  wearLimit: { label: "Machine fails after", hint: "never", half: true },
  changeover: { label: "A change of family takes", hint: "no time; never forbids it" },
  currentFamily: { label: "Set up at the start for", hint: "any family" },
  maintainOnChange: { label: "Maintain at each change of family", flag: true },
  timeLimit: { label: "Time limit in seconds", hint: "automatic", half: true },
  method: { label: "Method", choices: { "": "fast", reference: "reference" }, half: true },
  order: { label: "An order to compare, one job per line", hint: "the list's own", lines: true },
  maintainBefore: { label: "In that order, maintain early before", lines: true },
  orderMachines: { label: "The machine of each job in that order", hint: "where it ends first", lines: true },
  sheet: { label: "Sheet", half: true },
  headerRow: { label: "Header row", hint: "work it out", half: true },
  hidden: {
    label: "Hidden rows and columns",
    choices: { "": "read, with a doubt", read: "read", skip: "leave out", "skip-rows": "leave out the rows" },
    half: true,
  },
  duration: { label: "Duration formula", hint: "e.g. [Setup] + [Qty] / 200", half: true },
  join: { label: "Add columns from", hint: "e.g. #Rates for that sheet", lines: true, half: true },
  anyMachine: { label: "A job with no machine may run on any", flag: true },
  strict: { label: "Give no plan while there is a doubt", flag: true },
  where: { label: "Only rows where", hint: "e.g. Machine=P2", lines: true, half: true },
  dateOrder: {
    label: "Dates like 03/04/2026",
    choices: { "": "work it out", dmy: "day first", mdy: "month first" },
    half: true,
  },
  decimal: {
    label: "Decimal mark",
    choices: { "": "work it out", point: "point: 1.5", comma: "comma: 1,5" },
    half: true,
  },
  encoding: { label: "Encoding", hint: "work it out", half: true },
};

/**
 * The name of each field that a column can be read as.
 * @type {Record<string, string>}
 */
export const FIELDS = {
  "": "Not used",
  id: "Order",
  agent: "Customer",
  duration: "Duration",
  due: "Due",
  weight: "Weight",
  deadline: "Hard deadline",
  after: "After jobs",
  quantity: "Pieces",
  release: "Earliest start",
  family: "Family",
  machine: "Machine",
  durations: "Durations by machine",
  step: "Step",
  wait: "Wait",
  fixed_start: "Fixed start",
  setup: "Setup time",
  rate: "Rate",
  piece_time: "Time per piece",
  status: "Status",
  remaining: "Remaining time",
  cost_formula: "Cost formula",
};

/** @param {string} name */
export function shortLabel(name) {
  return CONTROLS[name].label.split(",")[0];
}

/** @param {string} text */
export function toLines(text) {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/**
 * The bare input for a control that is no flag.
 * @param {Control} control
 * @param {string | string[] | null | undefined} value
 * @param {(value: string | string[] | undefined) => void} onValue A blank is undefined.
 */
export function inputFor({ hint = "", choices, lines, half }, value, onValue) {
  const text = [value ?? []].flat().join("\n");
  const box = lines ? el("textarea", { rows: half ? 1 : 2 }) : el("input");
  box.placeholder = hint;
  box.value = text;
  const input = choices ? menu(Object.entries(choices), text) : box;
  input.oninput = () => {
    const typed = lines ? toLines(input.value) : input.value.trim();
    onValue(typed.length === 0 ? undefined : typed);
  };
  return input;
}

/**
 * The labelled control of one setting.
 * @param {string} name
 * @param {Editor} editor
 * @param {Partial<Control>} changes
 */
export function control(name, editor, changes = {}) {
  const described = { ...CONTROLS[name], ...changes };
  const onValue = (/** @type {unknown} */ value) => editor.type(shortLabel(name), { [name]: value || undefined });
  if (described.flag)
    return checkbox(described.label, editor.settings[name] === true, onValue, { "data-setting": name });
  const input = inputFor(described, editor.settings[name], onValue);
  Object.assign(input.dataset, { setting: name, key: name });
  const field = labelled(described.label, input);
  field.classList.toggle("wide", !described.half);
  return field;
}
