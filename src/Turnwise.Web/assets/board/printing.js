/** @import { PlannedView } from "../common/types.js" */
/** @import { DispatchChoice } from "../plan/dispatch-list.js" */
import { checkbox, el, fill, labelled, menu, part } from "../common/dom.js";
import { showDate } from "../common/format.js";
import { EVERYTHING, dispatchList } from "../plan/dispatch-list.js";
import { brokenRules, headlineOf, statusLine } from "../plan/headline.js";
import { listColumns } from "../plan/order-columns.js";
import { machineName } from "../plan/plan-index.js";
import { openDialog } from "./dialog.js";

/** @typedef {{ view: PlannedView, title: string, origin: string }} Printable */

/** Puts the dispatch lists on paper, whether printing is asked of the page or of the browser. */
export class Printing {
  /** @type {DispatchChoice} */
  #choice = EVERYTHING;

  /** @param {() => Printable | null} printable */
  constructor(printable) {
    addEventListener("beforeprint", () => this.#layOut(printable()));
    addEventListener("afterprint", () => {
      fill(part("paper"));
      this.#choice = { ...this.#choice, machine: null, lastDay: Infinity };
    });
  }

  /** @param {PlannedView} view */
  ask(view) {
    const names = view.schedule.machineOrder.map((machine) => machineName(view, machine));
    const days = [...new Set(view.schedule.dispatch.flatMap((own) => own.days).flatMap(({ day }) => day ?? []))].sort(
      (first, second) => first - second,
    );
    const machine = menu(new Map([["", "All machines"]]), "");
    machine.append(...names.map((name) => el("option", { value: name }, name)));
    const lastDay = menu(new Map([["Infinity", "The end of the plan"]]), "Infinity");
    lastDay.append(...days.map((day) => el("option", { value: day }, showDate(view, day))));
    const omitted = new Set(this.#choice.omitted);
    let { pagePerMachine } = this.#choice;
    const columns = listColumns(view).map(({ header }) =>
      checkbox(header, !omitted.has(header), (checked) => (checked ? omitted.delete(header) : omitted.add(header))),
    );
    const content = [
      el("div.fields", {}, names.length > 1 && labelled("For", machine), view.dated && labelled("Up to", lastDay)),
      columns.length > 0 && el("fieldset.fields", {}, el("legend", {}, "The list’s own columns"), columns),
      names.length > 1 &&
        checkbox("A new page for each machine", pagePerMachine, (checked) => (pagePerMachine = checked)),
    ];
    const onSubmit = () => {
      this.#choice = { machine: machine.value || null, lastDay: Number(lastDay.value), omitted, pagePerMachine };
      setTimeout(print);
    };
    openDialog({ title: "Print dispatch lists", content, submit: "Print", onSubmit });
  }

  /** @param {Printable | null} printable */
  #layOut(printable) {
    if (!printable) {
      fill(part("paper"), el("p", {}, "There is no plan to print."));
      return;
    }
    const { view, title, origin } = printable;
    fill(
      part("paper"),
      el("h2", {}, `${title}: ${headlineOf(view)}`),
      el("p", {}, statusLine(view, origin)),
      brokenRules(view),
      dispatchList(view, this.#choice),
    );
  }
}
