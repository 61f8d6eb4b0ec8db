// Adding entries to the open deck log, opening an entry to correct it, and exporting the log.
import { download } from "../../devices/download.js";
import { standingAt } from "../../model/hunt/here.js";
import { asLog } from "../../model/log/edits.js";
import { logAsCsv } from "../../model/log/csv.js";
import { logAsGpx } from "../../model/log/gpx.js";
import { placesInOrder } from "../../model/log/words.js";
import { again, withAdded, withNewSight } from "../../model/plot/edits.js";
import type { Entry, Fields } from "../../model/plot/entry.js";
import { isSight, lastField } from "../../model/plot/rules.js";
import { timeText } from "../../model/plot/times.js";
import { askHere } from "../hunt/here.js";
import { askZone } from "../import/zone.js";
import { fileName } from "../plot/exporting.js";
import { editRow } from "../plot/rows.js";
import * as store from "../plot/store.js";
import { bringIntoView, focusOn } from "../screen.js";
import { closeEntry, isDeckLog, openEntry } from "./groups.js";
import { logEntries, rowAt, worked } from "./passage.js";

/** Begins an entry, and puts the cursor in one of its fields. */
export function addEntry(fields: Fields, cursor?: string): void {
  store.edit((plot) => withAdded(plot, fields));
  openEntry();
  if (cursor) focusOn(cursor);
  else bringIntoView("editor");
}

export function addSight(): void {
  store.edit(withNewSight);
  focusOn("mark-time");
}

/** Begins a new line of the same mark or body. */
export const takeAgain = (entry: Entry): void =>
  addEntry(again(entry), isSight(entry) ? "mark-time" : `entry-${lastField(entry)}`);

export function showEntry(place: number): void {
  closeEntry();
  store.look({ selected: place });
}

export function correctEntry(place: number): void {
  store.look({ selected: place });
  openEntry();
  bringIntoView("editor");
}

/** Fills in the open position from the phone, with the time at which the phone had it. */
export async function usePhonePosition(): Promise<void> {
  const [place, found] = [store.selected.value, await askHere()];
  if (!found || place !== store.selected.value || store.entry.value.kind !== "position") return;
  editRow({
    ...standingAt(found),
    name: undefined,
    list: undefined,
    time: store.settings.value.date ? undefined : timeText(found.time),
  });
}

export const continueAsLog = (): void => store.edit(asLog);

export function exportLog(format: "csv" | "gpx"): void {
  const passage = worked.value?.worked.passage;
  if (!isDeckLog.value) return;
  if (store.hasLocalTimes.value) return askZone();
  if (format === "gpx") {
    if (!passage) throw new Error("the log has no position yet");
    return download(fileName(" track.gpx"), [logAsGpx(store.plot.value.title, passage)], "application/gpx+xml");
  }
  const rows = placesInOrder(logEntries.value).map(rowAt.value);
  // Spreadsheets read a CSV file as UTF-8 only if it has a byte order mark.
  download(fileName(" deck log.csv"), ["\ufeff", logAsCsv(rows, store.settings.value)], "text/csv");
}
