// Which map the user has chosen. It is kept in this browser alone, so that no link or plot file can choose one.
import type { MapChoice } from "../model/chart/maps.js";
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
    // Without storage, the choice lasts for this visit only.
  }
}

export const keepMapFile = (file: Blob): Promise<void> => files.put(file, "chosen");

export const keptMapFile = (): Promise<Blob | undefined> => files.get("chosen");

const SHOWN = "littrow.map-shown";

/** Whether the map was in view, and whether an online one may be fetched at each visit without asking. */
export interface Showing {
  shown?: boolean;
  always?: boolean;
}

export function keptShowing(): Showing {
  try {
    const { version, shown, always } = JSON.parse(localStorage.getItem(SHOWN) ?? "{}") as Showing & { version?: number };
    return version === 1 ? { shown, always } : {};
  } catch {
    return {};
  }
}

export function keepShowing(changes: Showing): void {
  try {
    localStorage.setItem(SHOWN, JSON.stringify({ version: 1, ...keptShowing(), ...changes }));
  } catch {
    // Without storage, the choice lasts for this visit only.
  }
}
