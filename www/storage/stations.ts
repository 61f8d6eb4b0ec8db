// The imported stations, kept in the browser.
import type { Station } from "littrow";
import { askToKeep } from "./database.js";

const KEY = "littrow.stations";

/** Returns the stored stations. Throws if they cannot be read, so that they are not overwritten. */
export function keptStations(): Station[] {
  const { version, stations } = JSON.parse(localStorage.getItem(KEY) ?? '{"version":1,"stations":[]}') as {
    version: number;
    stations: Station[];
  };
  if (version !== 1 || !stations.every(({ name, position }) => typeof name === "string" && position.length === 2))
    throw new Error("unknown form");
  return stations;
}

export function keepStations(stations: Station[]): void {
  localStorage.setItem(KEY, JSON.stringify({ version: 1, stations }));
  askToKeep();
}

export const dropStations = (): void => localStorage.removeItem(KEY);
