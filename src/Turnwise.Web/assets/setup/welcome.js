import { button, el, fill } from "./dom.js";

const EXAMPLES = [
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

/** Wires up every way to bring a list. Each ends in `open(name, blob, settings)`. */
export function offerLists(open) {
  const [picker, paste, usePaste] = ["file", "paste", "use-paste"].map((id) => document.getElementById(id));
  const openText = (text) => open("Pasted cells", new Blob([text]));
  picker.onchange = () => {
    const [file] = picker.files;
    if (file) open(file.name, file).then(() => (picker.value = ""));
  };
  paste.oninput = () => (usePaste.hidden = paste.value.trim() === "");
  usePaste.onclick = () => openText(paste.value);
  document.onpaste = (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!document.getElementById("welcome").hidden && text.trim().includes("\n")) openText(text);
  };
  document.ondragover =
    document.ondragleave =
    document.ondrop =
      (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dragging", event.type === "dragover");
        const [file] = event.dataTransfer.files;
        if (event.type === "drop" && file) open(file.name, file);
      };
  fill(
    document.getElementById("examples"),
    EXAMPLES.map(({ file, title, about, settings = {} }) =>
      button([el("strong", {}, title), el("span.sub", {}, about)], async () =>
        open(file, await (await fetch(`examples/${file}`)).blob(), structuredClone(settings)),
      ),
    ),
  );
}
