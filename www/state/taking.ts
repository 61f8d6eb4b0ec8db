// Taking a bearing, and the place that it is taken from, with the phone's own sensors.
import { signal } from "@preact/signals";
import { pointing, startCompass, stopCompass } from "../devices/compass.js";
import { nextWaiting, withNewRow } from "../model/edits.js";
import { standingAt } from "../model/here.js";
import { INSTRUMENTS, instrumentOf } from "../model/instruments.js";
import { withEntry } from "../model/plot.js";
import { isComplete, kindOf } from "../model/rules.js";
import { plain } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";
import { askHere } from "./here.js";
import { dismiss, notify } from "./notices.js";
import { editRow } from "./rows.js";
import * as store from "./store.js";

/** Whether the compass is being followed. */
export const isPointing = signal(false);

const isFromHere = (): boolean => kindOf(store.entry.value, store.settings.value) === "from";

/** Fills in the station of the selected row, wherever that has got to while the position was awaited. */
export async function useMyPosition(): Promise<void> {
  const [entry, found] = [store.entry.value, await askHere()];
  if (!found) return;
  const place = store.entries.value.indexOf(entry);
  if (place < 0) return notify("position", "The row changed while your position was being found, so it was not filled in.");
  store.edit((plot) => withEntry(plot, place, standingAt(found)));
}

export function stopPointing(): void {
  stopCompass();
  isPointing.value = false;
}

export async function startPointing(): Promise<void> {
  // Safari asks about the compass only straight from a tap, so that comes first.
  const started = startCompass();
  isPointing.value = true;
  if (isFromHere()) void askHere();
  try {
    await started;
    dismiss("compass");
  } catch (error) {
    stopPointing();
    notify("compass", messageOf(error));
  }
}

/** Takes the bearing into the selected row, or into the next if that is full. One of a transmitter is from here. */
export async function takeBearing(): Promise<void> {
  const found = pointing();
  if (!found) return;
  if (isComplete(store.entry.value)) {
    const next = nextWaiting(store.plot.value);
    if (next < 0) store.edit(withNewRow);
    else store.look({ selected: next });
  }
  // A phone is no better than its own compass and its steadiness, whatever it is held against.
  const instrument = instrumentOf(store.settings.value.instrument);
  const sigma = instrument && plain(Math.hypot(Math.max(instrument.sigma, INSTRUMENTS.phone.sigma), found.spread), 1);
  editRow({ value: found.bearing.toFixed(1), reference: "magnetic", ...(sigma && { sigma }) });
  if (isFromHere() && !store.entry.value.station) await useMyPosition();
}
