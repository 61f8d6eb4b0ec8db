// The parts of the library that are fetched only when they are used.
import type { Entry } from "../model/plot/entry.js";
import { lazyModules } from "../model/rows/lazy-modules.js";
import { isReduced, isSight } from "../model/plot/rules.js";

let isWhole = false;

/** Fetches the rest of the library: the file readers and writers, and the further kinds of position line. */
export async function wholeLibrary(): Promise<void> {
  await (await import("./whole.js")).init();
  isWhole = true;
}

/** Fetches the almanac and the sight reduction. */
export async function skyModule(): Promise<typeof import("../model/sky/module.js")> {
  const sky = await import("../model/sky/module.js");
  await sky.openSky();
  return sky;
}

const lacksWhole = (entries: readonly Entry[]): boolean =>
  !isWhole && entries.some((entry) => isReduced(entry) && !isSight(entry));
const lacksSky = (entries: readonly Entry[]): boolean => !lazyModules.sky && entries.some(isSight);

/** Whether these rows can be read with what has been fetched. */
export const canRead = (entries: readonly Entry[]): boolean => !lacksWhole(entries) && !lacksSky(entries);

export async function libraryFor(entries: readonly Entry[]): Promise<void> {
  await Promise.all([lacksWhole(entries) && wholeLibrary(), lacksSky(entries) && skyModule()]);
}
