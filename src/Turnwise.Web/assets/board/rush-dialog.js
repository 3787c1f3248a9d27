/** @import { PlannedView, View } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
/** @import { AddedOrder } from "../shop/shop.js" */
import { button, el, fill, labelled, menu } from "../common/dom.js";
import { machineName, orderIds } from "../plan/plan-index.js";
import { Refusal, ask } from "../shop/server.js";
import { withEdits } from "../shop/shop.js";
import { dialogField, openDialog, suggestions } from "./dialog.js";
import { offerList, takeOffer } from "./offers.js";
import { withShortLimit } from "./side-search.js";

const MAX_SUGGESTIONS = 500;

/**
 * Asks for an order that is not in the list, and offers the dates that can be promised for it.
 * @param {Session} session
 * @param {(job: string) => void} onAdded
 */
export function askRushOrder(session, onAdded) {
  // The offers are made against the plan on screen, so that must stand still.
  session.stop();
  const view = /** @type {PlannedView} */ (session.planned);
  const families = session.reading.families ?? [];
  const id = dialogField("Order", { name: "id", required: true, value: freeId(takenIds(session, view)) });
  const customer = dialogField("Customer", { name: "customer", required: true, list: "customers", autofocus: true });
  const due = dialogField("Wanted by, if there is a wish", { name: "edit.time", type: view.dated ? "date" : "text" });
  const family = dialogField("Family", { name: "family", list: "families" });
  const steps = stepFields(view);
  const answer = el("div.stack.tight", { "aria-live": "polite" });
  let request = new AbortController();

  function forgetOffers() {
    request.abort();
    fill(answer);
  }

  /** @returns {Promise<"stay">} */
  async function findDates() {
    /** @type {AddedOrder} */
    const order = {
      id: id.input.value.trim(),
      customer: customer.input.value.trim(),
      due: due.input.value.trim() || undefined,
      family: family.input.value.trim() || undefined,
      steps: steps.read(),
    };
    const isTaken = takenIds(session, view).has(order.id);
    if (isTaken) throw new Refusal({ detail: `There is an order ${order.id} already.`, setting: "id" });

    request = new AbortController();
    fill(answer, el("p.row", {}, el("span.spinner"), "Looking for dates…"));
    const shop = withEdits(session.shop, { added: [...session.shop.edits.added, order] });
    /** @type {View} */
    const promise = await ask("promise", withShortLimit(shop), request.signal).finally(() => fill(answer));
    const offers = offerList(view, promise, async (offer) => {
      dialog.close();
      const refusal = await session.change(() => takeOffer(shop, promise, offer));
      if (!refusal) onAdded(promise.jobs.name[orderIds(promise).indexOf(order.id)]);
    });
    fill(answer, offers);
    answer.scrollIntoView({ block: "nearest" });
    return "stay";
  }

  const head = el("div.fields", {}, id.element, customer.element, due.element, families.length > 1 && family.element);
  const lists = [suggestions("customers", view.customers.slice(0, MAX_SUGGESTIONS)), suggestions("families", families)];
  const content = [el("div.stack.tight", { oninput: forgetOffers }, head, steps.element, lists), answer];
  const dialog = openDialog({ title: "Add a rush order", content, submit: "Find dates", onSubmit: findDates });
  dialog.addEventListener("close", forgetOffers);
}

/**
 * @param {Session} session
 * @param {PlannedView} view
 */
function takenIds({ shop: { edits } }, view) {
  return new Set([...orderIds(view), ...edits.added.map(({ id }) => id), ...edits.jobs.map(({ job }) => job)]);
}

/** @param {Set<string>} taken */
function freeId(taken) {
  let number = 1;
  while (taken.has(`RUSH-${number}`)) number++;
  return `RUSH-${number}`;
}

/**
 * A duration and a machine for each step.
 * @param {PlannedView} view
 */
function stepFields(view) {
  const hasMachines = view.machines.length > 1;
  const names = view.schedule.machineOrder.map((machine) => machineName(view, machine));
  const choices = new Map([["", "Any"], ...names.map((name) => /** @type {[string, string]} */ ([name, name]))]);
  const rows = el("div.fields");
  /** @type {{ duration: HTMLInputElement, machine: HTMLSelectElement }[]} */
  const steps = [];

  function addStep() {
    const prefix = steps.length === 0 ? "" : `Step ${steps.length + 1}: `;
    const duration = dialogField(`${prefix}Takes${view.unit ? ` (${view.unit})` : ""}`, {
      name: steps.length === 0 ? "edit.duration" : "",
      required: steps.length === 0,
    });
    const machine = menu(choices, "");
    steps.push({ duration: duration.input, machine });
    rows.append(duration.element);
    if (hasMachines) rows.append(labelled(`${prefix}On machine`, machine));
    duration.input.focus();
  }

  function read() {
    const all = steps.map(({ duration, machine }) => ({
      duration: duration.value.trim(),
      machine: machine.value || undefined,
    }));
    return all.filter(({ duration }, step) => duration !== "" || step === 0);
  }

  addStep();
  const more = hasMachines && el("div", {}, button("Add a further step", addStep, { className: "link" }));
  return { element: el("div.stack.tight", {}, rows, more), read };
}
