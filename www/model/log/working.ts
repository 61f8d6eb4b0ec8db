// Computes the passage from the entries of a deck log, in a worker. Every index in the result refers to the plot's entries.
import { navigate, type LogEntry, type NavigateOptions, type Passage, type Warning } from "littrow";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import { WRONG_SETTING, hasWrongSetting } from "../fixes/solution.js";
import { meantFields } from "../fixes/warnings.js";
import { isEvent, type Entry, type Fields } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { isBegun, isComplete } from "../plot/rules.js";
import { MINUTE, instant, momentOf, timeText } from "../plot/times.js";
import { readEntry, readSettings, type ReadRow } from "../rows/reading.js";
import { readEvent, type Steering } from "./events.js";
import { navigationSettings } from "./settings.js";

export interface LogWarning extends Warning {
  /** The suggested correction, as the changes to each entry, by its index. */
  meant: Map<number, Fields>;
}

/** Why an entry is not used. */
export type Unused = "incomplete" | "faulty" | "untimed";

export interface Worked {
  passage?: Omit<Passage, "warnings"> & { warnings: LogWarning[] };
  /** Why there is no passage, unless it only lacks a first fix. */
  failure?: string;
  unused: Map<number, Unused>;
  /** The course and speed of each leg, with what it takes from the one before. */
  legs: Map<number, Steering>;
}

/** The codes of the warnings that a round does not fit the reckoning. */
export const DISAGREEMENTS = ["disagreeing", "impossible-speed"];

/** Returns the entry indices of the rounds that disagree with the reckoning and are not used for the position. */
export function setAside({ passage }: Worked): Set<number> {
  const named = new Set(passage?.warnings.flatMap(({ code, indices = [] }) => (DISAGREEMENTS.includes(code) ? indices : [])));
  const disputed = passage?.track.filter(({ kind, indices }) => kind !== "fix" && indices.some((place) => named.has(place)));
  return new Set(disputed?.flatMap(({ indices }) => indices));
}

/** A log whose last entry is older than this is shown as it was at that entry. */
const LONGEST_RECKONING = 7 * 24 * 60 * MINUTE;

/** A cache of the lines parsed for the last log. Parsing a sight needs the almanac, and few lines change between edits. */
let linesRead = { settings: "", rows: new Map<string, ReadRow>() };

function lineReader(settings: Settings): (entry: Entry) => ReadRow {
  const before = linesRead;
  const now = (linesRead = { settings: JSON.stringify(settings), rows: new Map<string, ReadRow>() });
  return (entry) => {
    const key = JSON.stringify(entry);
    const known = before.settings === now.settings ? before.rows.get(key) : undefined;
    const read = known ?? readEntry(entry, settings, readSettings(settings).options);
    now.rows.set(key, read);
    return read;
  };
}

interface ReadLog extends Pick<Worked, "unused" | "legs"> {
  log: LogEntry[];
  places: number[];
  stationSigmas: number[];
}

function readLog(entries: readonly Entry[], settings: Settings): ReadLog {
  const read: ReadLog = { log: [], places: [], stationSigmas: [], unused: new Map(), legs: new Map() };
  const readLine = lineReader(settings);
  const inOrder = [...entries.entries()].sort(([, a], [, b]) => (momentOf(a) || 0) - (momentOf(b) || 0));
  let steering: Steering | undefined;
  for (const [place, entry] of inOrder) {
    if (entry.off || !isBegun(entry)) continue;
    const unused = !isComplete(entry) ? "incomplete" : Number.isNaN(momentOf(entry)) ? "untimed" : undefined;
    if (unused) read.unused.set(place, unused);
    if (unused || entry.kind === "conditions") continue;
    const line = isEvent(entry) ? undefined : readLine(entry);
    const logged = isEvent(entry) ? readEvent(entry, settings, steering).event : line?.observation;
    if (!logged) {
      read.unused.set(place, "faulty");
      continue;
    }
    if (logged.kind === "leg") read.legs.set(place, (steering = logged));
    read.log.push(line ? ({ ...logged, group: entry.group?.trim() || undefined } as LogEntry) : logged);
    read.places.push(place);
    read.stationSigmas.push(line?.stationSigma ?? 0);
  }
  return read;
}

function optionsOf(entries: readonly Entry[], settings: Settings, { log, stationSigmas }: ReadLog, now: number): NavigateOptions {
  const latestOf = (some: LogEntry[]): number =>
    some.reduce((latest, { time }) => Math.max(latest, typeof time === "number" ? time : instant(time)), -Infinity);
  // A future course takes effect only at its time. An observation later than the clock shows that the whole log is ahead of the
  // clock.
  const [last, observed] = [latestOf(log), latestOf(log.filter(({ kind }) => !["leg", "current"].includes(kind)))];
  const isPresent = now - last <= LONGEST_RECKONING && observed <= now;
  return { ...navigationSettings(entries, settings), time: isPresent ? now : last, stationSigmas };
}

/** Converts a warning's suggested correction to changes to entries, by their indices. */
function meantOf(
  { suggestion, indices = [] }: Warning,
  { log, places }: ReadLog,
  entries: readonly Entry[],
): Map<number, Fields> {
  const own = indices.map((index) => places[index] ?? 0);
  if (suggestion?.kind !== "hour") {
    const meant = suggestion?.corrected.map((one, count) => meantFields(suggestion.kind, one, entries[own[count] ?? 0]));
    return new Map(own.flatMap((place, count) => (meant?.[count] ? [[place, meant[count]]] : [])));
  }
  // Whatever else was entered during the round was timed by the same clock.
  const shift = instant(suggestion.corrected[0]?.time) - instant(log[indices[0] ?? 0]?.time);
  const moments = own.map((place) => momentOf(entries[place]));
  const isDuring = (entry: Entry): boolean => momentOf(entry) >= Math.min(...moments) && momentOf(entry) <= Math.max(...moments);
  return new Map(
    entries.flatMap((entry, place) => (isDuring(entry) ? [[place, { time: timeText(momentOf(entry) + shift) }]] : [])),
  );
}

/** Computes the passage of a deck log. `entries` must have their conditions written into them. */
export function workLog(entries: readonly Entry[], settings: Settings, now: number): Worked {
  const read = readLog(entries, settings);
  const { log, places, unused, legs } = read;
  if (hasWrongSetting(settings)) return { unused, legs, failure: WRONG_SETTING };
  if (log.length === 0) return { unused, legs };
  try {
    const passage = navigate(log, optionsOf(entries, settings, read, now));
    const placed = <Part extends { indices?: number[] }>(part: Part): Part => ({
      ...part,
      indices: part.indices?.map((index) => places[index] ?? 0),
    });
    const warnings = passage.warnings.map((warning) => ({ ...placed(warning), meant: meantOf(warning, read, entries) }));
    return {
      unused,
      legs,
      passage: { ...passage, track: passage.track.map(placed), fixes: passage.fixes.map(placed), warnings },
    };
  } catch (error) {
    if ((error as { code?: string }).code === "no-position") return { unused, legs };
    const refused = refusedOf(error);
    const entry = entries[places[Number(refused.path?.[1])] ?? -1];
    const cause = causeOf(refused, `the ${fieldOf(refused)}`);
    return { unused, legs, failure: entry ? `in the entry of ${entry.time}, ${cause}` : cause };
  }
}
