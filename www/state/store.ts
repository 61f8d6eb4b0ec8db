// The plot on the table, with its history, saved at each edit.
import { EMPTY, type Plot } from "../model/plot.js";
import { dismiss, notify } from "../shared/notices.js";
import * as shelf from "../storage/shelf.js";
import { keepSteps, keptSteps } from "../storage/undo.js";

/** Why the plot is to be shown again: another was opened, it was edited, or part of it is being dragged. */
export type Cause = "open" | "edit" | "drag";

/** What a place in the browser's history held, where its address does not say: a stored plot, a new one, or the demonstration. */
export interface Visit {
  key?: string;
  blank?: boolean;
  first?: boolean;
}

const REMEMBERED = 200;

/** The notices that are about one plot, and go with it. */
const OWN_NOTICES = ["link", "share", "export", "import", "tabs", "calibration", "position", "compass"];

let plot = EMPTY;
let past: Plot[] = [];
let future: Plot[] = [];
let lastEdit: string | undefined;
let borrowed = false;
let unsaved = false;
let show: (cause: Cause) => void = () => undefined;

export const current = (): Plot => plot;
export const canUndo = (): boolean => past.length > 0;
export const isDragging = (): boolean => lastEdit === "drag";
export const canRedo = (): boolean => future.length > 0;

/** Whether the plot is an example or a link that has not been edited, and so is not yet the user's own. */
export const isBorrowed = (): boolean => borrowed;

export function subscribe(listener: (cause: Cause) => void): void {
  show = listener;
  shelf.watch((changed) => {
    if (unsaved) return false;
    past.push(plot);
    plot = { ...changed, selected: Math.min(plot.selected, Math.max(0, changed.entries.length - 1)) };
    lastEdit = undefined;
    show("edit");
    return true;
  });
  addEventListener("pagehide", () => keepSteps(shelf.ownKey(), { past, future }));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
}

const bareAddress = (): string => location.pathname + location.search;

/** Makes a new place in the history, so that Back returns to the present plot. */
export function turnPage(visit: Visit, fragment = ""): void {
  history.pushState(visit, "", bareAddress() + fragment);
}

/** Browsers limit how often the history may be changed, so it is left alone if it is right. */
function markVisit(): void {
  const key = shelf.ownKey();
  if (location.hash || (history.state as Visit | null)?.key !== key)
    history.replaceState({ key } satisfies Visit, "", bareAddress());
}

function keep(): void {
  borrowed = false;
  try {
    if (shelf.save(plot) === "forked")
      notify("tabs", "Another tab changed this plot too. Both versions are kept under My plots.");
    unsaved = false;
    dismiss("storage");
  } catch (error) {
    const why = error instanceof DOMException && error.name === "QuotaExceededError" ? "is full" : "is blocked";
    if (!unsaved)
      notify("storage", `This browser's storage ${why}, so your edits are not being saved. Use More, then Save plot file.`);
    unsaved = true;
  }
  markVisit();
}

/** Puts another plot on the table: one from the shelf, a new one to be kept at once, or one that is only borrowed. */
export function open(opened: Plot, source: shelf.Shelved | "new" | "borrowed"): void {
  OWN_NOTICES.forEach(dismiss);
  const kept = typeof source === "string" || shelf.ownKey() ? undefined : keptSteps(source.key);
  // Work that storage could not take stays within reach of Undo.
  past = unsaved ? [...past, plot] : (kept?.past ?? []);
  [plot, future, lastEdit, borrowed] = [opened, kept?.future ?? [], undefined, source === "borrowed"];
  shelf.adopt(typeof source === "string" ? undefined : source);
  if (source === "new") keep();
  else if (!borrowed) markVisit();
  show("open");
}

/** Edits the plot. Edits in a row with one `gesture`, such as the letters of a word, are undone together. */
export function edit(changed: Plot, gesture?: string, cause: Cause = "edit"): void {
  if (gesture === undefined || gesture !== lastEdit) past = [...past.slice(-REMEMBERED), plot];
  [plot, future, lastEdit] = [changed, [], gesture];
  if (cause !== "drag") keep();
  show(cause);
}

/** Ends a gesture, and saves what a drag has done. */
export function finish(): void {
  const wasDragging = isDragging();
  lastEdit = undefined;
  if (!wasDragging) return;
  keep();
  show("edit");
}

/** Changes what is looked at, which is no edit: it is not undone, and does not make a borrowed plot one's own. */
export function look(changes: Partial<Pick<Plot, "selected" | "view">>, cause: Cause = "edit"): void {
  plot = { ...plot, ...changes };
  lastEdit = undefined;
  if (!borrowed) keep();
  show(cause);
}

function step(from: Plot[], to: Plot[]): void {
  const next = from.pop();
  if (!next) return;
  to.push(plot);
  [plot, lastEdit] = [{ ...next, view: plot.view }, undefined];
  keep();
  show("edit");
}

export const undo = (): void => step(past, future);
export const redo = (): void => step(future, past);
