/** @import { Point, View } from "../common/types.js" */
import { button, el } from "../common/dom.js";
import { MARKS, frontChart, pointName } from "./front-chart.js";

/**
 * The chart of a view's trade-offs, with a button for each marked one.
 * @param {View} view
 * @param {Point[]} points
 * @param {(point: Point, name: string) => void} onChoose
 */
export function tradeOffChart(view, points, onChoose) {
  const open = [...points.keys()].filter((index) => points[index].schedule || view.canFetch);
  const chart = frontChart(view, open, choose);
  const shortcuts = Object.entries(MARKS).flatMap(([mark, look]) => {
    const index = open.find((other) => points[other].marks.some((own) => own === mark));
    const name = "name" in look ? look.name : view.ownName;
    return index === undefined ? [] : [{ index, element: button(`${look.sign} ${name}`, () => choose(index)) }];
  });

  /** @param {number} chosen */
  function mark(chosen) {
    chart.show(chosen);
    shortcuts.forEach(({ index, element }) => (element.ariaPressed = String(index === chosen)));
  }

  /** @param {number} index */
  function choose(index) {
    mark(index);
    onChoose(points[index], pointName(view, index));
  }

  const reading = view.agents.length === 2 ? "Lower left is better for both." : "Each line is a plan; left is better.";
  const unit = view.unit ? ` Times are in ${view.unit}.` : "";
  const caption = `${view.frontNote ?? ""} ${reading} Each order counts by its weight, if it has one.${unit}`;
  const buttons = shortcuts.map(({ element }) => element);
  const controls = el("div.row.controls", {}, buttons);
  return { element: el("div.stack.tight", {}, el("p.muted.small", {}, caption), chart.element, controls), mark };
}
