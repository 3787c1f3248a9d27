/** @import { PlannedView, Remedy, View } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
import { button, el, fill, part, refill } from "../common/dom.js";
import { readTime } from "../common/format.js";
import { conflictCard } from "../plan/conflict-card.js";
import { indexOf, isPlanned } from "../plan/plan-index.js";
import { PlanPanels } from "../plan/plan-panels.js";
import { withNested } from "../setup/editor.js";
import { markDone, toggleLock } from "../shop/job-changes.js";
import { dropJob, nudgeJob } from "../shop/moves.js";
import { heldLocks, unplanned, withSettings } from "../shop/shop.js";
import { consequences } from "./consequences.js";
import { askDowntime } from "./downtime-dialog.js";
import { editList } from "./edit-list.js";
import { freezeField } from "./export-dialog.js";
import { GoalTable } from "./goal-table.js";
import { jobCard } from "./job-card.js";
import { PointerWatch } from "./pointer-watch.js";
import { askRushOrder } from "./rush-dialog.js";
import { TradeOffs } from "./trade-offs.js";

/** The plan of one open shop, with all that the planner can do to it. */
export class Board {
  #job = el("section.card.job", { ariaLabel: "The selected job" });
  #outcome = el("section.card.outcome", { ariaLabel: "What changed", "aria-live": "polite" });
  #edits = el("section.card");
  #conflict = el("div.conflict");
  #goals = new GoalTable(() => this.#renderSide());
  #tradeOffs = new TradeOffs(() => this.#renderSide());
  /** Each part with what it was last drawn from. */
  #drawn = new Map();
  #wantsChanges = false;
  #pointer;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const tabs = [
      { key: "goals", panel: this.#goals.element },
      { key: "trade-offs", panel: this.#tradeOffs.element },
    ];
    this.panels = new PlanPanels(this.#chartActions(), tabs, () => this.render());
    const { gantt, customers, late, all } = this.panels;
    const rush = this.#withPlan(() => askRushOrder(session, (job) => this.panels.reveal(job)));
    const down = this.#withPlan((view) => askDowntime(session, view, this.panels.selected));
    fill(gantt.tools, button("Rush order…", rush), button("Machine down…", down));
    const rail = el("div.rail", {}, this.#job, this.#outcome, this.#edits, customers);
    fill(part("plan"), this.#conflict, gantt.element, rail, this.panels.tabs.element);

    this.#pointer = new PointerWatch([gantt.chart, late.rows, all.rows], () => session.release());
    this.#job.addEventListener("focusout", () => setTimeout(() => session.release()));
  }

  /** Whether a new plan would move something that the planner is pointing at or typing in. */
  get isInUse() {
    return this.#pointer.isPointing || this.#job.querySelector("input:focus") !== null;
  }

  /** Turns to the list of changes as soon as a plan has one. */
  showChangesNext() {
    this.#wantsChanges = true;
    this.panels.gantt.forget();
  }

  close() {
    this.#goals.searches.stop();
    this.#tradeOffs.searches.stop();
  }

  render() {
    const { view, isCurrent, shop, action, planned } = this.#session;
    const { gantt, tabs, customers } = this.panels;
    for (const card of [gantt.element, tabs.element, customers]) card.hidden = !isPlanned(view);
    if (!isCurrent) this.#pointer.isPointing = false;
    part("plan").classList.toggle("stale", !isCurrent);
    if (isCurrent && view && this.#hasChanged("plan", view)) this.#renderPlan(view);
    this.#renderJob();
    if (this.#hasChanged("outcome", action, planned)) showCard(this.#outcome, action && consequences(action, planned));
    if (this.#hasChanged("edits", shop.edits, planned)) showCard(this.#edits, editList(this.#session));
    this.#renderSide();
  }

  /**
   * Whether a part has to be drawn again. One that is left alone keeps its focus, and is not read out twice.
   * @param {string} name
   * @param {unknown[]} sources
   */
  #hasChanged(name, ...sources) {
    const drawn = this.#drawn.get(name);
    this.#drawn.set(name, sources);
    return !drawn || sources.some((source, place) => source !== drawn[place]);
  }

  /** @param {View} view */
  #renderPlan(view) {
    const session = this.#session;
    const { shop } = session;
    const raiseLimit = (/** @type {Remedy} */ { agent, limit, text }) => {
      const agents = withNested(shop.settings.agents, agent, "limit", limit);
      session.commit(unplanned(withSettings(session.shop, { agents })), text);
    };
    fill(this.#conflict, view.conflict && conflictCard(view, view.conflict, raiseLimit));
    if (!isPlanned(view)) return;

    const downtime = shop.edits.downtime.map(({ machine, from, to }) => ({
      machine: view.machines.findIndex(({ name }) => name === (machine ?? null)),
      from: readTime(view, from),
      to: readTime(view, to),
    }));
    const labels = { goals: "Compare goals", "trade-offs": view.customers.length > 1 && "Trade-offs" };
    this.panels.show(view, { locked: heldLocks(shop, view), downtime }, labels);
    if (this.#wantsChanges && view.schedule.changes) this.panels.tabs.choose("changes");
    this.#wantsChanges = false;
    this.#renderFreeze(view);
  }

  /** @param {PlannedView} view */
  #renderFreeze(view) {
    const session = this.#session;
    const { changeControls } = this.panels;
    if (changeControls.contains(document.activeElement)) return;
    const freeze = freezeField(session.shop.settings, view.dated);
    freeze.input.onchange = () => {
      const shop = withSettings(session.shop, { freeze: freeze.input.value.trim() || undefined });
      session.commit(unplanned(shop), "Change the freeze");
    };
    fill(changeControls, el("div.row.spread", {}, el("p.muted", {}, "Against the previous plan"), freeze.element));
  }

  #renderJob() {
    const { view } = this.#session;
    const { selected } = this.panels;
    if (!this.#hasChanged("job", view, selected)) return;
    const hadFocus = this.#job.contains(document.activeElement);
    const row = isPlanned(view) ? indexOf(view).rowOfName.get(selected ?? "") : undefined;
    const close = () => this.panels.select(null);
    showCard(this.#job, isPlanned(view) && row !== undefined ? jobCard(this.#session, view, row, close) : null);
    if (hadFocus && !this.#job.contains(document.activeElement))
      this.panels.gantt.surface.canvas.focus({ preventScroll: true });
  }

  /** Side searches run only for the tab that is in sight, and only once the plan is there. */
  #renderSide() {
    const { planned } = this.#session;
    const sides = { goals: this.#goals, "trade-offs": this.#tradeOffs };
    for (const [tab, side] of Object.entries(sides)) {
      if (planned && this.panels.tabs.chosen === tab) side.show(this.#session, planned);
      else side.searches.stop();
    }
  }

  /** @param {(view: PlannedView) => void} act */
  #withPlan(act) {
    return () => this.#session.planned && act(this.#session.planned);
  }

  /** @returns {ConstructorParameters<typeof PlanPanels>[0]} */
  #chartActions() {
    const session = this.#session;
    return {
      drop: (job, machine, start) => session.change((shop, view) => dropJob(shop, view, job, machine, start)),
      nudge: async (job, direction) => {
        this.panels.gantt.showTip(null);
        await session.change((shop, view) => nudgeJob(shop, view, job, direction));
        this.panels.gantt.reveal();
      },
      command: (job, key) => {
        /** @type {Record<string, () => unknown>} */
        const commands = {
          l: () => session.change((shop, view) => toggleLock(shop, view, job)),
          d: () => session.change((shop, view) => markDone(shop, view, job)),
          enter: () => /** @type {HTMLElement | null} */ (this.#job.querySelector("input:enabled"))?.focus(),
        };
        commands[key.toLowerCase()]?.();
        return key.toLowerCase() in commands;
      },
    };
  }
}

/**
 * @param {HTMLElement} card
 * @param {import("../common/dom.js").Child} content Null hides the card.
 */
function showCard(card, content) {
  card.hidden = content === null;
  refill(card, content);
}
