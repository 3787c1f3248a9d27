/** @import { Choice, Doubt, Reading } from "../common/types.js" */
/** @import { Editor } from "./editor.js" */
import { button, el, labelled, notes } from "../common/dom.js";
import { choiceLabel, withChoices } from "./choices.js";
import { columnTable } from "./column-table.js";
import { control } from "./controls.js";

const PASTED_RATES = "Pasted rates";

/**
 * How the list was read: the doubts with the buttons that settle them, the columns, and what was guessed or skipped.
 * @param {Reading} reading
 * @param {Doubt[]} doubts
 * @param {Editor} editor
 */
export function readingParts(reading, doubts, editor) {
  /** @param {Choice[]} choices */
  const choose = (choices) => editor.set("Change how the list is read", withChoices(editor.settings, choices));
  const settle = (/** @type {Choice} */ choice) => button(choiceLabel(choice), () => choose([choice]));
  const { next } = reading;
  const guesses = next && button("Use these guesses", () => choose(next.choices), { className: "primary" });
  return [
    next && el("div.banner.doubt", {}, el("p", {}, next.guesses), el("div", {}, guesses)),
    doubts.map(({ message, choices }) =>
      el("div.banner.doubt", {}, el("p", {}, message), el("div.row", {}, choices.map(settle))),
    ),
    columnTable(reading, choose),
    notes(readingNotices(reading)),
  ];
}

/** @param {Reading} reading */
export function readingNotices({ notices = [] }) {
  return notices.filter((notice) => !notice.startsWith("The plan starts now"));
}

/**
 * The settings that change how the list is read.
 * @param {Reading} reading
 * @param {Editor} editor
 * @param {(name: string, table: Blob) => void} onSecondTable
 */
export function readingControls(reading, editor, onSecondTable) {
  const controls = (/** @type {string[]} */ ...names) => names.map((name) => control(name, editor));
  const sheets = Object.fromEntries([["", "work it out"], ...(reading.sheets ?? []).map((sheet) => [sheet, sheet])]);
  const file = el("input", { type: "file" });
  file.onchange = () => file.files?.[0] && onSecondTable(file.files[0].name, file.files[0]);
  const pasted = el("textarea", { rows: 1, placeholder: "Part, Pieces per hour" });
  pasted.onchange = () => pasted.value.trim() && onSecondTable(PASTED_RATES, new Blob([pasted.value]));
  return [
    el(
      "fieldset.fields",
      {},
      el("legend", {}, "Durations and rates"),
      controls("unit", "duration"),
      labelled("A file of rates, or another table", file),
      labelled("Or paste rates, with their headers", pasted),
      controls("join"),
    ),
    el(
      "fieldset.fields",
      {},
      el("legend", {}, "The file"),
      control("sheet", editor, { choices: sheets }),
      controls("headerRow", "hidden", "where", "dateOrder", "decimal", "encoding", "anyMachine", "strict"),
    ),
  ];
}
