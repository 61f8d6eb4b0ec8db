// Adding, changing and removing the rows and settings of the open plot.
import { batch } from "@preact/signals";
import { isCondition, withConditions } from "../../model/log/conditions.js";
import {
  again,
  nextWaiting,
  withAdded,
  withMark,
  withNewRow,
  withNextRound,
  withRowEdited,
  withTimeMarked,
  withoutRow,
} from "../../model/plot/edits.js";
import type { Fields } from "../../model/plot/entry.js";
import { withEntry, type Plot, type Settings, type View } from "../../model/plot/plot.js";
import { isComplete, isSight, lastField } from "../../model/plot/rules.js";
import { addition } from "../chart/charted.js";
import { isAwaited } from "../fixes/solved.js";
import { closeIdleEntry, isDeckLog, isEntryOpen, momentInHand, openEntry } from "../log/groups.js";
import { bringIntoView, focusOn } from "../screen.js";
import * as store from "./store.js";

/** Edits the selected entry and keeps it open. If it has closed meanwhile, the edit goes to a new entry with the fields `fresh`. */
function editOpen(edited: (plot: Plot) => Plot, fresh: Fields, gesture?: string): void {
  batch(() => {
    closeIdleEntry();
    const isOpen = isEntryOpen.value;
    store.edit((plot) => edited(isOpen ? plot : withAdded(plot, fresh)), isOpen ? gesture : undefined);
    openEntry();
  });
}

export const editRow = (changes: Fields, gesture?: string): void =>
  editOpen((plot) => withRowEdited(plot, changes), again(store.entry.value), gesture);

/** Adds a mark to the plot. If it completes a listed leading line, the line's stated bearing is filled in too. */
function withListedMark(plot: Plot, mark: Fields): Plot {
  const marked = withMark(plot, mark);
  const entry = marked.entries[marked.selected] ?? {};
  const stated = entry.leading ? undefined : addition.value.statedLine?.(entry);
  return stated ? withEntry(marked, marked.selected, stated) : marked;
}

/** Sets the selected row's rear mark, replacing the text that was typed to find it. */
export const takeRearMark = (mark: Fields): void =>
  store.edit((plot) => withListedMark(withEntry(plot, plot.selected, { right: "" }), mark));

export function takeMark(mark: Fields): void {
  editOpen((plot) => withListedMark(plot, mark), {});
  if (!isComplete(store.entry.value) && lastField(store.entry.value) === "value") focusOn("entry-value");
}

export function markTime(): void {
  batch(() => {
    store.edit(withTimeMarked);
    openEntry();
  });
  focusOn(store.entry.value.name ? "entry-value" : "entry-name");
}

export const switchRow = (place: number, off: boolean): void => store.edit((plot) => withEntry(plot, place, { off }));

export const removeRow = (place: number): void => store.edit((plot) => withoutRow(plot, place));

/** Selects a row, and puts the cursor in its value if that is all it lacks. */
export function selectRow(place: number): void {
  store.look({ selected: place });
  const entry = store.entry.value;
  if (entry.station && !isComplete(entry)) focusOn(`entry-${lastField(entry)}`);
  else showEditor();
}

/** Scrolls the editor into view. A new fix shifts the layout around the editor, so it scrolls again when the fix arrives. */
function showEditor(): void {
  bringIntoView("editor");
  if (!isAwaited.value) return;
  const stop = isAwaited.subscribe((isStill) => {
    if (isStill) return;
    stop();
    bringIntoView("editor");
  });
}

/** Goes on to the next mark of the round, or else to a new row. */
export function goOn(): void {
  const next = nextWaiting(store.plot.value);
  if (next >= 0) return selectRow(next);
  store.edit(withNewRow);
  focusOn(isSight(store.entry.value) ? "mark-time" : "entry-name");
}

export function nextRound(): void {
  store.edit(withNextRound);
  if (store.entry.value.station) focusOn("entry-value");
}

/** In a deck log, conditions such as the height of eye apply from when they are set. */
export function editSettings(changes: Settings, gesture?: string): void {
  if (isDeckLog.value && Object.keys(changes).every(isCondition)) {
    const moment = momentInHand();
    if (isEntryOpen.value) openEntry();
    return store.edit((plot) => withConditions(plot, changes, moment), gesture);
  }
  store.edit((plot) => ({ ...plot, settings: { ...plot.settings, ...changes } }), gesture);
}

export const editView = (changes: View): void => store.look({ view: { ...store.view.value, ...changes } });
