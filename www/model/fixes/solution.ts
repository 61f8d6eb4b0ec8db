// From the rows of one group to its fix. A worker does this, so rows are known by their index in the group.
import { locate, type LocateOptions, type Located } from "littrow";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import { readEntry, readSettings } from "../rows/reading.js";
import type { Entry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { farStationsOf, type FarStation } from "./reach.js";
import { lazyModules, type LocatedRows, type Measurements } from "../rows/lazy-modules.js";
import { isComplete, isSight } from "../plot/rules.js";
import { minutesMerged, timeOf } from "../plot/times.js";

/** The rows that are in the fix, those that have an error, and those that lack their position or value. */
export interface Standing {
  used: number[];
  faulty: number[];
  waiting: number[];
}

export interface Solution extends Standing {
  /** As much of the fix as a table needs. */
  fix?: Pick<LocatedRows, "position" | "reach" | "area" | "covariance" | "warnings" | "compassError" | "meantRows">;
  farStations?: FarStation[];
  /** The region as JSON, which for thousands of fixes is much lighter to pass and to hold than arrays. */
  outline?: string;
  /** Why there is no fix, and the observation that is at fault if one is. */
  failure?: string;
  failedIndex?: number;
  time?: string;
  minutesMerged?: number;
  /** What is needed to draw it. One line gives a region, though no fix. */
  detail?: Measurements & { located?: Located };
}

export const unsolved = (failure?: string): Solution => ({
  used: [],
  faulty: [],
  waiting: [],
  failure,
  detail: { observations: [], stationSigmas: [], sharedSigmas: [] },
});

export function readGroup(entries: readonly Entry[], settings: Settings): Measurements & Standing {
  const { options } = readSettings(settings);
  const read: Measurements & Standing = {
    observations: [],
    stationSigmas: [],
    sharedSigmas: [],
    used: [],
    faulty: [],
    waiting: [],
  };
  // Sights go first, as the library has them.
  const inOrder = [...entries.entries()].sort(([, a], [, b]) => Number(isSight(b)) - Number(isSight(a)));
  inOrder.forEach(([index, entry]) => {
    if (!isComplete(entry)) return void read.waiting.push(index);
    const { observation, sight, stationSigma = 0, sharedSigma = null } = readEntry(entry, settings, options);
    if (!observation) return void read.faulty.push(index);
    read.observations.push(observation);
    read.stationSigmas.push(stationSigma);
    read.sharedSigmas.push(sharedSigma);
    read.used.push(index);
    if (sight) (read.sights ??= []).push({ sight, entry });
  });
  return read;
}

export const WRONG_SETTING = "one of the fix settings is wrong";

export const hasWrongSetting = (settings: Settings): boolean => Object.keys(readSettings(settings).faults).length > 0;

export function locateWith(measurements: Measurements, settings: Settings, more?: LocateOptions): LocatedRows {
  const [{ observations, stationSigmas, sharedSigmas, sights }, { options, region }] = [measurements, readSettings(settings)];
  const given = { ...options, ...region, ...more };
  return sights && lazyModules.sky
    ? lazyModules.sky.locate(measurements, given)
    : locate(observations, { ...given, stationSigmas, sharedSigmas });
}

function attempted(
  measurements: Measurements,
  settings: Settings,
  isDetailed: boolean,
): Pick<Solution, "failure" | "failedIndex"> & { located?: LocatedRows } {
  if (hasWrongSetting(settings)) return { failure: WRONG_SETTING };
  if (measurements.observations.length === 0) return {};
  try {
    const located = locateWith(measurements, settings, isDetailed ? {} : { levels: [] });
    const isOneLine = located.warnings.some(({ code }) => code === "one-line");
    return { located, failure: isOneLine ? "one line gives no fix; add another that cuts it" : undefined };
  } catch (error) {
    const refused = refusedOf(error);
    const [field, index] = [fieldOf(refused), refused.path?.find((step) => typeof step === "number")];
    if (typeof index !== "number")
      return { failure: causeOf(refused, field === "maxRange" ? "the greatest range" : `the setting ${field}`) };
    // Beside sights, the library counts the other observations apart.
    const before = refused.path?.[0] === "options" ? (measurements.sights?.length ?? 0) : 0;
    return { failure: causeOf(refused, `its ${field}`), failedIndex: before + index };
  }
}

export function solveGroup(entries: readonly Entry[], settings: Settings, isDetailed: boolean): Solution {
  const { used, faulty, waiting, ...measurements } = readGroup(entries, settings);
  const [standing, { located, failure, failedIndex }] = [
    { used, faulty, waiting },
    attempted(measurements, settings, isDetailed),
  ];
  const { observations, stationSigmas, sharedSigmas, candidates } = { ...measurements, ...located?.weighed };
  const detail = isDetailed ? { observations, stationSigmas, sharedSigmas, candidates, located } : undefined;
  const rows = standing.used.map((index) => entries[index] ?? {});
  const farStations = farStationsOf(rows, observations, settings, failure ? undefined : located?.position);
  const solution = { ...standing, failure, failedIndex, detail, farStations, time: timeOf(observations, located?.time) };
  if (!located || failure) return solution;
  const { position, reach, area, covariance, warnings, meantRows, compassError, region, track } = located;
  return {
    ...solution,
    fix: { position, reach, area, covariance, warnings, meantRows, compassError },
    // Seven decimals are a centimetre.
    outline: JSON.stringify(region).replace(/(\.\d{7})\d+/g, "$1"),
    minutesMerged: track ? undefined : minutesMerged(observations),
  };
}
