/** @import { Shop } from "./shop.js" */
import { resultOf, transact } from "./database.js";
import { newShop } from "./shop.js";

/**
 * What the list of shops shows. The revision counts the saves, and so tells when another tab has made one.
 * @typedef {{ id: string, name: string, revision: number, savedAt: number, listName: string }} Label
 */

/** @typedef {{ label: Label, shop: Shop }} StoredShop */

/** Before shops had names, the page kept one list in a database and its settings in localStorage, under this name. */
const SINGLE_LIST = "turnwise";

/**
 * A list is large and seldom changes, so it is stored apart from the rest of its shop.
 * @template T
 * @param {(labels: IDBObjectStore, shops: IDBObjectStore, lists: IDBObjectStore) => Promise<T>} work
 */
function withStores(work) {
  return transact("turnwise-shops", ["labels", "shops", "lists"], work);
}

/**
 * @param {string} name
 * @returns {Label}
 */
export function newLabel(name) {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  return { id, name, revision: 0, savedAt: 0, listName: "" };
}

/** @param {string} fileName */
export function nameAfter(fileName) {
  return fileName.replace(/\.\w+$/, "");
}

/**
 * The latest first.
 * @returns {Promise<Label[]>}
 */
export async function listShops() {
  const labels = await withStores((store) => resultOf(store.getAll())).catch(() => []);
  return labels.sort((first, second) => second.savedAt - first.savedAt);
}

/**
 * @param {string} id
 * @returns {Promise<StoredShop | null>}
 */
export async function loadShop(id) {
  const read = withStores((...stores) => Promise.all(stores.map((store) => resultOf(store.get(id)))));
  const [label, rest, file] = await read.catch(() => []);
  return label ? { label, shop: { ...rest, file } } : null;
}

/**
 * Saves a shop. If another tab has saved it meanwhile, this one becomes a shop of its own, and neither loses anything.
 * @param {Label} label As it was last loaded or saved, but with the present name.
 * @param {Shop} shop
 * @param {Shop | null} saved The shop as it was then.
 * @returns {Promise<Label>}
 */
export function saveShop(label, { file, ...rest }, saved) {
  return withStores(async (labels, shops, lists) => {
    /** @type {Label | undefined} */
    const stored = await resultOf(labels.get(label.id));
    const own = stored && stored.revision !== label.revision ? newLabel(`${label.name} (copy)`) : label;
    const next = { ...own, revision: own.revision + 1, savedAt: Date.now(), listName: file.name };
    labels.put(next, next.id);
    shops.put(rest, next.id);
    if (file !== saved?.file || next.id !== stored?.id) lists.put(file, next.id);
    return next;
  });
}

/** @param {string} id */
export function deleteShop(id) {
  return withStores(async (...stores) => stores.forEach((store) => store.delete(id)));
}

/** Makes a shop of the one list that earlier releases kept. That is removed only once the shop is saved. */
export async function adoptSingleList() {
  /** @param {(files: IDBObjectStore) => IDBRequest} work */
  const withFiles = (work) => transact(SINGLE_LIST, ["files"], (files) => resultOf(work(files)));
  const file = await withFiles((files) => files.get("list"));
  if (!file) return;
  await saveShop(newLabel(nameAfter(file.name)), newShop(file, singleListSettings()), null);
  await withFiles((files) => files.delete("list"));
  localStorage.removeItem(SINGLE_LIST);
}

function singleListSettings() {
  try {
    return JSON.parse(localStorage.getItem(SINGLE_LIST) ?? "{}") ?? {};
  } catch {
    return {};
  }
}
