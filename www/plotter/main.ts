// The plotter: shows the plot whenever it changes.
import { $, messageOf } from "../shared/dom.js";
import { dismiss, notify } from "../shared/notices.js";
import { startPage } from "../shared/page.js";
import { inBackground } from "./background.js";
import { EXAMPLES } from "./examples.js";
import { startExporting } from "./exporting.js";
import { setValue, showForms, startForms } from "./forms.js";
import { followPlot } from "./import/session.js";
import { startImporting } from "./import/sources.js";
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

/** The plates come first: setting a canvas's font makes the browser restyle whatever has changed in the document. */
function present(plot: Plot, outcome: Outcome, cause: store.Cause): void {
  latest = outcome;
  for (const [part, show] of [
    ["plates", () => showPlates(plot, outcome, cause)],
    ["report", () => showReport(plot, outcome)],
  ] as const) {
    try {
      if (part === "report" || outcome !== PENDING) show();
      dismiss(part);
    } catch (error) {
      notify(part, `The ${part} could not be brought up to date: ${messageOf(error)}.`);
    }
  }
  showList(plot, outcome);
}

function show(cause: store.Cause): void {
  const plot = store.current();
  solving?.abort();
  followPlot();
  present(plot, plot.entries.length <= LONG ? solve(plot) : PENDING, cause);
  showForms(plot);
  const [name, example] = [...EXAMPLES].find(([, one]) => one.plot.entries === plot.entries) ?? [];
  // The note stays through edits, so that the page does not shift under the hand.
  if (cause === "open") $("example-note").textContent = example?.note ?? "";
  setValue("examples", name);
  $<HTMLButtonElement>("undo").disabled = !store.canUndo();
  $<HTMLButtonElement>("redo").disabled = !store.canRedo();
  if (plot.entries.length <= LONG) return;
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
  let printing = false;
  const report = (): void => showReport(store.current(), latest, printing);
  words.ontoggle = $("paper").ontoggle = report;
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      printing = event === "beforeprint";
      words.open ||= printing;
      report();
    });
  }
}

void startPage(async () => {
  for (const start of [startPlates, startList, startForms, startStations, startImporting, startExporting, startControls]) start();
  store.subscribe(show);
  await startOpening();
});
