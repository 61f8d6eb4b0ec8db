// Chooses the open plot: an example, a link, a new plot, or one of the user's own. Each has its own browser history entry.
import { computed } from "@preact/signals";
import type { LonLat } from "littrow";
import { EXAMPLES, FIRST } from "../../model/plot/examples.js";
import { around } from "../../model/chart/framing.js";
import { CALIBRATED } from "../../model/plot/instruments.js";
import { neighbourhood } from "../../model/rows/marks.js";
import { isLink, readLink } from "../../model/plot/plot-file.js";
import { EMPTY, type Plot } from "../../model/plot/plot.js";
import { keptCalibration } from "../../storage/calibration.js";
import * as plotStore from "../../storage/plot-store.js";
import type { StoredPlot } from "../../storage/plot-store.js";
import { messageOf } from "../../text/sentences.js";
import { instrumentSettings } from "./calibration.js";
import { isLive } from "../hunt/car.js";
import { lastGround } from "../chart/charted.js";
import { counting, notify } from "../notices.js";
import { focusOn, isPhone, screen } from "../screen.js";
import * as store from "./store.js";
import type { Visit } from "./store.js";

/** What a plot begins with, once its one question is answered. */
const TASKS = {
  passage: { title: "My position", units: "nautical", instrument: () => "hand" },
  transmitter: { title: "Transmitter", units: "metric", instrument: () => (keptCalibration() ? CALIBRATED : "unknown") },
};

/** The metres around the last mark that a new plot's chart first shows. */
const HOME_WATERS = 12_000;

/** live.html is the plotter with a direction finder for its source, until some plot is opened there. */
function isLiveAddress(): boolean {
  const { key, blank } = (history.state ?? {}) as Visit;
  return (
    location.hash === "#live" ||
    (/\/live(\.html)?$/.test(location.pathname) && /^(#example)?$/.test(location.hash) && !key && !blank)
  );
}

/** The user's own latest plot, to which a link's could be added. */
function ownLatest(): StoredPlot | undefined {
  try {
    return plotStore.lastPlot();
  } catch {
    return undefined;
  }
}

function offerLink(theirs: Plot): void {
  const own = ownLatest();
  const run = async (): Promise<void> => {
    const plot = own && (await plotStore.load(own));
    if (!plot) return;
    openOwn(plot, own);
    await (await import("./team.js")).addPlot(theirs);
  };
  const action = own?.about && { text: `Add it to my “${own.about.title}”`, run: () => void counting(run()) };
  notify("link", "This plot came from a link. Editing it makes a copy; your own plots are under More, then My plots.", {
    action,
  });
}

/** Opens what the address holds, and tells whether it held a plot. */
async function openAddress(): Promise<boolean> {
  if (isLiveAddress()) {
    await (await import("../live/session.js")).openLive(location.hash === "#example");
    return true;
  }
  const example = EXAMPLES.get(location.hash.replace("#example=", ""));
  try {
    const plot = isLink(location.hash) ? await readLink(location.hash) : example?.plot;
    if (plot) store.open(plot, "borrowed");
    if (plot && !example) offerLink(plot);
    return plot !== undefined;
  } catch (error) {
    if (store.plot.value === EMPTY) await openLast();
    notify("link", `The link could not be opened: ${messageOf(error)}. Your own plot is unchanged.`);
    return true;
  }
}

/** Opens the plot of the current history entry, or else the latest plot, or else the demonstration. */
export async function openLast(): Promise<void> {
  const { key, blank, first } = (history.state ?? {}) as Visit;
  if (blank) return store.open(EMPTY, "borrowed");
  let failure: [topic: string, text: string] | undefined;
  try {
    const last = first ? undefined : plotStore.lastPlot(key);
    const plot = last && (await plotStore.load(last));
    if (plot) return store.open(plot, last);
    if (last)
      failure = [
        "damaged",
        "Your last plot could not be read. It has been left as it is, and can be downloaded under More, then My plots.",
      ];
  } catch {
    failure = ["storage", "This browser's storage is blocked, so your edits will not be saved. Use More, then Save plot file."];
  }
  history.replaceState({ first: true } satisfies Visit, "");
  store.open(FIRST.plot, "borrowed");
  if (failure) notify(...failure);
}

export function openExample(name: string): void {
  store.turnPage({}, `#example=${name}`);
  void openAddress();
}

export function openFinder(): void {
  store.turnPage({}, "#live");
  void counting(openAddress());
}

export function openNew(): void {
  if (store.plot.value !== EMPTY) store.turnPage({ blank: true });
  store.open(EMPTY, "borrowed");
  focusOn("task-position");
}

export function openOwn(plot: Plot, source: StoredPlot | "new"): void {
  if (store.plot.value !== EMPTY) store.turnPage({});
  store.open(plot, source);
}

/** A station of the latest plot that has one. */
function lastWaters(): LonLat | undefined {
  const plots = ownLatest() ? plotStore.allPlots().toSorted((a, b) => b.saved - a.saved) : [];
  return plots.map(({ plot }) => neighbourhood(plot?.entries ?? [])).find(Boolean);
}

export function beginTask(task: keyof typeof TASKS): void {
  const { title, units, instrument } = TASKS[task];
  const settings = { task, north: "magnetic", ...instrumentSettings(instrument(), {}) };
  const day = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "short" });
  screen.pane.value = "chart";
  const last = lastWaters();
  lastGround.value = last ? around(last, HOME_WATERS) : [];
  openOwn({ ...EMPTY, title: `${title}, ${day}`, settings, view: { units } }, "new");
  // A phone's keyboard would hide the chart, where marks can be tapped.
  if (task !== "passage" || !isPhone.value) focusOn(task === "passage" ? "entry-name" : "point");
}

export async function startOpening(): Promise<void> {
  const follow = async (): Promise<void> => void ((await openAddress()) || (await openLast()));
  addEventListener("popstate", () => void counting(follow()));
  await follow();
}

/** The name of the open example. An edited example stays a demonstration, so that the layout does not shift during an edit. */
export const exampleName = computed(() => [...EXAMPLES].find(([, { plot }]) => plot.title === store.plot.value.title)?.[0]);

export const mode = computed(() => {
  if (isLive.value) return "live";
  return store.plot.value === EMPTY ? "asking" : exampleName.value ? "showing" : "working";
});
