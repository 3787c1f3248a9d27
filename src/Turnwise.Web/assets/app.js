/** @import { Settings } from "./common/types.js" */
/** @import { Shop } from "./shop/shop.js" */
/** @import { Label } from "./shop/store.js" */
import { Printing } from "./board/printing.js";
import { Workspace } from "./board/workspace.js";
import { el, fill, part } from "./common/dom.js";
import { receiveDroppedList } from "./dropped-list.js";
import { offerLists, showShops } from "./setup/welcome.js";
import { encode, refusalOf } from "./shop/server.js";
import { readShopFile } from "./shop/shop-file.js";
import { newShop } from "./shop/shop.js";
import { adoptSingleList, listShops, loadShop, nameAfter, newLabel } from "./shop/store.js";

/** @type {Workspace | null} */
let workspace = null;
const printing = new Printing(() => workspace?.printable ?? null);

/** @param {Workspace | null} next Null for the welcome screen. */
function show(next) {
  workspace?.close();
  workspace = next;
  part("welcome").hidden = next !== null;
  for (const id of ["workspace", "shop-bar", "toolbar"]) part(id).hidden = next === null;
}

/**
 * @param {Label} label
 * @param {Shop} shop
 */
async function openShop(label, shop) {
  const next = new Workspace(label, shop);
  show(next);
  const loading = next.session.load();

  // A list that comes next is asked about against this plan. A search is not waited for.
  if (shop.plan) await loading;
}

/** @param {string} id */
async function openStored(id) {
  const stored = await loadShop(id);
  if (stored) await openShop(stored.label, stored.shop);
  else await showWelcome();
}

async function showWelcome() {
  show(null);
  document.title = "Turnwise";
  history.replaceState(null, "", "#shops");
  await showShops(openStored);
}

/** @param {string} wanted */
async function labelFor(wanted) {
  const taken = new Set((await listShops()).map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return newLabel(name);
}

/**
 * Takes a list or a shop file, however it came.
 * @param {string} name
 * @param {Blob} blob
 * @param {Settings} [settings]
 */
async function receive(name, blob, settings) {
  fill(part("trouble"));
  try {
    const saved = await readShopFile(name, blob);
    if (saved) {
      await openShop(await labelFor(saved.title), saved.shop);
      return;
    }
    const file = await encode(name, blob);
    const asNewShop = async () => openShop(await labelFor(nameAfter(name)), newShop(file, settings));
    if (workspace) workspace.offerList(file, asNewShop);
    else await asNewShop();
  } catch (error) {
    fill(part("trouble"), el("p.banner.bad", { role: "alert" }, refusalOf(error)?.message));
  }
}

/**
 * Ctrl+Z and Ctrl+Y. A field of text keeps them for its own typing.
 * @param {KeyboardEvent} event
 */
function undoByKey(event) {
  const key = event.key.toLowerCase();
  const isElsewhere = document.activeElement?.matches("input:not([type=checkbox]), textarea, dialog *");
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || isElsewhere) return;
  event.preventDefault();
  workspace?.session.travel(key === "y" || event.shiftKey ? 1 : -1);
}

offerLists(receive);
document.addEventListener("keydown", undoByKey);
addEventListener("hashchange", () => openStored(location.hash.slice(1)));
part("shops").onclick = showWelcome;
part("next-export").onclick = () => part("file").click();
part("print").onclick = () => workspace?.printable && printing.ask(workspace.printable.view);

// Where storage is switched off there is nothing to adopt, and the first save says so.
await adoptSingleList().catch(() => {});
await openStored(location.hash.slice(1) || ((await listShops()).at(0)?.id ?? ""));
await receiveDroppedList(receive);
