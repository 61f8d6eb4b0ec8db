// The open plot with its undo history, saved at each edit. Everything else that the plotter shows is derived from it.
import { computed, signal } from "@preact/signals";
import type { Entry } from "../../model/plot/entry.js";
import { EMPTY, sharingWith, type Plot } from "../../model/plot/plot.js";
import * as plotStore from "../../storage/plot-store.js";
import type { StoredPlot } from "../../storage/plot-store.js";
import { keepSteps, keptSteps, type Steps } from "../../storage/undo.js";
import { counting, dismiss, notify } from "../notices.js";

/** What a browser history entry held, where its URL does not say: a stored plot, a new one, or the demonstration. */
export interface Visit {
  key?: string;
  blank?: boolean;
  first?: boolean;
}

interface Table extends Steps {
  plot: Plot;
  /** Consecutive edits with the same gesture, such as the letters of a word, are undone together. */
  gesture?: string;
  /** An example or a link that has not been edited is not yet the user's own. */
  isBorrowed: boolean;
  /** The count of plots that have been opened. */
  opening: number;
}

const REMEMBERED = 200;

/** The notices that are about one plot, and go with it. */
const OWN_NOTICES = ["link", "share", "export", "import", "tabs", "team", "replay", "calibration", "position", "compass"];

const table = signal<Table>({ plot: EMPTY, past: [], future: [], isBorrowed: false, opening: 0 });
const saving = { count: 0, hasFailed: false };

/** Plots that could not be saved before another was opened, the latest last. Each keeps its own history and place in storage. */
const unsaved = signal<{ table: Table; slot?: plotStore.Slot }[]>([]);

export const plot = computed(() => table.value.plot);
export const entries = computed(() => plot.value.entries);
export const settings = computed(() => plot.value.settings);
export const view = computed(() => plot.value.view);
export const known = computed(() => plot.value.known);
export const selected = computed(() => plot.value.selected);
export const entry = computed((): Entry => entries.value[selected.value] ?? {});
export const opening = computed(() => table.value.opening);
export const canUndo = computed(() => table.value.past.length > 0 || unsaved.value.length > 0);
export const canRedo = computed(() => table.value.future.length > 0);
export const isBorrowed = (): boolean => table.peek().isBorrowed;

const change = (changes: Partial<Table>): void => void (table.value = { ...table.peek(), gesture: undefined, ...changes });

const bareAddress = (): string => location.pathname + location.search;

/** Pushes a browser history entry, so that Back returns to the present plot. */
export function turnPage(visit: Visit, fragment = ""): void {
  history.pushState(visit, "", bareAddress() + fragment);
}

/**
 * Records the open plot's key in the history entry. Browsers limit how often the history may change, so a correct entry is left
 * alone.
 */
function markVisit(): void {
  const key = plotStore.ownKey();
  if (isBorrowed() || (!location.hash && (history.state as Visit | null)?.key === key)) return;
  history.replaceState({ key } satisfies Visit, "", bareAddress());
}

async function save(): Promise<void> {
  saving.count++;
  try {
    const saved = plotStore.save(plot.peek());
    markVisit();
    if (await saved) notify("tabs", "Another tab changed this plot too. Both versions are kept under My plots.");
    markVisit();
    saving.hasFailed = false;
    dismiss("storage");
  } catch (error) {
    const why = plotStore.isFull(error) ? "is full" : "is blocked";
    if (!saving.hasFailed)
      notify("storage", `This browser's storage ${why}, so your edits are not being saved. Use More, then Save plot file.`);
    saving.hasFailed = true;
  }
  saving.count--;
}

function keep(changes: Partial<Table>): void {
  change({ ...changes, isBorrowed: false });
  void counting(save());
}

