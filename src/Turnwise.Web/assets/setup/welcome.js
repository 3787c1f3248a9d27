/** @import { Settings } from "../common/types.js" */
/** @import { Label } from "../shop/store.js" */
import { openDialog } from "../board/dialog.js";
import { button, el, fill, part } from "../common/dom.js";
import { deleteShop, listShops } from "../shop/store.js";

/** @type {{ file: string, title: string, about: string, settings?: Settings }[]} */
const EXAMPLES = [
  {
    file: "week/monday.csv",
    title: "A week’s order book",
    about: "Twelve customers and 120 orders on one machine, in two shifts over Christmas.",
    settings: {
      start: "2026-12-21 06:00",
      shifts: ["Mon-Fri 06:00-14:00,14:30-22:00"],
      closed: ["2026-12-25", "2027-01-01"],
      maintainEvery: "10",
      maintenance: "45 min",
    },
  },
  {
    file: "press-shop.csv",
    title: "Press shop",
    about: "Two customers, shifts with a lunch break, and a die change every four orders.",
    settings: {
      start: "2026-03-02 08:00",
      shifts: ["Mon-Fri 08:00-12:00,13:00-17:00"],
      maintainEvery: "4",
      maintenance: "30 min",
    },
  },
  {
    file: "machine-shop.json",
    title: "Machine shop",
    about: "Three departments, jobs that wait for others, and a tool that wears by the piece.",
  },
  {
    file: "tablet-press.json",
    title: "Tablet press",
    about: "A cleaning after four batches, and at each change of product.",
  },
  {
    file: "paint-line.csv",
    title: "Paint line",
    about: "Material arrives late, and going from dark to light takes longest.",
    settings: {
      changeovers: {
        white: { red: "5", black: "5" },
        red: { white: "25", black: "5" },
        black: { white: "40", red: "20" },
      },
    },
  },
  {
    file: "saw-drill-paint.csv",
    title: "Saw, drill and paint",
    about: "Orders go through several machines, and either drill will do.",
    settings: { start: "2026-03-02 08:00" },
  },
];

/**
 * Wires up every way to bring a list.
 * @param {(name: string, blob: Blob, settings?: Settings) => Promise<void>} receive
 */
export function offerLists(receive) {
  const picker = /** @type {HTMLInputElement} */ (part("file"));
  const paste = /** @type {HTMLTextAreaElement} */ (part("paste"));
  const receiveText = (/** @type {string} */ text) => receive("Pasted cells", new Blob([text]));
  picker.onchange = async () => {
    const file = picker.files?.[0];
    if (file) await receive(file.name, file);
    picker.value = "";
  };
  paste.oninput = () => (part("use-paste").hidden = paste.value.trim() === "");
  part("use-paste").onclick = () => receiveText(paste.value);
  document.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isForField = part("welcome").hidden && document.activeElement?.matches("input, textarea, dialog *");
    if (!isForField && text.trim().includes("\n")) receiveText(text);
  };

  /** @param {DragEvent} event */
  function drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) receive(file.name, file);
  }
  Object.assign(document, { ondragover: drag, ondragleave: drag, ondrop: drag });

  const examples = EXAMPLES.map(({ file, title, about, settings }) => {
    const open = async () =>
      receive(file.replace(/.*\//, ""), await (await fetch(`examples/${file}`)).blob(), settings);
    return button([el("strong", {}, title), el("span.sub", {}, about)], open);
  });
  fill(part("examples"), examples);
}

/**
 * Lists the shops that this browser keeps.
 * @param {(id: string) => void} onOpen
 */
export async function showShops(onOpen) {
  /** @param {Label} label */
  function askToDelete({ id, name }) {
    const content = el("p", {}, "Its list, settings and plan are removed from this browser. That cannot be undone.");
    const onSubmit = () => deleteShop(id).then(() => showShops(onOpen));
    openDialog({ title: `Delete “${name}”?`, content, submit: "Delete", onSubmit });
  }

  const labels = await listShops();
  const lines = labels.map((label) => {
    const saved = new Date(label.savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    const text = [el("strong", {}, label.name), el("span.sub", {}, `${label.listName}, changed ${saved}`)];
    const remove = button("Delete", () => askToDelete(label), {
      className: "quiet",
      ariaLabel: `Delete ${label.name}`,
    });
    const open = button(text, () => onOpen(label.id));
    return el("li", {}, open, remove);
  });
  part("kept").hidden = labels.length === 0;
  fill(part("shop-list"), lines);
}
