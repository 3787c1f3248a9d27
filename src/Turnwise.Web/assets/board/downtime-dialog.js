/** @import { PlannedView } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
import { el, labelled, menu } from "../common/dom.js";
import { writeTime } from "../common/format.js";
import { indexOf, machineName } from "../plan/plan-index.js";
import { Refusal } from "../shop/server.js";
import { withEdits } from "../shop/shop.js";
import { dialogField, openDialog } from "./dialog.js";

const USUAL_LENGTH = 4 * 3_600_000;

/**
 * Takes a machine down for a while. The form starts from the selected job, if there is one.
 * @param {Session} session
 * @param {PlannedView} view
 * @param {string | null} selected
 */
export function askDowntime(session, view, selected) {
  const title = "Take a machine down";
  if (!view.dated) {
    const why = "Downtime needs dates. Under Settings, say when the plan starts.";
    openDialog({ title, content: el("p", {}, why), submit: "OK", onSubmit: () => {} });
    return;
  }

  const { schedule } = view;
  const row = indexOf(view).rowOfName.get(selected ?? "");
  const start = row === undefined ? view.origin : schedule.start[row];
  const names = schedule.machineOrder.map((machine) => machineName(view, machine));
  const first = row === undefined ? names[0] : machineName(view, schedule.machine[row]);
  const machine = menu(new Map(names.map((name) => [name, name])), first);
  const timeField = (/** @type {string} */ label, /** @type {string} */ name, /** @type {number} */ time) =>
    dialogField(label, { name, type: "datetime-local", required: true, value: writeTime(view, time).slice(0, 16) });
  const from = timeField("Down from", "from", start);
  const to = timeField("Back at", "to", start + USUAL_LENGTH);

  async function takeDown() {
    if (to.input.value <= from.input.value)
      throw new Refusal({ detail: "It must be back after it goes down.", setting: "to" });
    const name = view.machines[0].name === null ? undefined : machine.value;
    const down = { machine: name, from: from.input.value, to: to.input.value };
    await session.change((shop) => ({
      shop: withEdits(shop, { downtime: [...shop.edits.downtime, down] }),
      label: `Take ${name ?? "the machine"} down`,
      isFact: true,
    }));
  }

  const content = [names.length > 1 && labelled("Machine", machine), el("div.fields", {}, from.element, to.element)];
  openDialog({ title, content, submit: "Take it down", onSubmit: takeDown });
}
