// What every page of the site does: start the library, follow the palette, and work offline.
import type { Chart } from "littrow/chart";
import { messageOf } from "../text/sentences.js";
import { $, button } from "./dom.js";
import { notify } from "./notices.js";

const PREFERENCES = "littrow.preferences";
const charts: Chart[] = [];
let night = matchMedia("(prefers-color-scheme: dark)").matches;

export const theme = (): "day" | "night" => (night ? "night" : "day");

/** Has a chart follow the palette. */
export function themed(chart: Chart): Chart {
  charts.push(chart);
  return chart;
}

function showPalette(printing = false): void {
  document.documentElement.dataset.theme = printing ? "day" : theme();
  $("night").setAttribute("aria-pressed", String(night));
  for (const chart of charts) chart.update({ theme: printing ? "day" : theme() });
}

function followPalette(): void {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFERENCES) ?? "{}") as { night?: unknown };
    if (typeof stored.night === "boolean") night = stored.night;
  } catch {
    // With no storage the system's choice stands.
  }
  showPalette();
  $("night").onclick = () => {
    night = !night;
    showPalette();
    try {
      localStorage.setItem(PREFERENCES, JSON.stringify({ version: 1, night }));
    } catch {
      // The palette holds for this visit.
    }
  };
  addEventListener("beforeprint", () => showPalette(true));
  addEventListener("afterprint", () => showPalette());
}

/** A new version waits until the user asks for it, so that no page changes under their hands. */
async function workOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const offer = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    const reload = (): void => {
      if (waiting.state !== "installed") return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("activate");
    };
    notify("update", "A new version of Littrow is ready.", button("Reload to use it", reload));
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}

/** `init` starts the library. */
export async function startPage(main: () => void | Promise<void>, init: () => Promise<void>): Promise<void> {
  followPalette();
  try {
    await init();
    await main();
    await Promise.all(charts.map((chart) => chart.ready));
    document.body.dataset.ready = "true";
  } catch (error) {
    notify("start", messageOf(error));
  }
  // Service workers need a secure address; without one the page still works online.
  await workOffline().catch(() => undefined);
}
