// The lists of stations that the user has opened or fetched.
import { computed, signal } from "@preact/signals";
import type { Station } from "littrow";
import { usedMarks, type Mark } from "../../model/rows/marks.js";
import { inWorker } from "../../solving/bridge.js";
import * as plotStore from "../../storage/plot-store.js";
import { dropStations, keepStations, keptStations } from "../../storage/stations.js";
import { messageOf } from "../../text/sentences.js";
import { dismiss, notify } from "../notices.js";
import * as store from "../plot/store.js";

export const NAVAIDS_HOST = "davidmegginson.github.io";

/** This tab's station list, once it has been changed. The stored list may be long, so it is read only when first needed. */
const changed = signal<Station[] | undefined>(undefined);

export const stations = computed(() => {
  try {
    return changed.value ?? keptStations();
  } catch {
    // Blocked storage is reported when the plot is loaded.
    return [];
  }
});

const identity = (one: Station): string => `${one.name}|${one.frequency}|${one.position.join()}`;

function merged(...lists: Station[][]): Station[] {
  return [...new Map(lists.flat().map((one) => [identity(one), one])).values()];
}

/** Changes this tab's list, and the stored one, to which another tab may have added. */
function change(edited: (list: Station[]) => Station[]): void {
  changed.value = edited(stations.value);
  try {
    keepStations(edited(merged(keptStations(), stations.value)));
  } catch {
    notify("stations", "This browser's storage is full or blocked, so the stations will last only until the page is closed.");
  }
}

/** Adds stations, and returns a function that removes the new ones again. */
export function addStations(added: Station[]): () => void {
  const rounded = added.map((one): Station => ({
    ...one,
    position: [Number(one.position[0].toFixed(7)), Number(one.position[1].toFixed(7))],
  }));
  const fresh = new Set(rounded.map(identity));
  for (const one of stations.value) fresh.delete(identity(one));
  change((list) => merged(list, rounded));
  return () => change((list) => list.filter((one) => !fresh.has(identity(one))));
}

export async function fetchNavaids(): Promise<void> {
  try {
    const response = await fetch(`https://${NAVAIDS_HOST}/ourairports-data/navaids.csv`, { referrerPolicy: "no-referrer" });
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    const bytes = await response.arrayBuffer();
    const list = await inWorker((solver) => solver.readStations(bytes), { pace: "long" });
    dismiss("stations");
    addStations(list.stations);
  } catch (error) {
    notify(
      "stations",
      `The list could not be had from ${NAVAIDS_HOST} (${messageOf(error)}). Try again with a signal, or type the position.`,
    );
  }
}

export function forgetStations(): void {
  changed.value = [];
  dropStations();
}

/** The marks of this plot and the saved ones. */
export function marksUsed(): Mark[] {
  try {
    return usedMarks([store.plot.peek(), ...plotStore.allPlots().flatMap(({ plot }) => plot ?? [])]);
  } catch {
    return usedMarks([store.plot.peek()]);
  }
}
