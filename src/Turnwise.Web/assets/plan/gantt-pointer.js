/** @import { Gantt } from "./gantt.js" */
/** @import { GanttScene } from "./gantt-scene.js" */
import { clamp } from "../common/canvas.js";
import { MINUTE, showTime } from "../common/format.js";

/** A press that moves fewer pixels is a click. */
const DRAG_THRESHOLD = 4;
/** Within so many pixels of an edge, a dragged job scrolls the chart. */
const EDGE = 24;
const EDGE_STEP = 12;
const SNAP_MINUTES = 5;

/** @typedef {{ x: number, y: number, row: number | undefined, grip: number, hasMoved: boolean }} Press */

/**
 * The Gantt chart under a mouse or a finger: point to read, click to select, drag a job to move it or all else to pan.
 */
export class GanttPointer {
  /** @type {Press | null} */
  #press = null;
  #gantt;

  /** @param {Gantt} gantt */
  constructor(gantt) {
    this.#gantt = gantt;
    const { canvas } = gantt.surface;
    canvas.onpointerdown = this.#withScene(this.#down);
    canvas.onpointermove = this.#withScene(this.#move);
    canvas.onpointerup = this.#withScene(this.#up);
    canvas.onpointercancel = () => this.cancel();
    canvas.onpointerleave = () => gantt.showTip(null);
    canvas.addEventListener("wheel", this.#withScene(this.#wheel), { passive: false });
  }

  cancel() {
    this.#press = null;
    this.#gantt.drag = null;
    this.#gantt.showTip(null);
    this.#gantt.redraw();
  }

  /**
   * @template {Event} E
   * @param {(event: E, scene: GanttScene) => void} handle
   * @returns {(event: E) => void}
   */
  #withScene(handle) {
    return (event) => {
      if (this.#gantt.scene) handle.call(this, event, this.#gantt.scene);
    };
  }

  /**
   * @param {PointerEvent} event
   * @param {GanttScene} scene
   */
  #down(event, scene) {
    if (event.button !== 0) return;
    const { offsetX: x, offsetY: y } = event;
    const row = scene.rowAt(x, y);
    const grip = row === undefined ? 0 : scene.positionAt(x) - scene.starts[row];
    this.#press = { x, y, row, grip, hasMoved: false };
    this.#gantt.surface.canvas.setPointerCapture(event.pointerId);
  }

  /**
   * @param {PointerEvent} event
   * @param {GanttScene} scene
   */
  #move(event, scene) {
    const press = this.#press;
    if (!press) {
      this.#hover(event, scene);
      return;
    }
    press.hasMoved ||= Math.hypot(event.offsetX - press.x, event.offsetY - press.y) > DRAG_THRESHOLD;
    if (!press.hasMoved) return;
    if (press.row !== undefined && this.#isMovable(press.row, event, scene)) {
      this.#dragJob(press.row, press.grip, event, scene);
    } else {
      scene.pan(press.x - event.offsetX);
      this.#gantt.scroller.scrollTop += press.y - event.offsetY;
      press.x = event.offsetX;
      press.y = event.offsetY;
      this.#gantt.showTip(null);
    }
    this.#gantt.redraw();
  }

  /**
   * @param {PointerEvent} event
   * @param {GanttScene} scene
   */
  #hover(event, scene) {
    const row = scene.rowAt(event.offsetX, event.offsetY);
    const isMovable = row !== undefined && this.#isMovable(row, event, scene);
    this.#gantt.surface.canvas.style.cursor = isMovable ? "move" : "grab";
    this.#gantt.describe(row);
  }

  /**
   * A finger moves only the selected job, since a full lane leaves it nothing else to pan by.
   * @param {number} row
   * @param {PointerEvent} event
   * @param {GanttScene} scene
   */
  #isMovable(row, event, { index }) {
    const { actions, marks } = this.#gantt;
    const isMeant = event.pointerType !== "touch" || index.name(row) === marks.selected;
    return Boolean(actions.drop) && index.isJob(row) && isMeant && !event.shiftKey;
  }

  /**
   * @param {number} row
   * @param {number} grip
   * @param {PointerEvent} event
   * @param {GanttScene} scene
   */
  #dragJob(row, grip, { offsetX: x, offsetY: y }, scene) {
    if (x > scene.right - EDGE) scene.pan(EDGE_STEP);
    if (x < scene.left) scene.pan(-EDGE_STEP);
    if (y > scene.height) this.#gantt.scroller.scrollTop += EDGE_STEP;
    if (y < EDGE) this.#gantt.scroller.scrollTop -= EDGE_STEP;

    const pointed = scene.laneAt(clamp(y, 0, scene.height - 1));
    const { machine } = scene.lanes[pointed];
    const lane = machine === null ? scene.laneOfRow[row] : pointed;
    const isAllowed = machine === null || scene.index.allowedMachines(row).includes(machine);
    const position = Math.max(scene.first, scene.positionAt(x) - grip);
    this.#gantt.drag = { row, lane, position, isAllowed };
    const where = isAllowed ? showTime(scene.view, timeAt(position, scene)) : `Cannot run on ${scene.lanes[lane].name}`;
    this.#gantt.showTip(`${scene.index.name(row)}\n${where}`, scene.x(position), scene.top(lane));
  }

  /**
   * @param {PointerEvent} _event
   * @param {GanttScene} scene
   */
  #up(_event, scene) {
    const press = this.#press;
    const { drag, actions } = this.#gantt;
    this.cancel();
    if (drag) {
      const name = scene.index.name(drag.row);
      const machine = scene.lanes[drag.lane].machine ?? scene.view.schedule.machine[drag.row];
      actions.select(name);
      actions.drop?.(name, machine, timeAt(drag.position, scene));
    } else if (press && !press.hasMoved) {
      actions.select(press.row !== undefined && scene.index.isJob(press.row) ? scene.index.name(press.row) : null);
    }
  }

  /**
   * A plain wheel keeps scrolling the lanes and the page. A pinch arrives as a wheel with Ctrl.
   * @param {WheelEvent} event
   * @param {GanttScene} scene
   */
  #wheel(event, scene) {
    const isZoom = event.ctrlKey || event.metaKey;
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (!isZoom && !isSideways) return;
    event.preventDefault();
    if (isZoom) scene.zoom(Math.exp(clamp(event.deltaY, -50, 50) / 120), scene.positionAt(event.offsetX));
    else scene.pan(event.deltaX || event.deltaY);
    this.#gantt.showTip(null);
    this.#gantt.redraw();
  }
}

/**
 * A round time near a position.
 * @param {number} position
 * @param {GanttScene} scene
 */
function timeAt(position, scene) {
  const pixel = scene.span / (scene.right - scene.left);
  const step = scene.view.dated ? SNAP_MINUTES * MINUTE : 10 ** Math.ceil(Math.log10(pixel));
  return Number((Math.round(scene.axis.timeOf(position) / step) * step).toPrecision(15));
}
