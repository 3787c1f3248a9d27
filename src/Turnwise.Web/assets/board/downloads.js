/** @import { Shop } from "../shop/shop.js" */
import { el } from "../common/dom.js";
import { post } from "../shop/server.js";
import { writeShopFile } from "../shop/shop-file.js";

const KEEP_MILLISECONDS = 60_000;

/** @type {Record<string, string>} */
const ENDINGS = { xlsx: "plan.xlsx", csv: "plan.csv", html: "plan.html", json: "problem.json", shop: "shop.json" };

/**
 * The server times the shop's plan afresh for each file, so that none can describe another.
 * @param {string} kind
 * @param {string} title
 * @param {Shop} shop
 */
export async function download(kind, title, shop) {
  const blob = kind === "shop" ? writeShopFile(title, shop) : await (await post(`download.${kind}`, shop)).blob();
  const link = el("a", { href: URL.createObjectURL(blob), download: `${title}-${ENDINGS[kind]}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
