/** @import { Palette, Pen } from "../common/canvas.js" */
/** @import { PlannedView, Time } from "../common/types.js" */
/** @import { Direction } from "./gantt-keys.js" */
/** @import { Grouping } from "./gantt-lanes.js" */
/** @import { Drag, Marks } from "./gantt-painter.js" */
import { chartSurface, clamp, isPrinting } from "../common/canvas.js";
import { button, el, fill, menu } from "../common/dom.js";
import { pressKey } from "./gantt-keys.js";
import { ganttOverview } from "./gantt-overview.js";
import { GanttPainter } from "./gantt-painter.js";
import { GanttPointer } from "./gantt-pointer.js";
import { AXIS_HEIGHT, GanttScene } from "./gantt-scene.js";
import { hasDueDates } from "./order-columns.js";
import { CHANGEOVER, MAINTENANCE } from "./plan-index.js";

/**
 * What the chart asks of its owner. A chart that is only read has just the first.
 * @typedef {object} GanttActions
 * @property {(job: string | null) => void} select
 * @property {(job: string, machine: number, start: Time) => void} [drop]
 * @property {(job: string, direction: Direction) => void} [nudge]
 * @property {(job: string, key: string) => boolean} [command] Says whether it knew the key.
 */

const READING_HELP = "Gantt chart. The arrow keys go from job to job; plus and minus zoom.";
const EDITING_HELP = "Shift and an arrow key moves the job, L locks it, D marks it done, and Enter goes to its form.";
const NARROWEST = 300;

