// The plotter's page.
import { drawIn, startPage } from "../site/page.js";
import { startWorkers } from "../solving/bridge.js";
import { startLibrary } from "../solving/first-module.js";
import { startSuggesting } from "../state/hunt/here.js";
import { restoreMap } from "../state/chart/map.js";
import { startOpening } from "../state/plot/opening.js";
import { startReading } from "../state/plot/reading.js";
import { isAwaited, pending, startSolving } from "../state/fixes/solved.js";
import * as store from "../state/plot/store.js";
import { startImporting } from "./files/sources.js";
import { Plotter } from "./plotter.js";
import { Toolbar } from "./toolbar.js";

function listen(): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["y", "z"].includes(key) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? store.redo : store.undo)();
  });
  addEventListener("change", store.endGesture);
}

/** Only Safari on iOS says that a page is not on the Home Screen. */
function watchForFirstPlot(): void {
  if ((navigator as { standalone?: boolean }).standalone !== false) return;
  store.settings.subscribe(({ task }) => task && void import("../state/home-screen.js").then((own) => own.adviseHomeScreen()));
}

async function start(): Promise<void> {
  startWorkers();
  await startLibrary();
  store.start();
  startSolving();
  await startOpening();
  startReading();
  startSuggesting();
  startImporting();
  restoreMap();
  drawIn("tools", Toolbar);
  listen();
  watchForFirstPlot();
}

void startPage(Plotter, start, () => isAwaited.value || pending.value > 0);
