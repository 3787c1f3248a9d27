/** @typedef {Node | string | number | false | null | undefined | Children} Child */
/** @typedef {Child[]} Children */

/**
 * @template {string} Tag
 * @typedef {Tag extends `${infer Name}.${string}` ? Name : Tag} TagName
 */

/**
 * @template {string} Tag
 * @typedef {HTMLElementTagNameMap[TagName<Tag> & keyof HTMLElementTagNameMap]} ElementOf
 */

const ATTRIBUTES = /^(aria-|data-|role$|list$)/;

/**
 * Makes an element from a tag with classes, such as "td.number". Strings become text nodes, so a user's text can never
 * be markup.
 * @template {string} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @param {Children} children
 * @returns {ElementOf<Tag>}
 */
export function el(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (ATTRIBUTES.test(key)) element.setAttribute(key, String(value));
    else Reflect.set(element, key, value);
  }
  fill(element, children);
  return /** @type {ElementOf<Tag>} */ (element);
}

/**
 * Replaces an element's children, leaving out those that are false or missing.
 * @param {Element} element
 * @param {Children} children
 */
export function fill(element, ...children) {
  const fragment = document.createDocumentFragment();
  append(fragment, children);
  element.replaceChildren(fragment);
}

/**
 * @param {DocumentFragment} fragment
 * @param {Child} child
 */
function append(fragment, child) {
  if (Array.isArray(child)) child.forEach((inner) => append(fragment, inner));
  else if (child instanceof Node) fragment.append(child);
  else if (child || child === 0) fragment.append(String(child));
}

/**
 * As `fill`, and the focus goes to the new control with the same `data-key`.
 * @param {Element} element
 * @param {Children} children
 */
export function refill(element, ...children) {
  const focused = document.activeElement;
  const key = element.contains(focused) ? focused?.getAttribute("data-key") : null;
  fill(element, children);
  const successor = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}

/** @param {string} id One that the document has. */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {Child} label
 * @param {() => unknown} action
 * @param {Record<string, unknown>} properties
 */
export function button(label, action, properties = {}) {
  const key = typeof label === "string" ? { "data-key": label } : {};
  return el("button", { type: "button", onclick: () => void action(), ...key, ...properties }, label);
}

/**
 * @param {Iterable<[string, string]>} choices Each value with its text.
 * @param {string} value
 * @param {Record<string, unknown>} properties
 */
export function menu(choices, value, properties = {}) {
  const options = [...choices].map(([key, text]) => el("option", { value: key, selected: key === value }, text));
  return el("select", properties, options);
}

/**
 * @param {string} label
 * @param {HTMLElement} input
 */
export function labelled(label, input) {
  return el("div.field", {}, el("label", {}, el("span", {}, label), input));
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 * @param {Record<string, unknown>} properties
 */
export function checkbox(label, checked, onChange, properties = {}) {
  const box = el("input", { type: "checkbox", checked, "data-key": label, ...properties });
  box.oninput = () => onChange(box.checked);
  return el("div.field.check", {}, el("label", {}, box, label));
}

/**
 * A table that scrolls by itself.
 * @param {string} label
 * @param {(string | false | HTMLElement)[]} headers A text that starts with > stands over numbers.
 * @param {Child} rows
 */
export function table(label, headers, rows) {
  const head = el("thead", {}, el("tr", {}, headers.map(headerCell)));
  const whole = el("table", {}, head, el("tbody", {}, rows));
  return el("div.scroll", { tabIndex: 0, role: "group", "aria-label": label }, whole);
}

/** @param {string | false | HTMLElement} header */
function headerCell(header) {
  if (typeof header !== "string") return header;
  return el(header.startsWith(">") ? "th.number" : "th", { scope: "col" }, header.replace(/^>/, ""));
}

/** @param {Child[]} items */
export function notes(items) {
  const listed = items.map((item) => el("li", {}, item));
  return items.length > 0 && el("ul.notes", {}, listed);
}