/** Keeps the present plot within reach if storage could not take it. Call it before opening another. */
function setAsideUnsaved(): void {
  if (saving.hasFailed) unsaved.value = [...unsaved.peek(), { table: table.peek(), slot: plotStore.ownSlot() }];
  saving.hasFailed = false;
  const title = unsaved.peek().at(-1)?.table.plot.title;
  if (title === undefined) return dismiss("unsaved");
  notify("unsaved", `“${title}” could not be saved, and will be lost when this page is closed.`, {
    action: { text: "Return to it", run: returnToUnsaved },
  });
}

function returnToUnsaved(): void {
  const last = unsaved.peek().at(-1);
  if (!last) return;
  unsaved.value = unsaved.peek().slice(0, -1);
  OWN_NOTICES.forEach(dismiss);
  setAsideUnsaved();
  turnPage({});
  plotStore.resume(last.slot);
  keep({ ...last.table, gesture: undefined, opening: table.peek().opening + 1 });
}

/** Opens another plot: a stored one, a new one that is saved at once, or a borrowed one that is not saved until it is edited. */
export function open(opened: Plot, source: StoredPlot | "new" | "borrowed"): void {
  OWN_NOTICES.forEach(dismiss);
  const [before, item] = [table.peek(), typeof source === "string" ? undefined : source];
  const steps = item && !plotStore.ownKey() ? keptSteps(item, opened) : { past: [], future: [] };
  setAsideUnsaved();
  plotStore.adopt(item);
  const changes = { plot: opened, ...steps, opening: before.opening + 1 };
  if (source === "new") return keep(changes);
  change({ ...changes, isBorrowed: source === "borrowed" });
  markVisit();
}

export function edit(edited: (plot: Plot) => Plot, gesture?: string): void {
  const before = table.peek();
  const past =
    gesture !== undefined && gesture === before.gesture ? before.past : [...before.past.slice(-REMEMBERED), before.plot];
  keep({ plot: edited(before.plot), past, future: [], gesture });
}

export const endGesture = (): void => change({});

/** Changes the selection or the view. This is not an edit: it cannot be undone, and a borrowed plot stays borrowed. */
export function look(changes: Partial<Pick<Plot, "selected" | "view">>): void {
  (isBorrowed() ? change : keep)({ plot: { ...plot.peek(), ...changes } });
}

/** Changes the rows of a borrowed plot that some source feeds. Nothing is saved, and there is nothing to undo. */
export const feed = (fed: Entry[]): void => change({ plot: { ...plot.peek(), entries: fed, selected: 0 } });

function step(from: keyof Steps, to: keyof Steps): void {
  const before = table.peek();
  const next = before[from].at(-1);
  if (next)
    keep({ plot: { ...next, view: before.plot.view }, [from]: before[from].slice(0, -1), [to]: [...before[to], before.plot] });
}

/** With nothing left to undo in this plot, Undo returns to one that could not be saved. */
export const undo = (): void => (table.peek().past.length > 0 ? step("past", "future") : returnToUnsaved());
export const redo = (): void => step("future", "past");

/** Follows other tabs, and keeps the steps of Undo across a reload. */
export function start(): void {
  const isUnsaved = (): boolean => saving.hasFailed || saving.count > 0;
  plotStore.watch((theirs) => {
    if (isUnsaved()) return false;
    const { plot: ours, past } = table.peek();
    const place = Math.min(ours.selected, Math.max(0, theirs.entries.length - 1));
    change({ plot: { ...sharingWith(ours, theirs), selected: place }, past: [...past.slice(-REMEMBERED), ours] });
    return true;
  });
  addEventListener("pagehide", () => {
    const own = plotStore.ownSaving();
    if (own && !isUnsaved()) keepSteps(own, plot.peek(), table.peek());
  });
  addEventListener("beforeunload", (event) => (isUnsaved() || unsaved.peek().length > 0) && event.preventDefault());
}

/** Whether some rows have times whose zone is still to be asked for. */
export const hasLocalTimes = computed(() => entries.value.some(({ zone }) => zone));
