/** @import { Palette, Pen } from "../common/canvas.js" */
/** @import { GanttScene } from "./gantt-scene.js" */
import { chartSurface, writeText } from "../common/canvas.js";

const HEIGHT = 26;

/**
 * The whole plan as a strip under the Gantt chart, with late work standing taller. It is the chart's scroll bar too.
 * @param {() => GanttScene | null} sceneOf
 * @param {() => void} onLook
 */
export function ganttOverview(sceneOf, onLook) {
  /** @type {{ scene: GanttScene, work: Uint8Array, late: Uint8Array } | null} */
  let strip = null;

  /**
   * Which pixels have work, and which have late work. Panning changes neither.
   * @param {GanttScene} scene
   * @param {number} pixels
   */
  function stripOf(scene, pixels) {
    if (strip?.scene === scene && strip.work.length === pixels) return strip;
    const made = { scene, work: new Uint8Array(pixels), late: new Uint8Array(pixels) };
    const scale = pixels / (scene.last - scene.first);
    scene.starts.forEach((start, row) => {
      const from = Math.floor((start - scene.first) * scale);
      const to = Math.max(from + 1, Math.round((scene.ends[row] - scene.first) * scale));
      (scene.index.delays[row] ? made.late : made.work).fill(1, from, to);
    });
    strip = made;
    return made;
  }

  /**
   * @param {Pen} pen
   * @param {number} width
   * @param {Palette} colour
   */
  function draw(pen, width, colour) {
    const scene = sceneOf();
    if (!scene) return;
    const pixels = Math.max(1, Math.floor(width - scene.left - 1));
    const { work, late } = stripOf(scene, pixels);
    writeText(pen, "All", 2, HEIGHT / 2, { colour: colour("muted") });
    pen.translate(scene.left, 0);
    pen.fillStyle = colour("work");
    work.forEach((isSet, x) => isSet && pen.fillRect(x, 10, 1, HEIGHT - 20));
    pen.fillStyle = colour("late");
    late.forEach((isSet, x) => isSet && pen.fillRect(x, 5, 1, HEIGHT - 10));
    const scale = pixels / (scene.last - scene.first);
    pen.strokeStyle = colour("accent");
    pen.lineWidth = 1.5;
    pen.beginPath();
    pen.roundRect((scene.from - scene.first) * scale + 1, 1, Math.max(4, scene.span * scale - 2), HEIGHT - 2, 4);
    pen.stroke();
  }

  const surface = chartSurface(HEIGHT, { "aria-hidden": true, tabIndex: -1 }, draw);
  const { canvas } = surface;

  /** @param {PointerEvent} event */
  function lookAtPointer(event) {
    const scene = sceneOf();
    if (!scene || !event.buttons) return;
    canvas.setPointerCapture(event.pointerId);
    const share = (event.offsetX - scene.left) / (canvas.clientWidth - scene.left);
    scene.look(scene.first + share * (scene.last - scene.first) - scene.span / 2, scene.span);
    onLook();
  }

  surface.element.classList.add("overview", "controls");
  canvas.onpointerdown = lookAtPointer;
  canvas.onpointermove = lookAtPointer;
  return surface;
}
