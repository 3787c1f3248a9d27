/** @import { Child } from "../common/dom.js" */
/** @import { Reading } from "../common/types.js" */
/** @import { Editor } from "./editor.js" */
import { button, el } from "../common/dom.js";
import { changeoverMatrix } from "./changeover-matrix.js";
import { control } from "./controls.js";
import { customerFields, goalFields } from "./goal-fields.js";
import { machineGrid } from "./machine-grid.js";

export const OPEN_AT_FIRST = ["Working hours", "Maintenance", "Goal"];

/**
 * The shop's settings, in sections that fold.
 * @param {Reading} reading
 * @param {Editor} editor
 * @param {Set<string>} open The titles of the open sections. It is kept up to date.
 */
export function settingsForm(reading, editor, open) {
  const fields = (/** @type {string[]} */ ...names) => names.map((name) => control(name, editor));

  /**
   * @param {string} title
   * @param {Child[]} content
   */
  function section(title, ...content) {
    const summary = el("summary", { "data-key": title }, title);
    const details = el("details", { open: open.has(title) }, summary, el("div.fields", {}, content));
    details.ontoggle = () => (details.open ? open.add(title) : open.delete(title));
    return details;
  }

  return [
    section("Working hours", fields("start", "shifts", "closed")),
    section("Maintenance", fields("maintainEvery", "count", "maintenance", "sinceMaintenance")),
    section("Goal", goalFields(reading, editor)),
    section("Machines", machineGrid(reading, editor)),
    section(
      "Changeovers",
      fields("changeover", "currentFamily", "maintainOnChange"),
      changeoverMatrix(reading.families ?? [], editor),
    ),
    section("Each customer", customerFields(reading, editor)),
    section("Previous plan", previousFields(editor)),
    section("More rules", fields("first", "noPause", "wearLimit", "timeZone")),
    section("Search", fields("timeLimit", "method", "order", "orderMachines", "maintainBefore")),
  ];
}

/** @param {Editor} editor */
function previousFields(editor) {
  const { previous, then } = editor.settings;
  const otherMeasures = [then ?? []].flat().filter((measure) => measure !== "moves");
  const forget = () =>
    editor.set("Forget the previous plan", { previous: undefined, freeze: undefined, then: otherMeasures });
  const state = previous
    ? button("Forget the previous plan", forget)
    : el("p.muted", {}, "There is none yet. With the next export, the plan on screen becomes the previous one.");
  return [el("div.field.wide", { "data-setting": "previous" }, state), control("freeze", editor)];
}
