/** @import { View } from "../common/types.js" */
/** @import { Refusal } from "../shop/server.js" */
/** @import { ListFile, Shop } from "../shop/shop.js" */
import { ask, refusalOf } from "../shop/server.js";
import { withSettings } from "../shop/shop.js";

/** @typedef {{ route: string, shop: Shop }} Question */
/** @typedef {View | Refusal} Answer */

/** A side search only informs a choice, so it gets this long unless the planner has set a limit. */
const SECONDS = "3";

/** @param {Shop} shop */
export function withShortLimit(shop) {
  return [undefined, "none"].includes(shop.settings.timeLimit) ? withSettings(shop, { timeLimit: SECONDS }) : shop;
}

/** Answers questions beside the plan, one at a time, and remembers the answers that are still wanted. */
export class SideSearch {
  /** @type {Map<string, Answer>} */
  #answers = new Map();
  /** @type {ListFile | null} */
  #file = null;
  /** @type {{ key: string, request: AbortController } | null} */
  #running = null;
  #onAnswer;

  /** @param {() => void} onAnswer */
  constructor(onAnswer) {
    this.#onAnswer = onAnswer;
  }

  /**
   * Gives the answers that there are, and starts on the first that is missing. A search for any other is called off.
   * @param {Question[]} questions All about one list.
   */
  answers(questions) {
    if (questions[0].shop.file !== this.#file) {
      this.stop();
      this.#answers.clear();
      this.#file = questions[0].shop.file;
    }
    const keys = questions.map(keyOf);
    this.#answers = new Map([...this.#answers].filter(([key]) => keys.includes(key)));
    const missing = keys.findIndex((key) => !this.#answers.has(key));
    if (keys[missing] !== this.#running?.key) this.stop();
    if (missing >= 0 && !this.#running) this.#start(keys[missing], questions[missing]);
    return keys.map((key) => this.#answers.get(key));
  }

  stop() {
    this.#running?.request.abort();
    this.#running = null;
  }

  /**
   * @param {string} key
   * @param {Question} question
   */
  async #start(key, { route, shop }) {
    const request = new AbortController();
    this.#running = { key, request };
    const answer = await ask(route, withShortLimit(shop), request.signal).catch(refusalOf);
    if (request.signal.aborted) return;
    this.#running = null;
    this.#answers.set(key, answer);
    this.#onAnswer();
  }
}

/** @param {Question} question */
function keyOf({ route, shop: { settings, edits, plan } }) {
  const names = Object.keys(settings).sort();
  return JSON.stringify([route, names.map((name) => [name, settings[name]]), edits, plan?.order, plan?.orderMachines]);
}
