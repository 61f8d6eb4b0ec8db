// From the phone's sensors into the selected row.
import { formatPosition } from "littrow";
import { pointing, startCompass, stopCompass } from "../../devices/compass.js";
import { INSTRUMENTS, instrumentOf } from "../../model/instruments.js";
import type { Entry } from "../../model/plot.js";
import { isComplete, kindOf } from "../../model/rules.js";
import { dismiss, notify } from "../../shared/notices.js";
import { plain } from "../../text/numbers.js";
import { messageOf } from "../../text/sentences.js";
import { addRow, editRow, nextWaiting } from "../rows.js";
import { setScreen } from "../screen.js";
import * as store from "../store.js";
import { findHere, type Here } from "./position.js";

const selected = (): Entry => store.current().entries[store.current().selected] ?? {};

const standingAt = ({ position, accuracy }: Here): Entry => ({
  station: formatPosition(position, { digits: 4 }),
  accuracy: plain(Math.max(accuracy, 1), 0),
});

/** The position, or nothing once the reason has been given. */
export async function askHere(): Promise<Here | undefined> {
  try {
    const found = await findHere();
    dismiss("position");
    return found;
  } catch (error) {
    notify("position", messageOf(error));
    return undefined;
  }
}

/** Fills in the station of a row, wherever that has got to while the position was awaited. */
async function placeHere(entry: Entry): Promise<void> {
  const found = await askHere();
  const plot = store.current();
  if (!found) return;
  if (!plot.entries.includes(entry))
    return notify("position", "The row changed while your position was being found, so it was not filled in.");
  store.edit({ ...plot, entries: plot.entries.map((one) => (one === entry ? { ...one, ...standingAt(found) } : one)) });
}

export const useMyPosition = (): Promise<void> => placeHere(selected());

export function stopPointing(): void {
  stopCompass();
  setScreen({ pointing: false });
}

export async function startPointing(): Promise<void> {
  // Safari asks about the compass only straight from a tap, so that comes first.
  const started = startCompass();
  setScreen({ pointing: true });
  if (kindOf(selected(), store.current().settings) === "from") void askHere();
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
  if (isComplete(selected())) {
    const next = nextWaiting(store.current());
    if (next < 0) addRow();
    else store.look({ selected: next });
  }
  // A phone is no better than its own compass and its steadiness, whatever it is held against.
  const instrument = instrumentOf(store.current().settings.instrument);
  const sigma = instrument && plain(Math.hypot(Math.max(instrument.sigma, INSTRUMENTS.phone.sigma), found.spread), 1);
  editRow({ value: found.bearing.toFixed(1), reference: "magnetic", ...(sigma && { sigma }) });
  if (kindOf(selected(), store.current().settings) === "from" && !selected().station) await useMyPosition();
}
