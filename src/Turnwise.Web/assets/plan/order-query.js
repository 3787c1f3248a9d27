/** @import { Column } from "./order-columns.js" */

/**
 * @typedef {object} Query
 * @property {string} search Each of its words must be in some column.
 * @property {Map<string, string>} filters By column: a text that the cell holds, or a comparison such as "> 100".
 * @property {string} sortBy
 * @property {1 | -1} direction
 */

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** @type {Record<string, (order: number) => boolean>} */
const COMPARISONS = {
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "=": (order) => order === 0,
};

/**
 * The rows that a query leaves, in its order.
 * @param {number[]} rows
 * @param {Column[]} columns
 * @param {Query} query
 */
export function runQuery(rows, columns, query) {
  const tests = columns.flatMap((column) => filterOf(column, query.filters.get(column.id)?.trim() ?? ""));
  const words = query.search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length > 0) {
    tests.push((row) => {
      const line = columns.map((column) => column.text(row).toLowerCase()).join("\n");
      return words.every((word) => line.includes(word));
    });
  }
  const kept = rows.filter((row) => tests.every((test) => test(row)));
  const sorted = columns.find((column) => column.id === query.sortBy);
  return sorted ? sortRows(kept, sorted, query.direction) : kept;
}

/**
 * @param {Column} column
 * @param {string} filter
 * @returns {((row: number) => boolean)[]}
 */
function filterOf(column, filter) {
  if (filter === "") return [];
  const sign = Object.keys(COMPARISONS).find((known) => filter.startsWith(known));
  if (!sign) return [(row) => column.text(row).toLowerCase().includes(filter.toLowerCase())];

  const operand = filter.slice(sign.length).trim();
  const isDate = /^\d{4}-\d\d-\d\d$/.test(operand);
  const bound = isDate ? Date.parse(operand) : Number(operand);
  const { key } = column;
  if (operand === "") return [];
  if (!key || Number.isNaN(bound)) return [(row) => COMPARISONS[sign](collator.compare(column.text(row), operand))];
  return [
    (row) => {
      const value = key(row);
      return value !== null && COMPARISONS[sign]((isDate ? new Date(value).setUTCHours(0, 0, 0, 0) : value) - bound);
    },
  ];
}

/**
 * Empty cells come last in either direction.
 * @param {number[]} rows
 * @param {Column} column
 * @param {number} direction
 */
function sortRows(rows, { key, text }, direction) {
  const keyed = rows.map((row) => ({ row, value: key ? key(row) : text(row) || null }));
  keyed.sort(({ value: first }, { value: second }) => {
    if (first === null || second === null) return Number(first === null) - Number(second === null);
    return direction * (key ? Number(first) - Number(second) : collator.compare(String(first), String(second)));
  });
  return keyed.map(({ row }) => row);
}
