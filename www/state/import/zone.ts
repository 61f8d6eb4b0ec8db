// Asking for the time zone of rows that were read without one.
import { localTimesOf, withZoneKnown } from "../../model/import/zones.js";
import { inWorker } from "../../solving/bridge.js";
import * as store from "../plot/store.js";
import { closeDialog, screen } from "../screen.js";

/** The action that is postponed until the zone is known. */
let waiting: (() => void) | undefined;

export function askZone(then?: () => void): void {
  waiting = then;
  screen.dialog.value = "zone";
}

export function leaveZone(): void {
  waiting = undefined;
  closeDialog();
}

/** Turns the rows' times into UTC. It throws if the zone is not known. */
export async function answerZone(zone: string): Promise<void> {
  const [times, opening] = [localTimesOf(store.entries.value), store.opening.value];
  const inUtc = await inWorker((solver) => solver.timesInUtc(times, zone), { pace: "long" });
  if (opening !== store.opening.value) return leaveZone();
  const converted = new Map(times.map((time, place) => [time, inUtc[place] ?? time]));
  const isUnchanged = zone === "UTC";
  store.edit((plot) => ({ ...plot, entries: withZoneKnown(plot.entries, isUnchanged ? new Map() : converted) }));
  const then = waiting;
  leaveZone();
  then?.();
}
