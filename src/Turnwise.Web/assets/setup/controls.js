import { el } from "./dom.js";

/** Each setting's label and control. Settings have the names and values of the JSON problem. */
export const CONTROLS = {
  maintainEvery: { label: "Maintain every", hint: "never", half: true },
  count: { label: "Counted in", choices: { "": "jobs", pieces: "pieces", time: "running time" }, half: true },
  maintenance: { label: "Each maintenance takes", hint: "e.g. 30 min" },
  machines: {
    label: "Machines, as a number or with their own settings",
    hint: 'e.g. 3, or {"P2": {"maintainEvery": 4}}',
    json: true,
  },
  noPause: { label: "Jobs may not pause", flag: true },
  start: { label: "The plan starts", hint: "e.g. 2026-03-02 08:00" },
  shifts: { label: "Shifts, one line each", hint: "e.g. Mon-Fri 08:00-12:00,13:00-17:00", lines: true },
  unit: {
    label: "Bare numbers and costs are in",
    choices: { "": "the list's own unit", seconds: "seconds", minutes: "minutes", hours: "hours", days: "days" },
  },
  closed: { label: "Holidays and downtime, one line each", hint: "e.g. 2026-04-03/2026-04-06", lines: true },
  timeZone: { label: "Time zone", hint: "e.g. Europe/Berlin" },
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
  duration: { label: "Duration formula", hint: "e.g. [Setup] + [Qty] / [Speed]", half: true },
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

/** The name of each field that a column can be read as. */
export const FIELDS = {
  "": "Not used",
  id: "Job id",
  agent: "Party",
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

export function menu(choices, value, properties) {
  return el(
    "select",
    properties,
    Object.entries(choices).map(([key, text]) => el("option", { value: key, selected: key === value }, text)),
  );
}

export function labelled(label, input, half = false) {
  return el(half ? "label.field.half" : "label.field", {}, el("span", {}, label), input);
}

export const toLines = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/** An object where the text is one in JSON. Any other text is left for the server to read or refuse. */
function objectOrText(text) {
  try {
    return text.startsWith("{") ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

const asText = (value) => (typeof value === "object" ? JSON.stringify(value) : value);

/** The control of one setting. It writes to `settings`, and leaves a blank setting out. */
export function control(name, settings, onChange, changes = {}) {
  const { label, hint = "", choices, lines, flag, half, json } = { ...CONTROLS[name], ...changes };
  const common = {
    "data-setting": name,
    oninput: ({ target }) => {
      const value = flag ? target.checked : lines ? toLines(target.value) : target.value.trim();
      if (value === false || value.length === 0) delete settings[name];
      else settings[name] = json ? objectOrText(value) : value;
      onChange();
    },
  };
  if (flag)
    return el("label.check", {}, el("input", { ...common, type: "checkbox", checked: settings[name] === true }), label);
  return labelled(
    label,
    choices
      ? menu(choices, settings[name], common)
      : lines
        ? el("textarea", { ...common, rows: half ? 1 : 2, placeholder: hint, value: (settings[name] ?? []).join("\n") })
        : el("input", { ...common, placeholder: hint, value: asText(settings[name] ?? "") }),
    half,
  );
}
