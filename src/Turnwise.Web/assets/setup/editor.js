/** @import { Settings } from "../common/types.js" */
/** @import { Session } from "../shop/session.js" */
import { unplanned, withSettings } from "../shop/shop.js";

/** While keys follow each other faster than this, no search is started. */
const TYPING_PAUSE = 150;

/** How the forms change the shop's settings. Each change plans afresh. */
export class Editor {
  /**
   * The settings that the forms' controls show. Any others came from elsewhere, and need the forms drawn again.
   * @type {Settings | null}
   */
  shown = null;
  #session;
  #render;

  /**
   * @param {Session} session
   * @param {() => void} render
   */
  constructor(session, render) {
    this.#session = session;
    this.#render = render;
  }

  /** Draws the forms again, after the planner has left a control that others depend on. */
  redraw() {
    this.shown = null;
    setTimeout(this.#render);
  }

  get settings() {
    return this.#session.shop.settings;
  }

  /**
   * A change that a control shows already.
   * @param {string} label
   * @param {Settings} values
   */
  type(label, values) {
    const shop = unplanned(withSettings(this.#session.shop, values));
    this.shown = shop.settings;
    this.#session.commit(shop, `Change “${label}”`, { run: label, pause: TYPING_PAUSE });
  }

  /**
   * A change that other controls must follow.
   * @param {string} label
   * @param {Settings} values
   */
  set(label, values) {
    this.#session.commit(unplanned(withSettings(this.#session.shop, values)), label);
  }
}

/**
 * Any name may be a key, even __proto__.
 * @param {Settings | undefined} object
 * @param {string} key
 */
export function own(object, key) {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/**
 * A copy with one value two levels down. An empty value is left out, and so is what that leaves empty.
 * @param {Settings | undefined} object
 * @param {string} outer
 * @param {string} inner
 * @param {string} value
 * @returns {Settings}
 */
export function withNested(object, outer, inner, value) {
  const inners = Object.entries({ ...own(object, outer), [inner]: value }).filter(([, kept]) => kept !== "");
  const outers = Object.entries({ ...object, [outer]: Object.fromEntries(inners) });
  return Object.fromEntries(outers.filter(([, kept]) => Object.keys(kept).length > 0));
}
