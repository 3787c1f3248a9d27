/** @import { Offer, PlannedView, View } from "../common/types.js" */
/** @import { Change } from "../shop/session.js" */
/** @import { Shop } from "../shop/shop.js" */
import { button, el, notes } from "../common/dom.js";
import { showTime, writeTime } from "../common/format.js";
import { indexOf } from "../plan/plan-index.js";
import { lockAt } from "../shop/job-changes.js";
import { planOf, withEdits, withJobEdit } from "../shop/shop.js";
import { gainsAndLosses } from "./consequences.js";

/** @type {Record<string, string>} */
const KINDS = {
  harmless: "hurts no other order",
  earliest: "is the earliest found, whoever pays",
  "on-time": "meets the wish",
};

/**
 * The dates that can be promised, each with who pays for it. Kinds that give the same date are one offer.
 * @param {PlannedView} baseline
 * @param {View} promise
 * @param {(offer: Offer) => void} onPick
 */
export function offerList(baseline, promise, onPick) {
  const measures = new Set(promise.agents.map(({ measure }) => measure));
  const measure = measures.size === 1 ? [...measures][0] : "own measure";
  /** @type {Record<string, string>} */
  const kinds = { ...KINDS, "same-costs": `adds to no customer’s ${measure}` };
  const offers = promise.offers ?? [];
  const distinct = offers.filter((offer) => offers.find(({ end }) => end === offer.end) === offer);
  const cards = distinct.map((offer) => {
    const date = showTime(promise, offer.end);
    const alike = offers.filter(({ kind, end }) => end === offer.end && (kind !== "same-costs" || kind === offer.kind));
    const claims = alike.map(({ kind }) => kinds[kind]).join(", and ");
    const proof = alike.every(({ isProven }) => isProven) ? "Proven." : "Not proven: a longer search may find better.";
    const pick = button("Promise this", () => onPick(offer), { ariaLabel: `Promise this: ${date}` });
    return el(
      "section.offer",
      {},
      el("div.row.spread", {}, el("h3", {}, date), pick),
      el("p.muted", {}, `This ${claims}. ${proof}`),
      gainsAndLosses(baseline, { ...promise, schedule: offer.schedule }),
    );
  });
  return [
    cards.length === 0 && el("p.bad", {}, "No date can be promised. ", promise.conflict?.reason),
    cards,
    notes(promise.missingOffers ?? []),
    cards.length > 0 && el("p.muted.small", {}, "A promised order is locked, so that later plans keep its date."),
  ];
}

/**
 * @param {Shop} shop One whose last added order is that of the offer.
 * @param {View} promise
 * @param {Offer} offer
 * @returns {Change}
 */
export function takeOffer(shop, promise, offer) {
  const view = { ...promise, schedule: offer.schedule };
  const index = indexOf(view);
  const order = shop.edits.added[shop.edits.added.length - 1];
  const rows = index.stepsOf(order.id);
  const meetsWish = order.due !== undefined && !index.delays[rows[0]];
  const promised = { ...order, due: meetsWish ? order.due : writeTime(view, offer.end) };
  const added = withEdits(shop, { added: shop.edits.added.with(-1, promised) });
  const locked = rows.reduce((rest, row) => withJobEdit(rest, index.name(row), lockAt(view, row)), added);
  const label = `Promise ${order.id} for ${showTime(view, offer.end)}`;
  return { shop: { ...locked, plan: planOf(view, "promise") }, label };
}
