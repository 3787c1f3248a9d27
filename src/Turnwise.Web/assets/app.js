import { applyChoice, choiceLabel } from "./choices.js";
import { button, el, fill } from "./dom.js";
import { download } from "./downloads.js";
import { receiveDroppedList } from "./dropped-list.js";
import { showList, showListNotes } from "./list-card.js";
import { showPreview } from "./preview.js";
import { showResult } from "./result.js";
import { Refusal, encode, plan, post } from "./server.js";
import { partiesOf, setNested, showSettings } from "./settings-form.js";
import { load, saveFile, saveSettings } from "./store.js";
import { offerLists } from "./welcome.js";

const READING = [
  "column",
  "where",
  "sheet",
  "encoding",
  "dateOrder",
  "decimal",
  "unit",
  "start",
  "timeZone",
  "headerRow",
  "hidden",
  "duration",
  "join",
];
const TYPING_PAUSE = 350;
const part = (id) => document.getElementById(id);
const state = {
  file: null,
  settings: {},
  list: {},
  view: null,
  chosen: 0,
  work: null,
  fetching: null,
  timer: 0,
  formFor: null,
};

function showScreen(working) {
  part("welcome").hidden = working;
  part("workspace").hidden = part("actions").hidden = !working;
  part("back-line").hidden = !state.file;
  part("back").textContent = `Back to ${state.file?.name}`;
}

/** A result that no longer fits the settings stays in sight, greyed, and cannot be downloaded. */
function markStale(stale) {
  part("result").classList.toggle("stale", stale);
  part("result").inert = stale;
  for (const link of document.querySelectorAll("[data-download]")) {
    const kind = link.dataset.download;
    link.disabled = kind === "json" ? !state.list.jobs : stale || (kind !== "html" && !state.view?.points);
  }
}

function showError(message, setting, next) {
  document.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  part("error").hidden = !message;
  if (!message) return;
  const fields =
    setting && setting !== "column"
      ? [...document.querySelectorAll(`:is(input, select, textarea)[data-setting="${setting}"]`)]
      : [];
  const suspects = fields.length > 1 ? fields.filter((field) => field.value && field.tagName !== "SELECT") : fields;
  for (const field of suspects) {
    field.ariaInvalid = true;
    field.closest("details")?.setAttribute("open", "");
  }
  const [text, pointer] = message.split(/(?<=At character \d+:)\n/);
  fill(
    part("error"),
    el("p", {}, text),
    pointer && el("pre", {}, pointer),
    next && [
      el("p", {}, next.guesses),
      button("Use these guesses", () => choose(next.choices), { className: "primary" }),
    ],
    suspects.length > 0 && suspects[0] !== document.activeElement
      ? button("Go to that setting", () => suspects[0].focus())
      : !setting && !state.list.error && button("Try again", refresh),
  );
}

function report(error) {
  if (error.name === "AbortError") return;
  showError(
    error instanceof Refusal
      ? error.message
      : "The server did not answer. Is turnwise serve still running? Your list and settings are kept.",
    error.setting,
    error.next,
  );
}

/** Runs work that can be cancelled, in place of any that is running. The progress bar appears only if it takes a while. */
async function busy(label, work) {
  state.work?.abort();
  const mine = (state.work = new AbortController());
  const timer = setTimeout(() => (part("progress").hidden = false), 300);
  part("progress-text").textContent = `${label}…`;
  try {
    await work(mine.signal, (detail) => (part("progress-text").textContent = `${label}: ${detail}`));
  } catch (error) {
    report(error);
  } finally {
    clearTimeout(timer);
    if (state.work === mine) part("progress").hidden = true;
  }
}

/** Costs and limits of parties that a focus has merged away are kept in the form, and not sent. */
function activeSettings() {
  const parties = new Set(partiesOf(state.list, state.settings));
  const merged = (state.list.agents ?? []).concat("Others").filter((name) => !parties.has(name));
  return {
    ...state.settings,
    agents: Object.fromEntries(Object.entries(state.settings.agents ?? {}).filter(([name]) => !merged.includes(name))),
  };
}

function changed({ rebuild = false } = {}) {
  saveSettings(state.settings);
  state.work?.abort();
  markStale(true);
  if (rebuild) rebuildForm();
  clearTimeout(state.timer);
  state.timer = setTimeout(refresh, TYPING_PAUSE);
}

/** Takes settings that the server has offered. The list's own controls are drawn afresh to show them. */
function choose(choices) {
  for (const choice of choices) applyChoice(state.settings, choice);
  part("list").shows = null;
  changed({ rebuild: true });
}

function doubtButtons({ choices }) {
  return el(
    "div.row",
    {},
    choices.map((choice) => button(choiceLabel(choice), () => choose([choice]))),
  );
}

