// When a fix was taken, and whether its observations are too far apart in time to be one.
import type { Observation } from "littrow";

export const MINUTE = 60_000;

/** The minutes within which bearings are taken for one round: aboard, and on foot between stations. */
const ONE_ROUND = { aboard: 5, stations: 30 };

/** Milliseconds, from 1970 or from midnight. */
export function instant(time: Observation["time"]): number {
  const text = String(time).trim().replace(" ", "T");
  const dated = /^\d\d?:/.test(text) ? `1970-01-01T${text.replace(/^\d:/, "0$&")}` : text;
  return Date.parse(/T.*[Z+-]/.test(dated) || !dated.includes("T") ? dated : `${dated}Z`);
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

/** In milliseconds. */
export const longestRound = (observations: readonly Observation[]): number =>
  MINUTE * (observations.every(({ kind }) => kind === "from") ? ONE_ROUND.stations : ONE_ROUND.aboard);

/** The minutes over which observations were taken, if that is too long for a fix with no run. */
export function minutesMerged(observations: readonly Observation[]): number | undefined {
  const times = observations.map(({ time }) => instant(time)).filter(Number.isFinite);
  times.sort((a, b) => a - b);
  const span = (times.at(-1) ?? 0) - (times[0] ?? 0);
  return span > longestRound(observations) ? Math.round(span / MINUTE) : undefined;
}
