// The times of entries, when a fix was taken, and whether its observations are too far apart in time to be one.
import type { Observation } from "littrow";
import type { Entry } from "./entry.js";
import type { Plot } from "./plot.js";

export const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** The minutes within which bearings count as one round: aboard, and on foot between stations. */
const ONE_ROUND = { aboard: 5, stations: 30 };

/** Parses a time as milliseconds since 1970, or since midnight if it has no date. */
export function instant(time: Observation["time"]): number {
  const text = String(time).trim().replace(" ", "T");
  const dated = /^\d\d?:/.test(text) ? `1970-01-01T${text.replace(/^\d:/, "0$&")}` : text;
  return Date.parse(/T.*[Z+-]/.test(dated) || !dated.includes("T") ? dated : `${dated}Z`);
}

/** A time as an entry holds it, in UTC. */
export const timeText = (moment: number): string =>
  new Date(moment)
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z/, "");

/** Parses a valid date with a time of day as milliseconds since 1970. Any other text gives NaN. */
export function datedInstant(text = ""): number {
  const [, day = ""] = /^\s*(\d{4}-\d\d-\d\d)[ T]\d\d:\d\d/.exec(text) ?? [];
  const midnight = Date.parse(day);
  return Number.isFinite(midnight) && timeText(midnight).startsWith(day) ? instant(text) : NaN;
}

const moments = new WeakMap<Entry, number>();

/** Returns an entry's time in milliseconds since 1970, or NaN. It is cached, because a long log is sorted at every edit. */
export function momentOf(entry?: Entry): number {
  if (!entry) return NaN;
  const moment = moments.get(entry) ?? datedInstant(entry.time);
  moments.set(entry, moment);
  return moment;
}

/** The moment with the same time of day that is nearest to another. */
const onNearestDay = (moment: number, near: number): number => moment + DAY * Math.round((near - moment) / DAY);

/** The present moment, to the second. A plot with a date of its own begins on that date, and goes on through midnight. */
export function presentMoment({ entries, settings: { date = "" } }: Pick<Plot, "entries" | "settings">): number {
  const now = 1000 * Math.floor(Date.now() / 1000);
  const first = datedInstant(`${date.trim()} 00:00`) + (now % DAY);
  if (Number.isNaN(first)) return now;
  const latest = entries.reduce((late, entry) => Math.max(late, momentOf(entry) || -Infinity), -Infinity);
  // A time a little before the latest entry is of the same day, and one long before it is of the next.
  return latest > first ? onNearestDay(first, latest + DAY / 2 - 60 * MINUTE) : first;
}

/** A time of day such as 0930, 9:30:15 or 11:30+02:00, on the day that puts it nearest to `near`. Other text is unchanged. */
export function withDate(text: string, near: number): string {
  const [, hours, minutes, seconds, zone = ""] =
    /^(\d\d?(?=[:.]|\d\d$)|\d\d)[:.]?(\d\d)(?:[:.]?(\d\d))?\s*(?:z|utc?|gmt)?\s*([+-]\d\d:\d\d)?$/i.exec(text.trim()) ?? [];
  const moment = Date.parse(`1970-01-01T${hours?.padStart(2, "0")}:${minutes}:${seconds ?? "00"}${zone || "Z"}`);
  return Number.isNaN(moment) ? text : timeText(onNearestDay(moment, near)).slice(0, seconds ? 19 : 16);
}

/** The time of a running fix, or else of its last observation, as it was written. */
export function timeOf(observations: readonly Observation[], running?: string): string | undefined {
  const times = observations.map(({ time }) => time).filter((time) => Number.isFinite(instant(time)));
  const last = times.reduce((late, time) => (instant(late) > instant(time) ? late : time), undefined);
  return (running ?? last)
    ?.toString()
    .replace("T", " ")
    .replace(/(:\d\d):00Z?$|Z$/, "$1");
}

/** Returns the longest time, in milliseconds, that one round of these observations may span. */
export const longestRound = (observations: readonly Observation[]): number =>
  MINUTE * (observations.every(({ kind }) => kind === "from") ? ONE_ROUND.stations : ONE_ROUND.aboard);

/** The minutes over which observations were taken, if that is too long for a fix with no run. */
export function minutesMerged(observations: readonly Observation[]): number | undefined {
  const times = observations.map(({ time }) => instant(time)).filter(Number.isFinite);
  times.sort((a, b) => a - b);
  const span = (times.at(-1) ?? 0) - (times[0] ?? 0);
  return span > longestRound(observations) ? Math.round(span / MINUTE) : undefined;
}