/** A second table goes with the list in every request, and the setting names it. */
async function joinFile(blob) {
  const table = await encode(blob.name, blob).catch(report);
  if (!table) return;
  state.file.tables = [...(state.file.tables ?? []).filter(({ name }) => name !== table.name), table];
  state.settings.join = (state.settings.join ?? []).filter((name) => name !== table.name);
  await saveFile(state.file);
  choose([{ setting: "join", value: table.name }]);
}

function rebuildForm() {
  const inputs = () => [...part("settings").querySelectorAll("input, select, textarea")];
  const fromEnd = inputs().reverse().indexOf(document.activeElement);
  showSettings(part("settings"), state.list, state.settings, changed);
  inputs().reverse()[fromEnd]?.focus();
}

async function readList(signal) {
  const reading = Object.fromEntries(READING.map((name) => [name, state.settings[name]]));
  const list = await (await post("read", state.file, reading, signal)).json();
  if (list.settings && !state.settings.version) {
    // A JSON problem fills the form once. From then on the form holds the settings.
    state.settings = { ...list.settings, version: 1 };
    state.formFor = null;
    return readList(signal);
  }

  // "Now" is written into the form, so that every later request means the same moment.
  const startsNow = list.start && !state.settings.start && document.activeElement.dataset.setting !== "start";
  if (startsNow) state.settings.start = list.start.replace("T", " ").slice(0, 16);
  saveSettings(state.settings);
  state.list = list.error ? { ...state.list, jobs: 0 } : list;
  showList(part("list"), state.file.name, list, state.settings, changed, joinFile);
  showListNotes(part("list-notes"), list.notices);
  const shape = JSON.stringify([state.list.agents, state.list.families, state.list.hasDue]);
  if (shape !== state.formFor || startsNow) rebuildForm();
  state.formFor = shape;
  const faults = list.rows?.flatMap((row) => row.faults).length ?? 0;
  if (list.error)
    throw new Refusal({
      detail:
        faults > 1
          ? `${list.error.split(":\n")[0]}. They are marked below; mend the file and drop it here again.`
          : list.error,
      setting: list.setting ?? "column",
      next: list.next,
    });
}

async function fetchSchedule(point) {
  state.fetching?.abort();
  state.fetching = new AbortController();
  const settings = { ...activeSettings(), objective: ["f1"], method: "fast" };
  state.view.agents.forEach(({ name }, agent) => setNested(settings, "agents", name, "limit", point.costs[agent]));
  return post("schedule", state.file, settings, state.fetching.signal)
    .then((response) => response.json())
    .catch(report);
}

/** The best plan so far is not greyed, but like a stale one it cannot be used or downloaded. */
function preview(view) {
  showError(null);
  showPreview(part("result"), view);
  part("result").classList.remove("stale");
}

function refresh() {
  markStale(true);
  return busy("Planning", async (signal, onProgress) => {
    await readList(signal);
    markStale(true);
    state.view = await plan(state.file, activeSettings(), signal, onProgress, preview);
    showError(null);
    showResult(part("result"), state.view, {
      fetchSchedule,
      doubtButtons,
      onChoose: (index) => (state.chosen = index),
      onRemedy: ({ agent, limit }) => {
        setNested(state.settings, "agents", agent, "limit", limit);
        changed({ rebuild: true });
      },
    });
    markStale(false);
  });
}

async function open(name, blob, settings) {
  // A file of the same name is the same list, mended or updated, so it keeps its settings.
  const same = name === state.file?.name && !state.settings.version;
  showScreen(true);
  await busy("Opening", async () => {
    Object.assign(state, {
      file: { ...(await encode(name, blob)), tables: same ? state.file.tables : [] },
      settings: settings ?? (same ? state.settings : {}),
      list: {},
      view: null,
      formFor: null,
    });
    fill(part("result"));
    fill(part("list-notes"));
    fill(part("list"), el("summary", {}, name)).open = false;
    showError(null);
    saveSettings(state.settings);
    await saveFile(state.file);
  });
  if (state.file) await refresh();
}

offerLists(open);
part("settings").onsubmit = (event) => event.preventDefault();
part("close").onclick = () => showScreen(false);
part("back").onclick = () => showScreen(true);
part("cancel").onclick = () => {
  state.work.abort();
  if (part("result").inert)
    showError("Planning was cancelled. A time limit, under Search, gives the best plan found by then.");
};
part("downloads").onclick = ({ target }) => {
  const kind = target.dataset.download;
  if (kind)
    busy("Preparing the download", (signal) =>
      download(kind, state.file, activeSettings(), state.view, state.chosen, signal),
    );
};

Object.assign(state, await load());
showScreen(Boolean(state.file));
if (state.file) refresh();
await receiveDroppedList(open);
