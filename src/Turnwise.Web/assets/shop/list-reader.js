/** @import { Reading, Settings } from "../common/types.js" */
/** @import { ListFile, Shop } from "./shop.js" */
import { ask } from "./server.js";
import { NO_EDITS } from "./shop.js";

/** The settings that decide what the list's cells mean. */
const READING_SETTINGS = [
  "column",
  "where",
  "sheet",
  "encoding",
  "dateOrder",
  "decimal",
  "unit",
  "start",
  "timeZone",
  "headerRow",
  "hidden",
  "duration",
  "join",
];

/** Asks how the list is read, and not again until that can have changed. */
export class ListReader {
  /** @type {{ file: ListFile, question: string, reading: Reading } | null} */
  #last = null;

  /**
   * @param {Shop} shop
   * @param {AbortSignal} signal
   * @returns {Promise<Reading>}
   */
  async read({ file, settings: all }, signal) {
    /** @type {Settings} */
    const settings = Object.fromEntries(READING_SETTINGS.map((name) => [name, all[name]]));
    const question = JSON.stringify(settings);
    if (this.#last?.file === file && this.#last.question === question) return this.#last.reading;
    const reading = await ask("read", { file, settings, edits: NO_EDITS, plan: null }, signal);
    this.#last = { file, question, reading };
    return reading;
  }
}
