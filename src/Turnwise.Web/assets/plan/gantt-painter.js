/** @import { Palette, Pen } from "../common/canvas.js" */
/** @import { Time } from "../common/types.js" */
/** @import { GanttScene } from "./gantt-scene.js" */
import { hatching, strokeLine, writeText } from "../common/canvas.js";
import { AXIS_HEIGHT } from "./gantt-scene.js";
import { CHANGEOVER } from "./plan-index.js";

/**
 * What the chart points out.
 * @typedef {object} Marks
 * @property {string | null} selected A job's name.
 * @property {string | null} customer The others' bars are faint.
 * @property {Set<string>} locked
 * @property {Set<string>} frozen
 * @property {{ machine: number, from: Time, to: Time }[]} downtime
 */

/** @typedef {{ row: number, lane: number, position: number, isAllowed: boolean }} Drag */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

const MAX_NAME_WIDTH = 150;
const MIN_LABEL_WIDTH = 12;
const MIN_LABEL_HEIGHT = 12;
const FAINT = 0.22;
/** How much closed time covers a job that pauses for it. Its name must stay readable. */
const PAUSED = 0.42;

/** Draws one frame of the Gantt chart. Only the lanes and bars in sight cost any time. */
export class GanttPainter {
  /**
   * @param {Pen} pen
   * @param {Palette} colour
   * @param {GanttScene} scene
   * @param {Marks} marks
   */
  constructor(pen, colour, scene, marks) {
    this.pen = pen;
    this.colour = colour;
    this.scene = scene;
    this.marks = marks;
    this.stripes = hatching(pen, colour("late-stripe"));
    this.lanes = [...scene.lanes.keys()].slice(scene.laneAt(AXIS_HEIGHT), scene.laneAt(scene.height) + 1);
  }

  /**
   * @param {number} width
   * @param {Drag | null} drag
   */
  paint(width, drag) {
    const { pen, scene } = this;
    const longest = scene.lanes.reduce((most, { name }) => (name.length > most.length ? name : most), "");
    scene.left = Math.round(Math.min(width / 4, MAX_NAME_WIDTH, 16 + pen.measureText(longest).width));
    scene.right = width - 1;
    this.#drawAxis();
    this.#clip(0, width);
    this.lanes.forEach((lane) => this.#drawName(lane));
    this.#clip(scene.left, width);
    this.lanes.forEach((lane) => this.#drawLane(lane));
    this.#drawSelection();
    if (drag) this.#drawDrag(drag);
  }

  /**
   * @param {number} left
   * @param {number} right
   */
  #clip(left, right) {
    this.pen.beginPath();
    this.pen.rect(left, AXIS_HEIGHT, right - left, this.scene.height);
    this.pen.clip();
  }

  #drawAxis() {
    const { pen, colour, scene } = this;
    for (const { at, text, strong } of scene.ticks()) {
      const x = Math.round(scene.x(at));
      pen.fillStyle = colour(strong ? "grid" : "line");
      pen.fillRect(x, strong ? 4 : AXIS_HEIGHT - 6, 1, scene.height);
      const fits = x + 4 + pen.measureText(text).width < scene.right;
      if (fits) writeText(pen, text, x + 4, 12, { colour: colour(strong ? "text" : "muted") });
    }
  }

