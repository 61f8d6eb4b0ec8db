// Adding, changing and removing the rows and settings of the plot on the table.
import { nextWaiting, withNewRow, withNextRound, withRowEdited, withoutRow } from "../../model/plot/edits.js";
import { withEntry, type Entry, type Settings, type View } from "../../model/plot/plot.js";
import { isComplete, isSight, lastField } from "../../model/plot/rules.js";
import { bringIntoView, focusOn } from "../screen.js";
import { isAwaited } from "../fixes/solved.js";
import * as store from "./store.js";

export const editRow = (changes: Entry, gesture?: string): void => store.edit((plot) => withRowEdited(plot, changes), gesture);

export const switchRow = (place: number, off: boolean): void => store.edit((plot) => withEntry(plot, place, { off }));

export const removeRow = (place: number): void => store.edit((plot) => withoutRow(plot, place));

/** Selects a row, and puts the cursor in its value if that is all it lacks. */
export function selectRow(place: number): void {
  store.look({ selected: place });
  const entry = store.entry.value;
  if (entry.station && !isComplete(entry)) focusOn(`entry-${lastField(entry)}`);
  else showEditor();
}

/** The answer of another fix moves all that is about the editor, so it is brought into view again when that comes. */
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

export function editSettings(changes: Settings, gesture?: string): void {
  store.edit((plot) => ({ ...plot, settings: { ...plot.settings, ...changes } }), gesture);
}

export const editView = (changes: View): void => store.look({ view: { ...store.view.value, ...changes } });
