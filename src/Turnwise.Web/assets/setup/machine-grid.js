/** @import { Reading, Settings } from "../common/types.js" */
/** @import { Editor } from "./editor.js" */
import { button, el, menu, table } from "../common/dom.js";
import { patched, without } from "../shop/shop.js";
import { CONTROLS, control, inputFor, shortLabel } from "./controls.js";
import { own } from "./editor.js";

const MAX_MACHINES = 200;

/** What a cell says to take the shop's setting away from one machine. */
const NONE = "none";

const COLUMNS = [
  "shifts",
  "closed",
  "maintainEvery",
  "count",
  "maintenance",
  "sinceMaintenance",
  "wearLimit",
  "changeover",
  "currentFamily",
  "maintainOnChange",
  "noPause",
];

const FLAG_CHOICES = { "": "as the shop", true: "yes", false: "no" };
const COUNT_CHOICES = { "": "as the shop", jobs: "jobs", pieces: "pieces", time: "running time" };

/**
 * The machines of the form, or else of the workbook's sheet, with their settings. Then any that only the list names.
 * @param {Reading} reading
 * @param {Settings} settings
 * @returns {Settings}
 */
function machinesOf({ machines: named = [], machineSheet }, { machines }) {
  if (machines !== undefined && typeof machines !== "object") {
    const count = Math.min(MAX_MACHINES, Number(machines) || 0);
    return Object.fromEntries(Array.from({ length: count }, (_, index) => [`M${index + 1}`, {}]));
  }
  const listed = machines ?? machineSheet?.machines ?? {};
  const known = Object.keys(listed).map((name) => name.toLowerCase());
  const isKnown = (/** @type {string} */ name) => {
    const group = name.replace(/ \d+$/, "");
    return known.includes(name.toLowerCase()) || Boolean(own(listed, group)?.copies);
  };
  return { ...listed, ...Object.fromEntries(named.filter((name) => !isKnown(name)).map((name) => [name, {}])) };
}

/**
 * The machines as a table, with a column for each setting in which one may differ from the shop.
 * @param {Reading} reading
 * @param {Editor} editor
 */
export function machineGrid(reading, editor) {
  const current = () => machinesOf(reading, editor.settings);
  const isCounted = !reading.machines?.length && typeof editor.settings.machines !== "object";
  const count = isCounted && control("machines", editor);
  if (count) count.onchange = () => editor.redraw();

  /**
   * @param {string} machine
   * @param {string} setting
   * @param {string} header
   */
  function cell(machine, setting, header) {
    const label = `${header} of ${machine}`;
    const input = cellInput(setting, own(current(), machine)[setting], editor.settings, (value) => {
      const machines = current();

      // From here on the table lists the machines, and their number no longer does.
      if (count) count.hidden = true;
      editor.type(label, {
        machines: { ...machines, [machine]: patched(own(machines, machine), { [setting]: value }) },
      });
    });
    input.ariaLabel = label;
    Object.assign(input.dataset, { key: label, path: `machines.${machine}.${setting}` });
    return el("td", {}, input);
  }

  /** @param {string} machine */
  function row(machine) {
    const remove = () => {
      const rest = without(current(), [machine]);
      editor.set(`Remove ${machine}`, { machines: Object.keys(rest).length > 0 ? rest : undefined });
    };
    const isInList = reading.machines?.includes(machine);
    const name = el(
      "th",
      { scope: "row" },
      machine,
      !isInList && button("✕", remove, { className: "quiet", ariaLabel: `Remove ${machine}` }),
    );
    const cells = COLUMNS.map((setting) => cell(machine, setting, shortLabel(setting)));
    return el("tr", {}, name, cell(machine, "copies", "Copies"), cells);
  }

  const name = el("input", { ariaLabel: "Name of a further machine", placeholder: "Name", "data-key": "new machine" });
  const add = () => {
    const added = name.value.trim();
    name.value = "";
    if (added) editor.set(`Add ${added}`, { machines: { ...current(), [added]: own(current(), added) ?? {} } });
  };
  name.onkeydown = (event) => {
    if (event.key === "Enter") add();
  };
  const rows = Object.keys(current()).slice(0, MAX_MACHINES).map(row);
  return [
    count,
    el(
      "fieldset.machine-grid",
      { "data-setting": "machines" },
      el("legend", {}, `An empty cell means as the shop, and “${NONE}” means without.`),
      rows.length > 0 && table("Machines and their settings", ["Machine", "Copies", ...COLUMNS.map(shortLabel)], rows),
      el("div.row", {}, name, button("Add a machine", add)),
    ),
  ];
}

/**
 * @param {string} setting
 * @param {any} value
 * @param {Settings} shop
 * @param {(value: unknown) => void} onValue
 */
function cellInput(setting, value, shop, onValue) {
  const described = CONTROLS[setting] ?? { label: "Copies" };
  if (described.flag) {
    const select = menu(Object.entries(FLAG_CHOICES), value === null ? "false" : String(value ?? ""));
    select.oninput = () => onValue(select.value === "" ? undefined : select.value === "true");
    return select;
  }
  const hint = setting === "copies" ? "1" : [shop[setting] ?? []].flat().join("; ");
  const choices = described.choices && COUNT_CHOICES;
  return inputFor({ ...described, hint, choices, half: true }, value === null ? NONE : value, (typed) =>
    onValue(String(typed).toLowerCase() === NONE ? null : typed),
  );
}
