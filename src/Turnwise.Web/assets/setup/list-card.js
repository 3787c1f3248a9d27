import { applyChoice } from "./choices.js";
import { FIELDS, control, labelled, menu } from "./controls.js";
import { el, fill, notes } from "./dom.js";
import { showCount } from "./format.js";

/** How the file was read, with a menu over each column to correct it, and each bad cell where it stands. */
export function showList(card, name, list, settings, onChange, onJoinFile) {
  const columns = [...(list.headers ?? []).keys()].filter((column) => list.headers[column] !== "" || !list.isJson);

  // Only the two fields are stated, since stating another would settle its doubts unseen.
  function readAs(column, field) {
    const fields = list.fields.map((other, i) => (i === column ? field : other === field ? "" : other));
    if (list.fields[column]) applyChoice(settings, { setting: "column", value: `${list.fields[column]}=` });
    if (field) applyChoice(settings, { setting: "column", value: `${field}=${list.headers[column]}` });
    list.fields = fields;
    onChange();
  }

  const header = (column) =>
    el(
      "th",
      { scope: "col" },
      list.headers[column] || `Column ${column + 1}`,
      !list.isJson &&
        list.headers[column] !== "" &&
        menu(FIELDS, list.fields[column], {
          "data-setting": "column",
          ariaLabel: `Read ${list.headers[column]} as`,
          oninput: ({ target }) => readAs(column, target.value),
        }),
    );
  const rows = (list.rows ?? []).map(({ number, cells, faults }) => [
    el(
      "tr",
      {},
      el("td.muted", {}, number),
      columns.map((column) =>
        el(faults.some((fault) => fault.column === column) ? "td.name.wrong" : "td.name", {}, cells[column]),
      ),
    ),
    faults.map((fault) =>
      el(
        "tr.fault",
        {},
        el("td"),
        el("td", { colSpan: columns.length }, `${list.headers[fault.column] ?? "This row"}: ${fault.text}`),
      ),
    ),
  ]);

  // The reading controls are kept when the preview is redrawn, since the user may be typing in one.
  if (!card.querySelector(".fields") || card.shows !== settings) {
    const sheets = Object.fromEntries([["", "work it out"], ...(list.sheets ?? []).map((sheet) => [sheet, sheet])]);
    fill(
      card,
      el("summary"),
      el("div.stack"),
      el(
        "div.fields",
        {},
        control("sheet", settings, onChange, { choices: sheets }),
        ["headerRow", "hidden", "where", "dateOrder", "decimal", "encoding", "duration", "join"].map((setting) =>
          control(setting, settings, onChange),
        ),
        labelled(
          "A second table’s file",
          el("input", { type: "file", onchange: ({ target }) => target.files[0] && onJoinFile(target.files[0]) }),
          true,
        ),
        ["anyMachine", "strict"].map((setting) => control(setting, settings, onChange)),
      ),
    );
    card.shows = settings;
  }
  const focused = [...card.querySelectorAll("thead select")].indexOf(document.activeElement);
  fill(
    card.children[0],
    name,
    el(
      "span.muted",
      {},
      list.error
        ? "needs a look"
        : `${showCount(list.jobs, "job")}${
            list.isJson
              ? ""
              : `, read as ${list.fields
                  .filter(Boolean)
                  .map((field) => FIELDS[field].toLowerCase())
                  .join(", ")}`
          }`,
    ),
  );
  fill(
    card.children[1],
    columns.length > 0 &&
      el(
        "div.scroll",
        { tabIndex: 0, role: "group", "aria-label": "The first rows, and the bad ones" },
        el(
          "table",
          {},
          el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Row"), columns.map(header))),
          el("tbody", {}, rows),
        ),
      ),
    list.reading && el("p.muted.small", {}, list.reading),
  );
  card.querySelectorAll("thead select")[focused]?.focus();
  card.open ||= Boolean(list.error);
}

/** What the reader guessed or skipped. It stands outside the folded card, since it may change what the plan means. */
export function showListNotes(container, notices) {
  fill(container, notes(notices.filter((notice) => !notice.startsWith("The plan starts now"))));
}
