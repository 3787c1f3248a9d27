/** @import { NextStep, Settings, View } from "../common/types.js" */
/** @import { EncodedFile, Shop } from "./shop.js" */

/** A refusal by the server, with the setting that it is about. */
export class Refusal extends Error {
  /** @param {{ detail: string, setting?: string | null, next?: NextStep }} problem */
  constructor({ detail, setting, next }) {
    super(detail);
    this.setting = setting ?? undefined;
    this.next = next;
  }
}

/**
 * What to tell the planner of a failed request. Null for one that was called off.
 * @param {unknown} error
 */
export function refusalOf(error) {
  if (error instanceof Refusal) return error;
  if (error instanceof DOMException && error.name === "AbortError") return null;
  throw error;
}

/**
 * A request's own error is the browser's, and means nothing to a planner.
 * @param {unknown} error
 * @returns {never}
 */
function unreachable(error) {
  if (error instanceof DOMException && error.name === "AbortError") throw error;
  throw new Refusal({ detail: "The server did not answer. Is turnwise serve still running? Your shop is kept." });
}

/**
 * The costs and limits of customers that a focus has merged away are kept in the form, and not sent.
 * @param {Settings} settings
 * @returns {Settings}
 */
function activeSettings(settings) {
  if (!settings.agents) return settings;
  /** @type {string[]} */
  const focus = (settings.focus ?? []).map((/** @type {string} */ name) => name.toLowerCase());
  const isActive = (/** @type {string} */ name) =>
    focus.length === 0 || name === "Others" || focus.includes(name.toLowerCase());
  const agents = Object.entries(settings.agents).filter(([name, own]) => isActive(name) && Object.keys(own).length > 0);
  return { ...settings, agents: Object.fromEntries(agents) };
}

/**
 * The shop as the server and the tool read it.
 * @param {Shop} shop
 */
export function describeShop({ file, settings, edits, plan }) {
  return { ...file, settings: activeSettings(settings), edits, plan };
}

/**
 * The server keeps nothing, so each request carries the whole shop.
 * @param {string} route
 * @param {Shop} shop
 * @param {AbortSignal} [signal]
 */
export async function post(route, shop, signal) {
  const response = await fetch(`page/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(describeShop(shop)),
    signal,
  }).catch(unreachable);
  if (!response.ok) throw new Refusal(await response.json().catch(unreachable));
  return response;
}

/**
 * @param {string} route
 * @param {Shop} shop
 * @param {AbortSignal} [signal]
 */
export async function ask(route, shop, signal) {
  const answer = await (await post(route, shop, signal)).json().catch(unreachable);
  signal?.throwIfAborted();
  return answer;
}

/**
 * Searches for the best plan, from the shop's own if it has one, and tells of each better one on the way.
 * @param {Shop} shop
 * @param {AbortSignal} signal
 * @param {(view: View) => void} onPreview
 * @returns {Promise<View>}
 */
export async function search(shop, signal, onPreview) {
  const body = /** @type {ReadableStream<BufferSource>} */ ((await post("plan", shop, signal)).body);
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (;;) {
    const chunk = await reader.read().catch(unreachable);
    signal.throwIfAborted();
    if (chunk.done) throw new Refusal({ detail: "The server stopped before it had an answer." });
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";

    // Of several plans that have arrived together, only the last is worth drawing.
    const message = lines.length > 0 ? JSON.parse(lines[lines.length - 1]) : {};
    if (message.view) return message.view;
    if (message.detail) throw new Refusal(message);
    if (message.preview) onPreview(message.preview);
  }
}

/**
 * @param {string} name
 * @param {Blob} blob
 * @returns {Promise<EncodedFile>}
 */
export function encode(name, blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const address = String(reader.result);
      resolve({ name, content: address.includes(",") ? address.slice(address.lastIndexOf(",") + 1) : "" });
    };
    reader.onerror = () => reject(new Refusal({ detail: `${name} could not be read.` }));
    reader.readAsDataURL(blob);
  });
}
