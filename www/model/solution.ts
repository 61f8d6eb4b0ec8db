// From the rows of one group to its fix. A worker does this, so rows are known by their index in the group.
import { locate, type LocateOptions, type Located, type Observation } from "littrow";
import { messageOf } from "../text/sentences.js";
import { readEntry, readSettings } from "./entries.js";
import type { Entry, Settings } from "./plot.js";
import { straysOf, type Stray } from "./reach.js";
import { isComplete } from "./rules.js";
import { minutesMerged, timeOf } from "./times.js";

/** A group's rows as the library takes them. */
export interface Sightings {
  observations: Observation[];
  /** The metres by which each one's station may be out. */
  stationSigmas: number[];
}

/** The rows that are in the fix, those that have an error, and those that lack their position or value. */
export interface Standing {
  used: number[];
  faulty: number[];
  waiting: number[];
}

export interface Solution extends Standing {
  /** As much of the fix as a table needs. */
  fix?: Pick<Located, "position" | "reach" | "area" | "warnings" | "slips" | "compassError">;
  strays?: Stray[];
  /** Its region as JSON, which for thousands of fixes is much lighter to pass and to hold than arrays. */
  outline?: string;
  /** Why there is no fix. */
  failure?: string;
  time?: string;
  minutesMerged?: number;
  /** What is needed to draw it. One line gives a region, though no fix. */
  detail?: Sightings & { located?: Located };
}

export const unsolved = (failure?: string): Solution => ({
  used: [],
  faulty: [],
  waiting: [],
  failure,
  detail: { observations: [], stationSigmas: [] },
});

export function readGroup(entries: readonly Entry[], settings: Settings): Sightings & Standing {
  const { options } = readSettings(settings);
  const read: Sightings & Standing = { observations: [], stationSigmas: [], used: [], faulty: [], waiting: [] };
  entries.forEach((entry, index) => {
    if (!isComplete(entry)) return void read.waiting.push(index);
    const { observation, stationSigma = 0 } = readEntry(entry, settings, options);
    if (!observation) return void read.faulty.push(index);
    read.observations.push(observation);
    read.stationSigmas.push(stationSigma);
    read.used.push(index);
  });
  return read;
}

export const WRONG_SETTING = "one of the fix settings is wrong";

export const hasWrongSetting = (settings: Settings): boolean => Object.keys(readSettings(settings).faults).length > 0;

export function locateWith({ observations, stationSigmas }: Sightings, settings: Settings, more?: LocateOptions): Located {
  const { options, region } = readSettings(settings);
  return locate(observations, { ...options, ...region, stationSigmas, ...more });
}

function attempted(sightings: Sightings, settings: Settings, isDetailed: boolean): { located?: Located; failure?: string } {
  if (hasWrongSetting(settings)) return { failure: WRONG_SETTING };
  if (sightings.observations.length === 0) return {};
  try {
    const located = locateWith(sightings, settings, isDetailed ? {} : { levels: [] });
    const isOneLine = located.warnings.some(({ code }) => code === "one-line");
    return { located, failure: isOneLine ? "one line gives no fix; add another that cuts it" : undefined };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

export function solveGroup(entries: readonly Entry[], settings: Settings, isDetailed: boolean): Solution {
  const { observations, stationSigmas, ...standing } = readGroup(entries, settings);
  const { located, failure } = attempted({ observations, stationSigmas }, settings, isDetailed);
  const detail = isDetailed ? { observations, stationSigmas, located } : undefined;
  const rows = standing.used.map((index) => entries[index] ?? {});
  const strays = straysOf(rows, observations, settings, failure ? undefined : located?.position);
  const solution = { ...standing, failure, detail, strays, time: timeOf(observations, located?.time) };
  if (!located || failure) return solution;
  const { position, reach, area, warnings, slips, compassError, region, track } = located;
  return {
    ...solution,
    fix: { position, reach, area, warnings, slips, compassError },
    // Seven decimals are a centimetre.
    outline: JSON.stringify(region).replace(/(\.\d{7})\d+/g, "$1"),
    minutesMerged: track ? undefined : minutesMerged(observations),
  };
}
