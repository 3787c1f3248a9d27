import { el } from "./dom.js";

/** @typedef {CanvasRenderingContext2D} Pen */
/** @typedef {(name: string) => string} Palette Gives the colour of a CSS variable. */

const PRINT_RATIO = 2;
const MAX_TICKS = 60;
const MAX_TEXT_LENGTH = 80;

export function isPrinting() {
  return document.documentElement.classList.contains("printing");
}

/**
 * A sharp canvas with a tooltip, redrawn when its size or the colour scheme changes. Canvas, because ten thousand
 * bars as elements would not pan smoothly, and because text drawn on one cannot be markup.
 * @param {number | (() => number)} height
 * @param {Record<string, unknown>} properties
 * @param {(pen: Pen, width: number, colour: Palette) => void} draw
 */
export function chartSurface(height, properties, draw) {
  const canvas = el("canvas", { tabIndex: 0, ...properties });
  const tip = el("div.tip", { hidden: true, role: "status" });
  const element = el("div.chart", {}, canvas, tip);
  let isPending = false;

  function fitHeight() {
    const pixels = typeof height === "number" ? height : height();
    canvas.style.height = `${pixels}px`;
    return pixels;
  }

  function paint() {
    isPending = false;
    const pixels = fitHeight();
    const width = canvas.clientWidth;
    if (width === 0) return;
    const ratio = isPrinting() ? PRINT_RATIO : devicePixelRatio;
    const size = { width: Math.round(width * ratio), height: Math.round(pixels * ratio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const pen = /** @type {Pen} */ (canvas.getContext("2d"));
    const style = getComputedStyle(canvas);
    pen.reset();
    pen.scale(ratio, ratio);
    pen.font = `12px ${style.fontFamily}`;
    pen.textBaseline = "middle";
    draw(pen, width, paletteOf(style));
  }

  function redraw() {
    if (!isPending) requestAnimationFrame(paint);
    isPending = true;
  }

  /** @param {string | null} text */
  function showTip(text, x = 0, y = 0) {
    tip.hidden = !text;
    if (!text) return;
    tip.textContent = text;
    tip.style.left = `${Math.max(0, Math.min(x + 12, canvas.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${y - tip.offsetHeight - 10}px`;
  }

  fitHeight();
  new ResizeObserver(redraw).observe(canvas);
  canvas.addEventListener("repaint", paint);
  canvas.addEventListener("blur", () => showTip(null));
  return { element, canvas, redraw, showTip };
}

/**
 * @param {CSSStyleDeclaration} style
 * @returns {Palette}
 */
function paletteOf(style) {
  const known = new Map();
  return (name) => {
    if (!known.has(name)) known.set(name, style.getPropertyValue(`--${name}`));
    return known.get(name);
  };
}

function repaintCharts() {
  document.querySelectorAll("canvas").forEach((canvas) => canvas.dispatchEvent(new Event("repaint")));
}

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintCharts);
for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () => {
    document.documentElement.classList.toggle("printing", type === "beforeprint");
    repaintCharts();
  });
}

/**
 * Round values from low to high, about so many of them.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function roundTicks(low, high, count) {
  const gap = (high - low) / count;
  const magnitude = 10 ** Math.floor(Math.log10(gap));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= gap) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.min(MAX_TICKS, Math.floor(high / step) - first + 1);
  return Array.from({ length: length > 0 ? length : 0 }, (_, i) => Number(((first + i) * step).toPrecision(15)));
}

/**
 * A number for an axis.
 * @param {number} value
 */
export function brief(value, step = 0) {
  const size = Math.abs(value);
  if (size >= 1e15) return value.toExponential(2);
  const isCompact = size >= 1e4 && (step === 0 || step >= size / 1000);
  const text = isCompact
    ? value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: step ? 4 : 3 })
    : value.toLocaleString("en", { maximumFractionDigits: step ? 6 : 2 });
  return text.replace("-", "−");
}

/**
 * Draws text, cut short to a width.
 * @param {Pen} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {{ colour: string, align?: CanvasTextAlign, width?: number }} style
 */
export function writeText(pen, text, x, y, { colour, align = "left", width = Infinity }) {
  let shown = text.slice(0, MAX_TEXT_LENGTH);
  while (shown.length > 1 && pen.measureText(shown).width > width) shown = `${shown.slice(0, -2)}…`;
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.fillText(shown, x, y);
}

/**
 * @param {Pen} pen
 * @param {number[][]} points
 * @param {string} colour
 * @param {number[]} dash
 */
export function strokeLine(pen, points, colour, width = 1, dash = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.lineJoin = "round";
  pen.setLineDash(dash);
  pen.beginPath();
  points.forEach(([x, y]) => pen.lineTo(x, y));
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * Diagonal stripes on nothing.
 * @param {Pen} pen
 * @param {string} colour
 */
export function hatching(pen, colour) {
  const size = 8;
  const tile = el("canvas", { width: size, height: size });
  for (const shift of [-size, 0, size]) {
    const ends = [
      [shift - 1, size + 1],
      [shift + size + 1, -1],
    ];
    strokeLine(/** @type {Pen} */ (tile.getContext("2d")), ends, colour, 2);
  }
  return /** @type {CanvasPattern} */ (pen.createPattern(tile, "repeat"));
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}
