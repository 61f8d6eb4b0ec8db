// Which plot is on the table: an example, a link, a new one, or one of the user's own. Each has its place in the history.
import { EXAMPLES, FIRST } from "../model/examples.js";
import { CALIBRATED } from "../model/instruments.js";
import { isLink, readLink } from "../model/plot-file.js";
import { EMPTY, type Plot } from "../model/plot.js";
import { notify } from "../shared/notices.js";
import * as shelf from "../storage/shelf.js";
import { messageOf } from "../text/sentences.js";
import { focusOn, setScreen } from "./screen.js";
import * as store from "./store.js";
import { instrumentSettings, keptCalibration } from "./trials.js";

/** What a plot begins with, once its one question is answered. */
const TASKS = {
  position: { title: "My position", units: "nautical", instrument: () => "hand" },
  transmitter: { title: "Transmitter", units: "metric", instrument: () => (keptCalibration() ? CALIBRATED : "unknown") },
};

/** Opens what the address holds, and tells whether it held a plot. */
async function openAddress(): Promise<boolean> {
  const example = EXAMPLES.get(location.hash.replace("#example=", ""));
  try {
    const plot = isLink(location.hash) ? await readLink(location.hash) : example?.plot;
    if (plot) store.open(plot, "borrowed");
    if (plot && !example)
      notify("link", "This plot came from a link. Editing it makes a copy; your own plots are under More, then My plots.");
    return plot !== undefined;
  } catch (error) {
    if (store.current() === EMPTY) openLast();
    notify("link", `The link could not be opened: ${messageOf(error)}. Your own plot is unchanged.`);
    return true;
  }
}

/** Opens the plot that this place in the history held, or else the latest, or else the demonstration. */
export function openLast(): void {
  const { key, blank, first } = (history.state ?? {}) as store.Visit;
  if (blank) return store.open(EMPTY, "borrowed");
  let failure: [topic: string, text: string] | undefined;
  try {
    const last = first ? undefined : shelf.lastPlot(key);
    if (last?.plot) return store.open(last.plot, last);
    if (last)
      failure = [
        "damaged",
        "Your last plot could not be read. It has been left as it is, and can be downloaded under More, then My plots.",
      ];
  } catch {
    failure = ["storage", "This browser's storage is blocked, so your edits will not be saved. Use More, then Save plot file."];
  }
  history.replaceState({ first: true } satisfies store.Visit, "");
  store.open(FIRST.plot, "borrowed");
  if (failure) notify(...failure);
}

export function openExample(name: string): void {
  store.turnPage({}, `#example=${name}`);
  void openAddress();
}

export function openNew(): void {
  if (store.current() !== EMPTY) store.turnPage({ blank: true });
  store.open(EMPTY, "borrowed");
  focusOn("task-position");
}

export function openOwn(plot: Plot, source: shelf.Shelved | "new"): void {
  if (store.current() !== EMPTY) store.turnPage({});
  store.open(plot, source);
}

export function beginTask(task: keyof typeof TASKS): void {
  const { title, units, instrument } = TASKS[task];
  const settings = { task, north: "magnetic", ...instrumentSettings(instrument(), {}) };
  const day = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "short" });
  setScreen({ plate: "chart" });
  store.open({ ...EMPTY, title: `${title}, ${day}`, settings, view: { units } }, "new");
  focusOn(task === "position" ? "entry-name" : "point");
}

export async function startOpening(): Promise<void> {
  const follow = async (): Promise<void> => void ((await openAddress()) || openLast());
  addEventListener("popstate", () => void follow());
  await follow();
}
