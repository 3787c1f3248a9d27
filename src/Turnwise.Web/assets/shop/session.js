/** @import { PlannedView, Reading, View, Violation } from "../common/types.js" */
/** @import { Shop } from "./shop.js" */
import { writeTime } from "../common/format.js";
import { isPlanned } from "../plan/plan-index.js";
import { History } from "./history.js";
import { UNLOCKED } from "./job-changes.js";
import { ListReader } from "./list-reader.js";
import { Refusal, ask, refusalOf, search } from "./server.js";
import { lockedJobs, planOf, unplanned, withEdits, withJobEdit, withSettings } from "./shop.js";

/** @typedef {{ shop: Shop, label: string, job?: string, isFact?: boolean }} Change A fact is true whatever the plan. */

/**
 * The planner's last action: the plan that it replaced, or why it was refused.
 * @typedef {{ label: string, job?: string, before: View | null, refusal?: string, remedies?: Remedy[] }} Action
 */

/** @typedef {{ text: string, apply: () => unknown }} Remedy A way to keep a fact that was refused. */

/** One open shop: its history, the plan on screen, and the one request that is under way. */
export class Session {
  /** @type {Reading} */
  reading = {};
  /** @type {View | null} */
  view = null;
  /** Whether the view is the present shop's. An older one stays in sight, faint, and cannot be used. */
  isCurrent = false;
  isSearching = false;
  /** @type {Refusal | null} */
  fault = null;
  /** @type {Action | null} */
  action = null;
  /**
   * A better plan that waits for the planner's pointer to leave.
   * @type {View | null}
   */
  waiting = null;
  #work = new AbortController();
  #reader = new ListReader();
  /** @type {Promise<unknown>} */
  #lastChange = Promise.resolve();
  #screen;

  /**
   * @param {Shop} shop
   * @param {{ render: () => void, isInUse: () => boolean }} screen
   */
  constructor(shop, screen) {
    this.history = new History(shop);
    this.#screen = screen;
  }

  get shop() {
    return this.history.shop;
  }

  /** The plan on screen, where it can be worked on. */
  get planned() {
    return this.isCurrent && isPlanned(this.view) ? this.view : null;
  }

