// The imported stations, kept in the browser.
import { readStations, type Station } from "littrow";
import { dismiss, notify } from "../shared/notices.js";
import { messageOf } from "../text/sentences.js";
import { wholeLibrary } from "./library.js";
import { setScreen } from "./screen.js";

const KEY = "littrow.stations";

export const NAVAIDS_HOST = "davidmegginson.github.io";

let stations: Station[] | undefined;

/** The stored list. One that cannot be read throws, so that it is not written over. */
function stored(): Station[] {
  const found = JSON.parse(localStorage.getItem(KEY) ?? '{"version":1,"stations":[]}') as {
    version: number;
    stations: Station[];
  };
  if (found.version !== 1 || !found.stations.every(({ name, position }) => typeof name === "string" && position.length === 2))
    throw new Error("unknown form");
  return found.stations;
}

export function allStations(): Station[] {
  try {
    return (stations ??= stored());
  } catch {
    // Blocked storage is reported when the plot is loaded.
    return (stations = []);
  }
}

const identity = (one: Station): string => `${one.name}|${one.frequency}|${one.position.join()}`;

function merged(...lists: Station[][]): Station[] {
  return [...new Map(lists.flat().map((one) => [identity(one), one])).values()];
}

/** Changes this tab's list, and the stored one, to which another tab may have added. */
function change(changed: (list: Station[]) => Station[]): void {
  stations = changed(allStations());
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, stations: changed(merged(stored(), stations)) }));
  } catch {
    notify("stations", "This browser's storage is full or blocked, so the stations will last only until the page is closed.");
  }
  setScreen();
}

/** Adds stations, and gives the means of taking the new ones out again. */
export function addStations(added: Station[]): () => void {
  const rounded = added.map((one): Station => ({
    ...one,
    position: [Number(one.position[0].toFixed(7)), Number(one.position[1].toFixed(7))],
  }));
  const fresh = new Set(rounded.map(identity));
  for (const one of allStations()) fresh.delete(identity(one));
  change((list) => merged(list, rounded));
  return () => change((list) => list.filter((one) => !fresh.has(identity(one))));
}

export async function fetchNavaids(): Promise<void> {
  try {
    const [response] = await Promise.all([
      fetch(`https://${NAVAIDS_HOST}/ourairports-data/navaids.csv`, { referrerPolicy: "no-referrer" }),
      wholeLibrary(),
    ]);
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    dismiss("stations");
    addStations(readStations(new Uint8Array(await response.arrayBuffer())).stations);
  } catch (error) {
    notify(
      "stations",
      `The list could not be had from ${NAVAIDS_HOST} (${messageOf(error)}). Try again with a signal, or type the position.`,
    );
  }
}

export function forgetStations(): void {
  stations = [];
  setScreen();
  localStorage.removeItem(KEY);
}
