// Adding, changing and removing the rows of the plot on the table.
import { EMPTY, withEntry, type Entry, type Plot, type Settings } from "../model/plot.js";
import { groupOf, isBegun, kindOf } from "../model/rules.js";
import { unitsOf } from "../model/units.js";
import { focusOn } from "./screen.js";
import * as store from "./store.js";

/** The present moment in UTC, on the plot's own date if it has one. */
function now({ date = "" }: Settings): string {
  const [today, clock = ""] = new Date().toISOString().split(/[T.]/);
  return `${/^\d{4}-\d\d-\d\d$/.test(date.trim()) ? date.trim() : today} ${clock}`;
}

/** Changes the selected row. In a plot that was begun in the field, a row is timed when it gets its value. */
export function editRow(changes: Entry, gesture?: string): void {
  const plot = store.current();
  const entry = plot.entries[plot.selected] ?? {};
  const isFirstValue = changes.value !== undefined && entry.value === undefined;
  const time = isFirstValue && plot.settings.task && entry.time === undefined ? { time: now(plot.settings) } : {};
  const isNewRange = kindOf({ ...entry, ...changes }, plot.settings) === "range" && !entry.value && plot.view.units;
  const unit = isNewRange ? { unit: unitsOf(plot.view).bare } : {};
  // What a satellite fix said of one position does not hold for another.
  const moved = changes.station !== undefined && entry.accuracy !== undefined ? { accuracy: undefined } : {};
  store.edit(withEntry(plot, plot.selected, { ...time, ...unit, ...moved, ...changes }), gesture);
}

/** A new row is taken as the selected one was, unless that had the ways of a particular radio aid. */
function likeSelected({ entries, selected }: Plot): Entry {
  const last = entries[selected] ?? {};
  const { group, kind, reference, headingReference, variation, sigma, unit } = last;
  return last.aid ? { group } : { group, kind, reference, headingReference, variation, sigma, unit };
}

export function addRow(): void {
  const plot = store.current();
  const kept = plot.entries.filter(isBegun);
  store.edit({ ...plot, entries: [...kept, likeSelected(plot)], selected: kept.length });
}

/** Selects a row, and puts the cursor in its value if that is all it lacks. */
export function selectRow(place: number): void {
  store.look({ selected: place });
  const { station, value } = store.current().entries[place] ?? {};
  if (station && !value) focusOn("entry-value");
}

/** The next row of the same group that still lacks its value. */
export function nextWaiting({ entries, selected }: Plot): number {
  const group = groupOf(entries[selected]);
  return entries.findIndex(
    (entry, place) => place !== selected && !entry.off && entry.station && !entry.value && groupOf(entry) === group,
  );
}

/** Goes on to the next mark of the round, or else to a new row. */
export function goOn(): void {
  const next = nextWaiting(store.current());
  if (next >= 0) return selectRow(next);
  addRow();
  focusOn("entry-name");
}

export function removeRow(removed: number): void {
  const plot = store.current();
  const rest = plot.entries.filter((_, place) => place !== removed);
  const selected = Math.max(0, Math.min(rest.length - 1, plot.selected - Number(removed < plot.selected)));
  store.edit({ ...plot, entries: rest.length > 0 ? rest : EMPTY.entries, selected });
}

export function editSettings(changes: Settings, gesture?: string): void {
  const plot = store.current();
  store.edit({ ...plot, settings: { ...plot.settings, ...changes } }, gesture);
}

export function editView(changes: Plot["view"]): void {
  store.look({ view: { ...store.current().view, ...changes } });
}