/** A plan as bars in lanes. It keeps its place and its scale when it is given another plan. */
export class Gantt {
  /** @type {GanttScene | null} */
  scene = null;
  /** @type {Drag | null} */
  drag = null;
  /** @type {Marks} */
  marks = { selected: null, customer: null, locked: new Set(), frozen: new Set(), downtime: [] };
  /** @type {Grouping} */
  #grouping = "machines";
  #legend = el("div.row.legend");
  #lanes = el("div");
  #tip = el("div.tip", { hidden: true, role: "status" });
  #overview = ganttOverview(
    () => this.scene,
    () => this.redraw(),
  );
  #pointer;

  /** @param {GanttActions} actions */
  constructor(actions) {
    this.actions = actions;
    const help = actions.drop ? `${READING_HELP} ${EDITING_HELP}` : READING_HELP;
    this.surface = chartSurface(
      () => this.scene?.height ?? 0,
      { role: "application", "aria-label": help },
      (pen, width, colour) => this.#draw(pen, width, colour),
    );
    this.#lanes.append(this.surface.element);
    this.scroller = el("div.lanes", { onscroll: () => this.redraw() }, this.#lanes);
    this.surface.canvas.onkeydown = (event) => this.#press(event);
    this.#pointer = new GanttPointer(this);
    this.chart = el("div.gantt-chart", {}, this.scroller, this.#overview.element, this.#tip);
    this.tools = el("div.row.controls");
    const head = el("div.row.spread", {}, this.#viewControls(), this.tools);
    this.element = el("section.card.gantt", { "aria-label": "The plan over time" }, head, this.chart, this.#legend);
  }

  /**
   * @param {PlannedView} view
   * @param {Omit<Marks, "frozen">} marks
   */
  show(view, marks) {
    const fixed = view.jobs.fixed.map((job) => view.jobs.name[job]);
    const frozen = new Set(view.schedule.changes?.frozen);
    this.marks = { ...marks, locked: new Set([...marks.locked, ...fixed]), frozen };
    if (view !== this.scene?.view) this.#stage(view);
    this.#showLegend(view);
    this.redraw();
  }

  /** The next plan is of another list, and opens at its own start. */
  forget() {
    this.scene = null;
  }

  redraw() {
    this.surface.redraw();
    this.#overview.redraw();
  }

  /** Brings the selected job into sight. */
  reveal() {
    const { scene, scroller } = this;
    const row = scene?.index.rowOfName.get(this.marks.selected ?? "");
    if (!scene || row === undefined) return;
    const isHidden = scene.ends[row] <= scene.from || scene.starts[row] >= scene.to;
    if (isHidden) scene.look(scene.starts[row] - scene.span / 2, scene.span);
    const top = scene.laneOfRow[row] * scene.laneHeight;
    scroller.scrollTop = clamp(scroller.scrollTop, top + scene.laneHeight + AXIS_HEIGHT - scene.height, top);
    scene.scrollTop = scroller.scrollTop;
    this.redraw();
  }

  /** @param {number | undefined} row */
  describe(row) {
    if (!this.scene || row === undefined) {
      this.showTip(null);
      return;
    }
    const { x, y } = this.scene.box(row);
    this.showTip(this.scene.index.describe(row).join("\n"), Math.max(x, this.scene.left), y);
  }

  /**
   * The tip lies outside the scrolling lanes, which would cut it off.
   * @param {string | null} text
   */
  showTip(text, x = 0, y = 0) {
    const tip = this.#tip;
    tip.hidden = !text;
    if (!text) return;
    if (tip.textContent !== text) tip.textContent = text;
    tip.style.left = `${clamp(x, 0, this.chart.clientWidth - tip.offsetWidth)}px`;
    tip.style.top = `${y - tip.offsetHeight - 6}px`;
  }

  /** @param {PlannedView} view */
  #stage(view) {
    const scene = new GanttScene(view, this.#grouping);
    if (this.scene?.view.dated === view.dated) scene.lookLike(this.scene);
    else scene.lookAtStart(Math.max(NARROWEST, this.chart.clientWidth));
    this.scene = scene;
    this.#lanes.style.height = `${scene.wholeHeight}px`;
    this.scroller.style.height = `${scene.height}px`;
    this.#pointer.cancel();
  }

  /**
   * @param {Pen} pen
   * @param {number} width
   * @param {Palette} colour
   */
  #draw(pen, width, colour) {
    if (!this.scene) return;
    const scene = isPrinting() ? new GanttScene(this.scene.view, this.#grouping) : this.scene;
    scene.scrollTop = isPrinting() ? 0 : this.scroller.scrollTop;
    new GanttPainter(pen, colour, scene, this.marks).paint(width, this.drag);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.scene || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape") {
      if (!this.drag) this.actions.select(null);
      this.#pointer.cancel();
    } else if (pressKey(event, this, this.scene)) {
      event.preventDefault();
      this.redraw();
    }
  }

  #viewControls() {
    const groupings = Object.entries({ machines: "Lanes: machines", customers: "Lanes: customers" });
    const grouping = menu(groupings, this.#grouping, { ariaLabel: "Lanes" });
    grouping.oninput = () => {
      this.#grouping = /** @type {Grouping} */ (grouping.value);
      if (this.scene) this.#stage(this.scene.view);
    };
    const zoom = (/** @type {number} */ factor) => () => {
      this.scene?.zoom(factor, this.scene.from === this.scene.first ? this.scene.first : undefined);
      this.redraw();
    };
    const zooms = [
      button("−", zoom(2), { ariaLabel: "Zoom out" }),
      button("+", zoom(0.5), { ariaLabel: "Zoom in" }),
      button("Whole plan", zoom(Number.MAX_SAFE_INTEGER)),
    ];
    return el("div.row.controls", {}, grouping, el("div.joined", {}, zooms));
  }

  /** @param {PlannedView} view */
  #showLegend(view) {
    const { schedule, calendars, closed } = view;
    const key = (/** @type {string} */ kind, /** @type {string} */ text) =>
      el("span", {}, el(`span.key.${kind}`), text);
    fill(
      this.#legend,
      hasDueDates(view) ? [key("work", "On time"), key("late", "! Late")] : key("work", "Work"),
      schedule.job.includes(MAINTENANCE) && key("maintenance", "Maintenance"),
      schedule.job.includes(CHANGEOVER) && key("changeover", "Changeover"),
      calendars.some((own) => own.closed.length > 0) &&
        key("closed", closed.length > 0 ? "Closed (shortened)" : "Closed"),
      this.marks.downtime.length > 0 && key("down", "Down"),
      this.marks.locked.size > 0 && key("locked", "Locked"),
      this.marks.frozen.size > 0 && key("frozen", "Frozen"),
      this.actions.drop && el("span.hint.controls", {}, "Drag a job to move it, or the time axis to pan"),
    );
  }
}
