// Rounds of bearings: taking the same marks again, keeping rounds apart, and the tracks through their fixes.
import { geodesic, type LonLat, type Observation } from "littrow";
import { EMPTY, type Entry, type Plot } from "../model/plot.js";
import { groupOf, isBegun, kindOf } from "../model/rules.js";
import { focusOn } from "./screen.js";
import type { Outcome, Round } from "./solve.js";
import * as store from "./store.js";

const MINUTE = 60_000;

/** The minutes within which bearings are taken for one round: aboard, and on foot between stations. */
const ONE_ROUND = { aboard: 5, stations: 30 };

/** Milliseconds, from 1970 or from midnight. */
function instant({ time }: Pick<Observation, "time">): number {
  const text = String(time).trim().replace(" ", "T");
  const dated = /^\d\d?:/.test(text) ? `1970-01-01T${text.replace(/^\d:/, "0$&")}` : text;
  return Date.parse(/T.*[Z+-]/.test(dated) || !dated.includes("T") ? dated : `${dated}Z`);
}

const instants = ({ observations }: Round): number[] => observations.map(instant).filter(Number.isFinite);

/** The time of a running fix, or else of its last observation, as it was written. */
export function timeOf(round: Round): string | undefined {
  const timed = round.observations.filter((one) => Number.isFinite(instant(one)));
  const last = timed.reduce<Observation | undefined>(
    (late, one) => (late && instant(late) > instant(one) ? late : one),
    undefined,
  );
  return (round.fix?.time ?? last?.time)
    ?.toString()
    .replace("T", " ")
    .replace(/(:\d\d):00Z?$|Z$/, "$1");
}

/** The name of the round after `group`: the next number, under the same animal if it has one. */
function nextName(group: string, taken: Set<string>): string {
  const animal = /^\d*$/.test(group) ? "" : `${group.split(" / ")[0]} / `;
  let count = 2;
  while (taken.has(animal + count)) count++;
  return animal + count;
}

/** Begins a new round. Marks are taken again; places that bearings were taken from are not. */
export function nextFix(): void {
  const plot = store.current();
  const names = new Set(plot.entries.map(groupOf));
  const group = groupOf(plot.entries[plot.selected]);
  const next = nextName(group, names);
  const kept = plot.entries.filter(isBegun).map((entry) => (groupOf(entry) || names.has("1") ? entry : { ...entry, group: "1" }));
  const marks = plot.entries.filter((entry) => groupOf(entry) === group && entry.station && !entry.off && !entry.accuracy);
  const again = marks.map((entry): Entry => ({ ...entry, group: next, value: undefined, time: undefined, heading: undefined }));
  const added = again.length > 0 ? again : [{ ...EMPTY.entries[0], group: next }];
  store.edit({ ...plot, entries: [...kept, ...added], selected: kept.length });
  if (again.length > 0) focusOn("entry-value");
}

const limitOf = ({ observations }: Round): number =>
  MINUTE * (observations.every(({ kind }) => kind === "from") ? ONE_ROUND.stations : ONE_ROUND.aboard);

/** The minutes over which a round was taken, if that is too long for a fix with no run. */
export function minutesMerged(round: Round): number | undefined {
  const times = instants(round).sort((a, b) => a - b);
  const span = (times.at(-1) ?? 0) - (times[0] ?? 0);
  return round.fix && !round.fix.track && span > limitOf(round) ? Math.round(span / MINUTE) : undefined;
}

/** Parts a round wherever its observations run on past the limit. */
export function splitRound(round: Round): void {
  const plot = store.current();
  const [names, groups] = [new Set(plot.entries.map(groupOf)), new Map<number, string>()];
  const timed = round.observations.map((one, index) => ({ place: round.places[index] ?? 0, time: instant(one) }));
  let [group, start] = [round.group || (names.has("1") ? "" : "1"), NaN];
  round.places.forEach((place) => groups.set(place, group));
  for (const { place, time } of timed.filter((one) => Number.isFinite(one.time)).sort((a, b) => a.time - b.time)) {
    if (time - start > limitOf(round)) names.add((group = nextName(group, names)));
    if (!(time - start <= limitOf(round))) start = time;
    groups.set(place, group);
  }
  store.edit({
    ...plot,
    entries: plot.entries.map((entry, place) => (groups.has(place) ? { ...entry, group: groups.get(place) } : entry)),
  });
}

export interface Leg {
  course: number;
  /** Metres a second, where both ends are timed. */
  speed?: number;
}

export interface Tracks {
  /** The fixes of each vessel or animal that has several, in order of time. */
  lines: LonLat[][];
  /** What was made good since the fix before, by group. */
  legs: Map<string, Leg>;
}

/** Groups named "V7 / …" are one animal's. Numbered rounds, and all those of one's own position, are one track. */
export function tracksOf(plot: Plot, { rounds }: Outcome): Tracks {
  const subjects = new Map<string, { group: string; position: LonLat; time: number }[]>();
  for (const round of rounds) {
    const { group, fix, places } = round;
    if (!fix) continue;
    const isOwn = places.some((place) => kindOf(plot.entries[place] ?? {}, plot.settings) !== "from");
    const isRound = plot.settings.task === "position" || (/^\d+$/.test(group) && plot.settings.task) || isOwn;
    const subject = group.includes(" / ") || !isRound ? (group.split(" / ")[0] ?? "") : "";
    const time = instant({ time: timeOf(round) });
    subjects.set(subject, [...(subjects.get(subject) ?? []), { group, position: fix.position, time }]);
  }
  const [tracks, legs] = [[...subjects.values()].filter((fixes) => fixes.length > 1), new Map<string, Leg>()];
  for (const fixes of tracks) {
    if (fixes.every(({ time }) => Number.isFinite(time))) fixes.sort((a, b) => a.time - b.time);
    fixes.reduce((from, to) => {
      const { azimuth, distance } = geodesic(from.position, to.position);
      legs.set(to.group, { course: azimuth, speed: to.time > from.time ? (1000 * distance) / (to.time - from.time) : undefined });
      return to;
    });
  }
  return { lines: tracks.map((fixes) => fixes.map(({ position }) => position)), legs };
}
