/** Makes an element. Strings become text nodes, so a user's text can never be markup. */
export function el(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (/^(aria-|data-|role$|list$)/.test(key)) element.setAttribute(key, value);
    else element[key] = value;
  }
  return fill(element, children);
}

/** Replaces an element's children, leaving out those that are false or missing. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function button(label, onclick, properties = {}) {
  return el("button", { type: "button", onclick, ...properties }, label);
}

export function swatch(agent) {
  const mark = el("span.swatch");
  mark.style.background = `var(--agent${agent % 8})`;
  return mark;
}

/** A table that scrolls by itself. A header that starts with > stands over numbers. */
export function scrollingTable(label, headers, body) {
  const head = el(
    "tr",
    {},
    headers
      .filter(Boolean)
      .map((header) => el(header[0] === ">" ? "th.number" : "th", { scope: "col" }, header.replace(/^>/, ""))),
  );
  return el(
    "div.scroll",
    { tabIndex: 0, role: "group", "aria-label": label },
    el("table", {}, el("thead", {}, head), body),
  );
}

export function notes(texts) {
  return (
    texts.length > 0 &&
    el(
      "ul.notes.small",
      {},
      texts.map((text) => el("li", {}, text)),
    )
  );
}
