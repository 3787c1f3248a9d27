import { CONTROLS, FIELDS } from "./controls.js";

const fieldOf = (choice) => choice.split("=")[0];

/** Gives a setting a value that the server has offered. */
export function applyChoice(settings, { setting, value }) {
  if (setting === "column") {
    const others = (settings.column ?? []).filter((choice) => fieldOf(choice) !== fieldOf(value));
    settings.column = [...others, value];
  } else if (CONTROLS[setting]?.flag) settings[setting] = true;
  else if (CONTROLS[setting]?.lines) settings[setting] = [...(settings[setting] ?? []), value];
  else settings[setting] = value;
}

/** What the button for an offered value says. */
export function choiceLabel({ setting, value }) {
  if (setting === "column") {
    const header = value.slice(fieldOf(value).length + 1);
    const field = FIELDS[fieldOf(value)];
    return header ? `${field}: “${header}”` : `${field}: no column`;
  }
  const { label, choices, flag } = CONTROLS[setting];
  return flag ? label : `${label.split(",")[0]}: ${choices?.[value] ?? value}`;
}
