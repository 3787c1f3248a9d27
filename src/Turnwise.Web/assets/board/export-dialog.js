/** @import { PlannedView, Settings } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
/** @import { EncodedFile, Shop } from "../shop/shop.js" */
import { button, el, labelled, menu } from "../common/dom.js";
import { DAY, MINUTE } from "../common/format.js";
import { isClosed } from "../plan/plan-index.js";
import { ask } from "../shop/server.js";
import { unplanned, withEdits, withList, withSettings, withoutMachineState } from "../shop/shop.js";
import { dialogField, openDialog } from "./dialog.js";

const FREEZES = {
  "": "Nothing",
  "4 h": "The first 4 hours",
  "8 h": "The first 8 hours",
  "24 h": "The first 24 hours",
  "48 h": "The first 2 days",
};
const MAX_DAYS_AHEAD = 31;

/**
 * The one control that freezes the near future.
 * @param {Settings} settings
 * @param {boolean} isDated
 */
export function freezeField(settings, isDated) {
  const value = String(settings.freeze ?? "");
  const choices = new Map(Object.entries(FREEZES));
  if (!choices.has(value)) choices.set(value, value);
  const input = isDated ? menu(choices, value) : el("input", { value, placeholder: "nothing" });
  input.name = "freeze";
  return { input, element: labelled("Freeze", input) };
}

/**
 * Asks whether a list is this shop's next export, and from when it is to be planned.
 * @param {Session} session
 * @param {string} shopName
 * @param {EncodedFile} file
 * @param {{ asNewShop: () => void, onUpdated: () => void }} outcomes
 */
export function askAboutExport(session, shopName, file, { asNewShop, onUpdated }) {
  const view = session.planned;
  const { shop, reading } = session;

  // Without ids a job is known only by its row, which is another job's in the next export.
  const knowsJobs = reading.fields?.includes("id") ?? true;
  const isDated = view?.dated ?? Boolean(shop.settings.start);
  const start = dialogField("The new plan starts", {
    name: "start",
    type: "datetime-local",
    required: true,
    value: new Date(view?.dated ? nextStart(view) : wallClock()).toISOString().slice(0, 16),
  });
  const freeze = freezeField(shop.settings, isDated);

  async function update() {
    let next = unplanned(withList(shop, file));
    if (!knowsJobs) {
      next = withSettings(withEdits(next, { jobs: [] }), { previous: undefined, freeze: undefined });
    } else if (view) {
      next = await withPrevious(next, shop, freeze.input.value.trim());
    }
    if (isDated) next = withSettings(next, { start: start.input.value.replace("T", " ") });
    session.commit(next, `Update with ${file.name}`);
    onUpdated();
  }

  const kept = knowsJobs
    ? "Settings, columns and your locks stay."
    : "Settings and columns stay. The list has no order numbers, so locks and changes to its orders cannot.";
  const previous =
    "The plan on screen becomes the previous one. Frozen jobs keep their machine and order, and run first.";
  const content = [
    el("p", {}, `Is ${file.name} a newer list for “${shopName}”?`),
    el("p.muted", {}, kept, " ", knowsJobs && view && previous),
    el("div.fields", {}, isDated && start.element, knowsJobs && view && freeze.element),
  ];
  const separately = button("Open as a new shop", () => {
    dialog.close();
    asNewShop();
  });
  const dialog = openDialog({
    title: "A new export",
    content,
    submit: "Update this shop",
    onSubmit: update,
    otherButtons: separately,
  });
}

/**
 * @param {Shop} next
 * @param {Shop} accepted
 * @param {string} freeze
 * @returns {Promise<Shop>}
 */
async function withPrevious(next, accepted, freeze) {
  const previous = await ask("previous", accepted);
  return withSettings(withoutMachineState(next), { previous, freeze: freeze || undefined });
}

function wallClock() {
  return Date.now() - new Date().getTimezoneOffset() * MINUTE;
}

/**
 * Now, if the plan is under way. Otherwise the time at which it started, on its next working day.
 * @param {PlannedView} view
 */
function nextStart({ origin, closed, schedule }) {
  const now = wallClock();
  if (now >= origin) return now;
  const days = Array.from({ length: MAX_DAYS_AHEAD }, (_, day) => origin + (day + 1) * DAY);
  return days.find((time) => time < schedule.figures.end && !isClosed(closed, time)) ?? days[0];
}
