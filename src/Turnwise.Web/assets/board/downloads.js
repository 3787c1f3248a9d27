import { el } from "./dom.js";
import { post } from "./server.js";

/** The report is put together here, so that it holds just what the page shows. */
async function report(view, chosen) {
  const shell = await (await fetch("report.html")).text();
  const missing = view.canFetch && view.points.some((point) => !point.schedule);
  const frontNote = missing
    ? `${view.frontNote} Schedules are included for a sample of ${view.points.filter((point) => point.schedule).length - 1}.`
    : view.frontNote;
  const data = JSON.stringify({ ...view, chosen, frontNote }).replaceAll("<", "\\u003c");
  return new Blob([shell.replace('"@view"', () => data)], { type: "text/html" });
}

export async function download(kind, file, settings, view, chosen, signal) {
  const schedule = kind === "json" ? undefined : view.points?.[chosen].schedule;
  const order = schedule && {
    order: schedule.job.filter((job) => job >= 0).map((job) => view.ids[job]),
    orderMachines: (schedule.machine ?? [])
      .filter((_, row) => schedule.job[row] >= 0)
      .map((machine) => view.machines[machine].name),
    maintainBefore: schedule.early.map((job) => view.ids[job]),
  };
  const blob =
    kind === "html"
      ? await report(view, chosen)
      : await (await post(`download.${kind}`, file, { ...settings, ...order }, signal)).blob();
  const link = el("a", {
    href: URL.createObjectURL(blob),
    download: `${file.name.replace(/\.\w+$/, "")}-${kind === "json" ? "problem" : "plan"}.${kind}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
