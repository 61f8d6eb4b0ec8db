// The tracks through the fixes of each vessel or animal.
import { geodesic, type LonLat } from "littrow";
import type { Solved } from "../fixes/round.js";
import { isAboard, subjectOf } from "./season.js";
import { instant } from "../plot/times.js";

export interface Leg {
  course: number;
  /** The speed in metres a second, if both ends have times. */
  speed?: number;
}

export interface Tracks {
  /** The fixes of each subject that has several, in order of time. */
  lines: { subject: string; positions: LonLat[] }[];
  /** What a vessel made good since the fix before, by group. An animal does not go straight between its fixes. */
  legs: Map<string, Leg>;
}

interface Stop {
  name: string;
  position: LonLat;
  time: number;
  isVessel: boolean;
}

function legBetween(from: Stop, to: Stop): Leg {
  const { azimuth, distance } = geodesic(from.position, to.position);
  return { course: azimuth, speed: to.time > from.time ? (1000 * distance) / (to.time - from.time) : undefined };
}

export function tracksOf(fixes: readonly Solved[]): Tracks {
  const subjects = new Map<string, Stop[]>();
  for (const { group, settings, solution } of fixes) {
    if (!solution.fix) continue;
    const subject = subjectOf(group, settings);
    const stops = subjects.get(subject) ?? [];
    stops.push({
      name: group.name,
      position: solution.fix.position,
      time: instant(solution.time),
      isVessel: isAboard(group, settings),
    });
    subjects.set(subject, stops);
  }
  const tracks: Tracks = { lines: [], legs: new Map() };
  for (const [subject, stops] of subjects) {
    if (stops.length < 2) continue;
    if (stops.every(({ time }) => Number.isFinite(time))) stops.sort((a, b) => a.time - b.time);
    tracks.lines.push({ subject, positions: stops.map(({ position }) => position) });
    stops.reduce((from, to) => (to.isVessel && tracks.legs.set(to.name, legBetween(from, to)), to));
  }
  return tracks;
}
