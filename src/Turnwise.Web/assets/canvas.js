import { el } from "./dom.js";

/**
 * A sharp canvas with a tooltip, redrawn when its size or the colour scheme changes. Canvas, because ten thousand
 * bars as elements would not pan smoothly, and because text drawn on one cannot be markup.
 */
export function chartSurface(height, properties, draw) {
  const canvas = el("canvas", { tabIndex: 0, ...properties });
  const tip = el("div.tip", { hidden: true, role: "status" });
  const element = el("div.chart", {}, canvas, tip);
  canvas.style.height = `${height}px`;
  let pending = false;

  function paint() {
    pending = false;
    const width = canvas.clientWidth;
    if (width === 0) return;
    const ratio = Math.max(2, devicePixelRatio);
    if (canvas.width !== Math.round(width * ratio))
      Object.assign(canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
    const pen = canvas.getContext("2d");
    const style = getComputedStyle(canvas);
    const colours = new Map();
    pen.reset();
    pen.scale(ratio, ratio);
    Object.assign(pen, { font: `12px ${style.fontFamily}`, textBaseline: "middle" });
    draw(pen, width, (name) => colours.get(name) ?? colours.set(name, style.getPropertyValue(`--${name}`)).get(name));
  }

  function redraw() {
    if (!pending) requestAnimationFrame(paint);
    pending = true;
  }

  function showTip(text, x = 0, y = 0) {
    tip.hidden = !text;
    tip.textContent = text ?? "";
    tip.style.left = `${Math.max(0, Math.min(x + 12, canvas.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${y - tip.offsetHeight - 10}px`;
  }

  new ResizeObserver(redraw).observe(canvas);
  canvas.addEventListener("repaint", paint);
  canvas.addEventListener("blur", () => showTip(null));
  return { element, canvas, redraw, showTip };
}

function repaintCharts(printing) {
  document.documentElement.classList.toggle("printing", printing);
  document
    .querySelectorAll("canvas, [data-repaints]")
    .forEach((element) => element.dispatchEvent(new Event("repaint")));
}

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => repaintCharts(false));
addEventListener("beforeprint", () => repaintCharts(true));
addEventListener("afterprint", () => repaintCharts(false));

/** Round values from low to high, about so many of them. */
export function roundTicks(
  low,
  high,
  count,
  steps = [1, 2, 5, 10].map((step) => step * 10 ** Math.floor(Math.log10((high - low) / count))),
) {
  const step = steps.find((size) => size >= (high - low) / count) ?? steps.at(-1);
  const first = Math.ceil(low / step);
  const length = Math.min(60, Math.floor(high / step) - first + 1);
  return Array.from({ length: length > 0 ? length : 0 }, (_, i) => Number(((first + i) * step).toPrecision(15)));
}

/** A number for an axis. */
export function brief(value, step = 0) {
  if (Math.abs(value) >= 1e15) return value.toExponential(2);
  const compact = Math.abs(value) >= 1e4 && (step === 0 || step >= Math.abs(value) / 1000);
  return value
    .toLocaleString(
      "en",
      compact
        ? { notation: "compact", maximumSignificantDigits: step ? 4 : 3 }
        : { maximumFractionDigits: step ? 6 : 2 },
    )
    .replace("-", "−");
}

/** Draws text, cut short to a width. */
export function writeText(pen, text, x, y, { colour, align = "left", width = Infinity }) {
  let shown = text.slice(0, 80);
  while (shown.length > 1 && pen.measureText(shown).width > width) shown = `${shown.slice(0, -2)}…`;
  Object.assign(pen, { fillStyle: colour, textAlign: align });
  pen.fillText(shown, x, y);
}

export function strokeLine(pen, points, colour, width = 1, dash = []) {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineJoin: "round" });
  pen.setLineDash(dash);
  pen.beginPath();
  points.forEach(([x, y]) => pen.lineTo(x, y));
  pen.stroke();
  pen.setLineDash([]);
}
