// Taking a bearing, and the place that it is taken from, with the phone's own sensors.
import { computed, signal } from "@preact/signals";
import { geodesic, type LonLat } from "littrow";
import { pointing } from "../../devices/compass.js";
import { nextWaiting, withNewRow, withRowEdited } from "../../model/plot/edits.js";
import { standingAt } from "../../model/hunt/here.js";
import { INSTRUMENTS, instrumentOf } from "../../model/plot/instruments.js";
import { withEntry } from "../../model/plot/plot.js";
import { isComplete, kindOf } from "../../model/plot/rules.js";
import { plain } from "../../text/numbers.js";
import { messageOf } from "../../text/sentences.js";
import { followCompass } from "./guide.js";
import { askHere, here } from "./here.js";
import { dismiss, notify } from "../notices.js";
import { editRow } from "../plot/rows.js";
import { focusOn } from "../screen.js";
import * as store from "../plot/store.js";

/** The value of `store.opening` for the plot whose bearings are being taken with the compass. */
const pointingIn = signal(-1);

export const isPointing = computed(() => pointingIn.value === store.opening.value);

const isFromHere = (): boolean => kindOf(store.entry.value, store.settings.value) === "from";

/** Fills in the selected row's station. A finished row keeps its own, and the next is begun. */
export async function useMyPosition(): Promise<void> {
  const [entry, found] = [store.entry.value, await askHere()];
  if (!found) return;
  if (isComplete(entry) && entry === store.entry.value) {
    store.edit((plot) => withRowEdited(withNewRow(plot), standingAt(found)));
    return focusOn("entry-value");
  }
  const place = store.entries.value.indexOf(entry);
  if (place < 0) return notify("position", "The row changed while your position was being found, so it was not filled in.");
  store.edit((plot) => withEntry(plot, place, standingAt(found)));
}

/** Stops taking bearings. The compass keeps running, for the guidance arrow. */
export const stopPointing = (): void => void (pointingIn.value = -1);

export async function startPointing(): Promise<void> {
  const started = followCompass();
  pointingIn.value = store.opening.value;
  if (isFromHere()) void askHere();
  try {
    await started;
    dismiss("compass");
  } catch (error) {
    stopPointing();
    notify("compass", `${messageOf(error)} Type the bearing instead.`);
  }
}

/** The degrees, metres and milliseconds within which a second tap takes the same bearing. */
const SAME = { bearing: 2, place: 15, time: 20_000 };

let lastTaken: { bearing: number; time: number; place?: LonLat } | undefined;

/** Returns whether a bearing repeats the last one, and remembers it if it does not. */
function isRepeat(bearing: number): boolean {
  const [last, place] = [lastTaken, here.value?.position];
  const hasMoved = last?.place && place && geodesic(last.place, place).distance > SAME.place;
  const isSame =
    last &&
    !hasMoved &&
    Date.now() - last.time < SAME.time &&
    Math.abs(((bearing - last.bearing + 540) % 360) - 180) < SAME.bearing;
  if (isSame && store.entry.value.value === last.bearing.toFixed(1)) return true;
  lastTaken = { bearing, time: Date.now(), place };
  return false;
}

/**
 * Puts the compass bearing into the selected row, or the next row if that is complete. A transmitter's bearing gets the phone's
 * position as its station.
 */
export async function takeBearing(): Promise<void> {
  const found = pointing();
  if (!found) return;
  if (isRepeat(found.bearing)) return notify("compass", "That bearing has just been taken from here, so it was not added again.");
  dismiss("compass");
  if (isComplete(store.entry.value)) {
    const next = nextWaiting(store.plot.value);
    if (next < 0) store.edit(withNewRow);
    else store.look({ selected: next });
  }
  // A phone is no better than its own compass and its steadiness, whatever it is held against.
  const instrument = instrumentOf(store.settings.value.instrument);
  const own = Math.max(instrument?.sigma ?? 0, INSTRUMENTS.phone.sigma, found.accuracy ?? 0);
  const sigma = (instrument ?? own > INSTRUMENTS.phone.sigma) && plain(Math.hypot(own, found.spread), 1);
  editRow({ value: found.bearing.toFixed(1), reference: "magnetic", ...(sigma && { sigma }) });
  if (isFromHere() && !store.entry.value.station) await useMyPosition();
}
