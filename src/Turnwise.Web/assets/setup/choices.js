/** @import { Choice, Settings } from "../common/types.js" */
import { CONTROLS, FIELDS, shortLabel } from "./controls.js";

/** @param {string} column A value of the setting, as FIELD=HEADER. */
function fieldOf(column) {
  return column.split("=")[0];
}

/**
 * The settings with values that the server has offered.
 * @param {Settings} settings
 * @param {Choice[]} choices
 */
export function withChoices(settings, choices) {
  return choices.reduce((rest, choice) => ({ ...rest, [choice.setting]: valueWith(rest, choice) }), settings);
}

/**
 * @param {Settings} settings
 * @param {Choice} choice
 */
function valueWith(settings, { setting, value }) {
  /** @type {string[]} */
  const values = [settings[setting] ?? []].flat();
  if (setting === "column") return [...values.filter((other) => fieldOf(other) !== fieldOf(value)), value];
  if (CONTROLS[setting]?.flag) return true;
  return CONTROLS[setting]?.lines ? [...values.filter((other) => other !== value), value] : value;
}

/**
 * What the button for an offered value says.
 * @param {Choice} choice
 */
export function choiceLabel({ setting, value }) {
  if (setting === "column") {
    const header = value.slice(fieldOf(value).length + 1);
    const field = FIELDS[fieldOf(value)];
    return header ? `${field}: “${header}”` : `${field}: no column`;
  }
  const { label, choices, flag } = CONTROLS[setting];
  return flag ? label : `${shortLabel(setting)}: ${choices?.[value] ?? value}`;
}
