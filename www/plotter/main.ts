// The plotter: shows the plot whenever it changes.
import { $, messageOf } from "../shared/dom.js";
import { dismiss, notify } from "../shared/notices.js";
import { startPage } from "../shared/page.js";
import { inBackground } from "./background.js";
import { EXAMPLES } from "./examples.js";
import { startExporting } from "./exporting.js";
import { setValue, showForms, startForms } from "./forms.js";
import { startImporting } from "./importing.js";
import { showList, startList } from "./list.js";
import { startOpening } from "./opening.js";
import { showPlates, startPlates } from "./plates.js";
import type { Plot } from "./plot.js";
import { showReport } from "./report.js";
import { solve, type Outcome } from "./solve.js";
import { startStations } from "./stations.js";
import * as store from "./store.js";

/** The entries beyond which the fix is computed in a worker. */
const LONG = 500;
const PENDING: Outcome = { options: {}, observations: [], places: [], faulty: [], group: "", groups: [], failure: "working…" };

let latest = PENDING;
let solving: AbortController | undefined;

function present(plot: Plot, outcome: Outcome, cause: store.Cause): void {
  latest = outcome;
  showList(plot, outcome);
  try {
    showReport(plot, outcome);
    if (outcome !== PENDING) showPlates(plot, outcome, cause);
    dismiss("drawing");
  } catch (error) {
    notify("drawing", `The plot could not be drawn, and the plates are out of date: ${messageOf(error)}.`);
  }
}

function show(cause: store.Cause): void {
  const plot = store.current();
  const [name, example] = [...EXAMPLES].find(([, one]) => one.plot.entries === plot.entries) ?? [];
  if (cause !== "drag") $("example-note").textContent = example?.note ?? "";
  setValue("examples", name);
  $<HTMLButtonElement>("undo").disabled = !store.canUndo();
  $<HTMLButtonElement>("redo").disabled = !store.canRedo();
  showForms(plot);
  solving?.abort();
  if (plot.entries.length <= LONG) return present(plot, solve(plot), cause);
  present(plot, PENDING, cause);
  solving = new AbortController();
  inBackground<Outcome>({ plot }, solving.signal).then(
    (outcome) => present(plot, outcome, cause),
    (error) => present(plot, { ...PENDING, failure: messageOf(error) }, cause),
  );
}

function startControls(): void {
  $("undo").onclick = store.undo;
  $("redo").onclick = store.redo;
  const menu = $<HTMLDetailsElement>("more");
  addEventListener("click", ({ target }) => !menu.querySelector("summary")?.contains(target as Node) && (menu.open = false));
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (key === "escape") menu.open = false;
    if (!(event.ctrlKey || event.metaKey) || !["y", "z"].includes(key) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? store.redo : store.undo)();
  });
  const words = $<HTMLDetailsElement>("words");
  words.ontoggle = $("paper").ontoggle = () => showReport(store.current(), latest);
  addEventListener("beforeprint", () => {
    words.open = true;
    showReport(store.current(), latest);
  });
}

void startPage(async () => {
  for (const start of [startPlates, startList, startForms, startStations, startImporting, startExporting, startControls]) start();
  store.subscribe(show);
  await startOpening();
});