  /** Shows the shop's own plan, or searches for one. */
  load(pause = 0) {
    this.isCurrent = false;
    return this.#run(async (signal) => {
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      signal.throwIfAborted();
      await this.#read(signal);
      if (this.shop.plan) this.#show(await ask("time", this.shop, signal));
      else await this.#search(this.shop, signal);
    });
  }

  /**
   * Goes to another shop, with its own plan or else a new one.
   * @param {Shop} shop
   * @param {string} label
   * @param {{ run?: string, pause?: number }} options See `History.push` for a run.
   */
  commit(shop, label, { run, pause } = {}) {
    const before = this.history.continues(run) && this.action ? this.action.before : this.view;
    this.history.push(shop, label, run);
    this.action = { label, before };
    return this.load(pause);
  }

  /** Searches on from the plan on screen. Locks hold. */
  improve() {
    const { shop, view } = this;
    const label = "Improve the rest";
    this.history.push(shop, label);
    this.action = { label, before: view };
    return this.#run((signal) => this.#search({ ...unplanned(shop), plan: shop.plan }, signal));
  }

  /** Ends a search, and keeps the best plan so far. */
  stop() {
    const best = this.waiting;
    this.close();
    if (best) this.#adopt(best);
    if (!this.isCurrent) this.fault = new Refusal({ detail: "Planning was stopped before it had a first plan." });
    this.#screen.render();
  }

  close() {
    this.#work.abort();
    this.isSearching = false;
    this.waiting = null;
  }

  /** Shows the better plan that has been waiting. */
  release() {
    if (this.waiting && !this.#screen.isInUse()) this.#adopt(this.waiting);
  }

  /** @param {1 | -1} direction */
  travel(direction) {
    const label = direction < 0 ? this.history.undoLabel : this.history.redoLabel;
    if (label === undefined) return;
    this.history.move(direction);
    this.action = { label: `${direction < 0 ? "Undone" : "Redone"}: ${label}`, before: this.view };
    this.load();
  }

  /**
   * Makes a change by hand, without a search, unless it breaks a rule. Changes wait for each other, so that each is
   * made to the plan that the last one left.
   * @param {(shop: Shop, view: PlannedView) => Change} describe It may throw a Refusal.
   * @returns {Promise<string | undefined>} Why the change was refused.
   */
  change(describe) {
    const done = this.#lastChange.then(() => this.#tryChange(describe));
    this.#lastChange = done.catch(() => {});
    return done;
  }

  /** @param {(shop: Shop, view: PlannedView) => Change} describe */
  async #tryChange(describe) {
    const before = this.planned;
    if (!before) return "There is no plan to change yet.";
    const signal = this.#restart();
    try {
      const change = describe(this.shop, before);
      this.#judge(change, before, await this.#time(change, before, signal));
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal) return "Something else was changed meanwhile.";
      this.action = { label: "Not changed", before, refusal: refusal.message };
    }
    this.#screen.render();
    return this.action?.refusal;
  }

  /**
   * The list's own columns are half of an answer, and a move leaves them as they are.
   * @param {Change} change
   * @param {PlannedView} before
   * @param {AbortSignal} signal
   * @returns {Promise<PlannedView>}
   */
  async #time({ shop, isFact }, before, signal) {
    const unproven = { ...shop, plan: shop.plan && { ...shop.plan, proof: undefined } };
    if (isFact || shop.edits.added !== this.shop.edits.added) return ask("time", unproven, signal);
    return { ...(await ask("move", unproven, signal)), columns: before.columns };
  }

  /**
   * @param {Change} change
   * @param {PlannedView} before
   * @param {PlannedView} after
   */
  #judge(change, before, after) {
    const { shop, label, job, isFact } = change;
    const known = new Set(before.schedule.violations.map(({ rule, jobs }) => `${rule} ${jobs}`));
    const broken = after.schedule.violations.find(({ rule, jobs }) => !known.has(`${rule} ${jobs}`));
    if (broken) {
      const remedies = isFact ? this.#remedies(change, broken) : [];
      this.action = { label: `Refused: ${label}`, before, refusal: broken.reason, remedies };
      return;
    }
    const origin = shop.plan?.origin === "promise" && shop.plan !== this.shop.plan ? "promise" : "hand";
    this.history.push({ ...shop, plan: planOf(after, origin) }, label);
    this.action = { label, job, before };
    this.view = after;
  }

  /**
   * No search can keep a lock at a time when its machine is down, so a lock in the way can be given up at once.
   * @param {Change} change
   * @param {Violation} broken
   * @returns {Remedy[]}
   */
  #remedies(change, broken) {
    const { shop, label } = change;
    const replan = { text: "Keep the change, and plan again", apply: () => this.commit(unplanned(shop), label) };
    const [job] = broken.jobs;
    if (broken.rule !== "FixedStart" || !lockedJobs(shop).has(job)) return [replan];
    const unlock = () => this.change(() => ({ ...change, shop: withJobEdit(shop, job, UNLOCKED) }));
    return [{ text: `Keep the change, and unlock ${job}`, apply: unlock }, replan];
  }

  #restart() {
    this.close();
    this.#work = new AbortController();
    return this.#work.signal;
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work Takes the place of whatever is under way. */
  async #run(work) {
    const signal = this.#restart();
    this.isSearching = !this.shop.plan;
    this.#screen.render();
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.fault = refusalOf(error);
    }
    if (signal.aborted) return;
    this.isSearching = false;
    this.#screen.render();
  }

  /** @param {AbortSignal} signal */
  async #read(signal) {
    let reading = await this.#reader.read(this.shop, signal);
    if (reading.settings && !this.shop.settings.version) {
      // A JSON problem fills the form once. From then on the form holds the settings.
      this.history.amend(withSettings(this.shop, { ...reading.settings, version: 1 }));
      reading = await this.#reader.read(this.shop, signal);
    }
    signal.throwIfAborted();
    this.reading = reading;
    const { error, setting, next } = reading;
    if (error) throw new Refusal({ detail: error, setting: setting ?? "column", next });
  }

  /**
   * @param {Shop} shop
   * @param {AbortSignal} signal
   */
  async #search(shop, signal) {
    this.isSearching = true;
    this.#screen.render();
    this.#receive(await search(shop, signal, (preview) => this.#receive(preview)));
  }

  /** @param {View} view */
  #receive(view) {
    const shown = this.planned?.schedule;
    const isSame = shown && `${shown.job} ${shown.start}` === `${view.schedule?.job} ${view.schedule?.start}`;
    if (shown && !isSame && this.#screen.isInUse()) {
      this.waiting = view;
      this.#screen.render();
    } else {
      this.#adopt(view);
    }
  }

  /** @param {View} view What a search has found. */
  #adopt(view) {
    let shop = unplanned(this.shop);

    // "Now" is written down, so that every later request means the same moment.
    const startsNow = view.dated && /^(now)?$/i.test(shop.settings.start ?? "");
    if (startsNow) shop = withSettings(shop, { start: writeTime(view, view.origin).replace("T", " ") });

    // An id that has left the list may come back for another order.
    const unused = new Set(view.idleEdits);
    const canDrop = unused.size > 0 && !shop.settings.where;
    if (canDrop) shop = withEdits(shop, { jobs: shop.edits.jobs.filter(({ job }) => !unused.has(job)) });

    this.history.amend({ ...shop, plan: isPlanned(view) ? planOf(view, "search") : null });
    this.#show(view);
  }

  /** @param {View} view */
  #show(view) {
    this.view = view;
    this.isCurrent = true;
    this.fault = null;
    this.waiting = null;
    this.#screen.render();
  }
}
