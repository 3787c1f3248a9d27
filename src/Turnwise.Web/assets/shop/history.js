/** @import { Shop } from "./shop.js" */

/**
 * @typedef {object} Step
 * @property {Shop} shop
 * @property {string} label What the planner did to get here.
 */

const MAX_STEPS = 200;

/** The shop's states, for undo and redo. */
export class History {
  /** @type {Step[]} */
  #steps;
  #place = 0;
  /** @type {string | undefined} */
  #run;

  /** @param {Shop} shop */
  constructor(shop) {
    this.#steps = [{ shop, label: "" }];
  }

  get shop() {
    return this.#steps[this.#place].shop;
  }

  /** What an undo would take back, if anything. */
  get undoLabel() {
    return this.#place > 0 ? this.#steps[this.#place].label : undefined;
  }

  get redoLabel() {
    return this.#steps.at(this.#place + 1)?.label;
  }

  /**
   * Whether a step of this run would join the last one.
   * @param {string} [run]
   */
  continues(run) {
    return run !== undefined && run === this.#run;
  }

  /**
   * @param {Shop} shop
   * @param {string} label
   * @param {string} [run] Steps of one run, such as the keys typed into one field, are undone together.
   */
  push(shop, label, run) {
    const kept = this.#steps.slice(0, this.continues(run) ? this.#place : this.#place + 1);
    this.#steps = [...kept, { shop, label }].slice(-MAX_STEPS);
    this.#place = this.#steps.length - 1;
    this.#run = run;
  }

  /**
   * Completes the present step, as with the plan that a search has found for it.
   * @param {Shop} shop
   */
  amend(shop) {
    this.#steps[this.#place] = { ...this.#steps[this.#place], shop };
  }

  /** @param {1 | -1} direction */
  move(direction) {
    this.#place += direction;
    this.#run = undefined;
  }
}