  /** @param {number} lane */
  #drawName(lane) {
    const { pen, colour, scene } = this;
    const { name } = scene.lanes[lane];
    if (name === "" || scene.laneHeight < MIN_LABEL_HEIGHT) return;
    pen.fillStyle = colour("line");
    pen.fillRect(0, scene.top(lane), scene.right, 1);
    writeText(pen, name, 2, scene.top(lane) + scene.laneHeight / 2, { colour: colour("text"), width: scene.left - 8 });
  }

  /** @param {number} lane */
  #drawLane(lane) {
    const { scene } = this;
    const labelled = [];
    this.#drawClosed(lane, 1);
    const drawnTo = { stop: -Infinity, late: -Infinity, onTime: -Infinity };
    for (const row of scene.lanes[lane].rows) {
      if (scene.starts[row] > scene.to) break;
      if (scene.ends[row] < scene.from) continue;

      // A bar that would land on pixels already painted is skipped, so the work follows the width and not the list.
      const box = scene.box(row);
      const kind = this.#kindOf(row);
      const covered = kind === "onTime" ? Math.max(drawnTo.onTime, drawnTo.late) : drawnTo[kind];
      if (scene.x(scene.ends[row]) < covered) continue;
      drawnTo[kind] = box.x + box.width;
      if (kind === "stop") this.#drawStop(row, box);
      else this.#drawJob(row, box);
      if (kind !== "stop" && box.width >= MIN_LABEL_WIDTH / 2) labelled.push(row);
    }
    this.#drawClosed(lane, PAUSED);
    this.#drawDowntime(lane);
    labelled.forEach((row) => this.#drawLabel(row));
    this.pen.globalAlpha = 1;
  }

  /** @param {number} row */
  #kindOf(row) {
    if (!this.scene.index.isJob(row)) return "stop";
    return this.scene.index.delays[row] ? "late" : "onTime";
  }

  /** @param {number} row */
  #fade(row) {
    const { customer } = this.marks;
    this.pen.globalAlpha = customer === null || customer === this.scene.index.customer(row) ? 1 : FAINT;
  }

  /**
   * @param {number} row
   * @param {Box} box
   */
  #drawStop(row, { x, y, width, height }) {
    const thickness = this.scene.view.schedule.job[row] === CHANGEOVER ? Math.min(3, height) : height / 2;
    this.#fade(row);
    this.pen.fillStyle = this.colour("stop");
    this.pen.fillRect(x, y + (height - thickness) / 2, width, thickness);
  }

  /**
   * @param {number} row
   * @param {Box} box
   */
  #drawJob(row, { x, y, width, height }) {
    const { pen, colour } = this;
    const isLate = this.#kindOf(row) === "late";
    this.#fade(row);
    pen.fillStyle = colour(isLate ? "late" : "work");
    pen.fillRect(x, y, width, height);
    if (isLate) {
      pen.fillStyle = this.stripes;
      pen.fillRect(x, y, width, height);
    }
    if (this.marks.frozen.has(this.scene.index.name(row))) {
      pen.fillStyle = colour("accent");
      pen.fillRect(x, y + height - 3, width + 1, 3);
    }
  }

  /**
   * @param {number} lane
   * @param {number} opacity
   */
  #drawClosed(lane, opacity) {
    const { pen, colour, scene } = this;
    const { machine } = scene.lanes[lane];
    const closed = machine === null ? scene.axis.closed : scene.calendars[scene.view.machines[machine].calendar];
    const top = scene.top(lane) + 1;
    pen.globalAlpha = opacity;
    pen.fillStyle = colour("closed");
    for (let i = 0; i < closed.length && closed[i] < scene.to; i += 2) {
      const x = scene.x(closed[i]);
      const width = scene.x(closed[i + 1]) - x;
      if (x + width > scene.left && width > 0.7) pen.fillRect(x, top, width, scene.laneHeight - 1);
    }
    pen.globalAlpha = 1;
  }

  /** @param {number} lane */
  #drawDowntime(lane) {
    const { pen, colour, scene } = this;
    const { machine } = scene.lanes[lane];
    const top = scene.top(lane) + 1;
    for (const { from, to } of this.marks.downtime.filter((down) => down.machine === machine)) {
      const x = scene.x(scene.place(from));
      pen.fillStyle = hatching(pen, colour("warn"));
      pen.fillRect(x, top, Math.max(2, scene.x(scene.place(to)) - x), scene.laneHeight - 1);
    }
  }

  /** @param {number} row */
  #drawLabel(row) {
    const { pen, scene } = this;
    const box = scene.box(row);
    const name = scene.index.name(row);
    const isLate = this.#kindOf(row) === "late";
    const style = { colour: this.colour(isLate ? "on-late" : "on-work") };
    const x = Math.max(box.x, scene.left);
    const room = Math.min(box.x + box.width, scene.right) - x;
    const middle = box.y + box.height / 2 + 0.5;
    this.#fade(row);
    if (this.marks.locked.has(name)) this.#drawLock(box);
    if (box.height < MIN_LABEL_HEIGHT) return;

    const text = isLate ? `! ${name}` : name;
    if (room >= 2 * MIN_LABEL_WIDTH && pen.measureText(text).width + 6 <= room) {
      writeText(pen, text, x + 4, middle, style);
    } else if (scene.isTall && room >= MIN_LABEL_WIDTH) {
      pen.save();
      pen.translate(x + room / 2 + 0.5, box.y + box.height - 6);
      pen.rotate(-Math.PI / 2);
      writeText(pen, text, 0, 0, { ...style, width: box.height - 10 });
      pen.restore();
    } else if (isLate) {
      writeText(pen, "!", x + room / 2, middle, { ...style, align: "center" });
    }
  }

  /** @param {Box} box */
  #drawLock({ x, y, width, height }) {
    const { pen } = this;
    const centre = x + width - Math.min(6, width / 2);
    pen.strokeStyle = this.colour("text");
    pen.fillStyle = this.colour("text");
    pen.lineWidth = 1.5;
    pen.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
    pen.beginPath();
    pen.arc(centre, y - 1, 2.6, Math.PI, 0);
    pen.stroke();
    pen.fillRect(centre - 4.5, y - 1, 9, 7);
  }

  /** Outlines the selected job and its order's other steps, and shows when they are due. */
  #drawSelection() {
    const { pen, colour, scene } = this;
    const { index } = scene;
    const selected = index.rowOfName.get(this.marks.selected ?? "");
    if (selected === undefined) return;
    const order = index.order(selected);
    for (const row of this.lanes.flatMap((lane) => scene.lanes[lane].rows)) {
      if (index.order(row) !== order) continue;
      const { x, y, width, height } = scene.box(row);
      pen.strokeStyle = colour("card");
      pen.lineWidth = row === selected ? 6 : 4;
      pen.strokeRect(x - 1, y - 1, width + 2, height + 2);
      pen.strokeStyle = colour("accent");
      pen.lineWidth = row === selected ? 3 : 1.5;
      pen.strokeRect(x - 1, y - 1, width + 2, height + 2);
    }
    const due = index.due(selected);
    if (due !== null) this.#drawRule(scene.x(scene.place(due)), "Due", colour("text"));
  }

  /**
   * A line down the chart, with a flag.
   * @param {number} x
   * @param {string} text
   * @param {string} ink
   */
  #drawRule(x, text, ink) {
    const { pen, scene } = this;
    const ends = [AXIS_HEIGHT, scene.height].map((y) => [x, y]);
    strokeLine(pen, ends, ink, 1.5, [4, 3]);
    const width = pen.measureText(text).width + 8;
    pen.fillStyle = ink;
    pen.fillRect(x, AXIS_HEIGHT, width, 15);
    writeText(pen, text, x + 4, AXIS_HEIGHT + 8, { colour: this.colour("card") });
  }

  /** @param {Drag} drag */
  #drawDrag({ row, lane, position, isAllowed }) {
    const { pen, colour, scene } = this;
    const allowed = scene.index.allowedMachines(row);
    pen.globalAlpha = 0.7;
    pen.fillStyle = colour("card");
    for (const other of this.lanes) {
      const { machine } = scene.lanes[other];
      if (machine !== null && !allowed.includes(machine))
        pen.fillRect(0, scene.top(other), scene.right, scene.laneHeight);
    }
    const box = scene.box(row, lane);
    pen.fillStyle = colour(isAllowed ? "accent" : "stop");
    pen.fillRect(scene.x(position), box.y, Math.max(3, box.width), box.height);
    pen.globalAlpha = 1;
  }
}
