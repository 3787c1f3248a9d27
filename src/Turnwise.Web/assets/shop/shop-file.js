/** @import { Shop } from "./shop.js" */
import { Refusal, describeShop } from "./server.js";
import { NO_EDITS } from "./shop.js";

const VERSION = 1;
const BEGINNING = /^\s*\{\s*"shop"\s*:/;
const BEGINNING_BYTES = 64;

/**
 * One file with the list as it came, and all that the planner has added. The tool reads it too.
 * @param {string} title
 * @param {Shop} shop
 */
export function writeShopFile(title, shop) {
  const text = JSON.stringify({ shop: { version: VERSION, title, ...describeShop(shop) } }, null, 2);
  return new Blob([text], { type: "application/json" });
}

/**
 * Null for any other kind of file.
 * @param {string} fileName
 * @param {Blob} blob
 * @returns {Promise<{ title: string, shop: Shop } | null>}
 */
export async function readShopFile(fileName, blob) {
  if (!BEGINNING.test(await blob.slice(0, BEGINNING_BYTES).text())) return null;
  const { version, title, name, content, tables, settings, edits, plan } = parse(await blob.text());
  if (version > VERSION) throw new Refusal({ detail: `${fileName} was saved by a newer Turnwise.` });
  const allEdits = { ...NO_EDITS, ...edits };
  const isWhole =
    [name, content].every((text) => typeof text === "string") &&
    settings instanceof Object &&
    Object.values(allEdits).every((list) => Array.isArray(list) && list.every((edit) => edit instanceof Object));
  if (!isWhole) throw new Refusal({ detail: `${fileName} is a shop file, but it is damaged.` });
  const shop = { file: { name, content, tables }, settings, edits: allEdits, plan: plan ?? null };
  return { title: String(title ?? name), shop };
}

/** @param {string} text */
function parse(text) {
  try {
    return JSON.parse(text).shop ?? {};
  } catch {
    return {};
  }
}
