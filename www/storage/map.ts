// Which map the user has chosen. It is kept in this browser alone, so that no link or plot file can choose one.
import type { MapChoice } from "../model/maps.js";
import { Database } from "./database.js";

const KEY = "littrow.map";

/** The user's own file is kept whole. */
const files = new Database<Blob>("littrow.map", "files");

export function keptMap(): MapChoice | undefined {
  try {
    const { version, choice } = JSON.parse(localStorage.getItem(KEY) ?? "{}") as { version?: number; choice?: MapChoice };
    return version === 1 ? choice : undefined;
  } catch {
    return undefined;
  }
}

export function keepMap(choice: MapChoice): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, choice }));
  } catch {
    // It holds for this visit.
  }
}

export const keepMapFile = (file: Blob): Promise<void> => files.put(file, "chosen");

export const keptMapFile = (): Promise<Blob | undefined> => files.get("chosen");
