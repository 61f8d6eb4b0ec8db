// The parts of the library that are fetched only when they are used.
import type { Entry } from "../model/plot.js";
import { rooms } from "../model/rooms.js";
import { isReduced, isSight } from "../model/rules.js";

let isWhole = false;

/** Fetches the rest of the library, which has the readers and writers of files and the navigator's other lines. */
export async function wholeLibrary(): Promise<void> {
  await (await import("./whole.js")).init();
  isWhole = true;
}

/** Fetches the almanac and the working of sights. */
export async function skyRoom(): Promise<typeof import("../model/sky/room.js")> {
  const room = await import("../model/sky/room.js");
  await room.openSky();
  return room;
}

const lacksWhole = (entries: readonly Entry[]): boolean =>
  !isWhole && entries.some((entry) => isReduced(entry) && !isSight(entry));
const lacksSky = (entries: readonly Entry[]): boolean => !rooms.sky && entries.some(isSight);

/** Whether these rows can be read with what has been fetched. */
export const canRead = (entries: readonly Entry[]): boolean => !lacksWhole(entries) && !lacksSky(entries);

export async function libraryFor(entries: readonly Entry[]): Promise<void> {
  await Promise.all([lacksWhole(entries) && wholeLibrary(), lacksSky(entries) && skyRoom()]);
}
