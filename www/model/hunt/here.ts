import { formatPosition, geodesic, type LonLat } from "littrow";
import { plain } from "../../text/numbers.js";
import type { Fields } from "../plot/entry.js";

/** Where the phone is. */
export interface Here {
  position: LonLat;
  /** The radius in metres of the position's 95% error circle. */
  accuracy: number;
  time: number;
  /** The true course on which the phone last moved, and where and when that course was measured. */
  motion?: { course?: number; position: LonLat; time: number };
}

/** The milliseconds after which a position is stale. */
const STALE = 60_000;

export const isStale = ({ time }: Here): boolean => Date.now() - time > STALE;

export const standingAt = ({ position, accuracy }: Here): Fields => ({
  station: formatPosition(position, { digits: 4 }),
  accuracy: plain(Math.max(accuracy, 1), 0),
});

/** A course is measured over at least BASELINE metres, at a speed of at least MOVING metres a second. */
const BASELINE = 10;
const MOVING = 0.7;

/** Adds a course to a new position: the device's own, or else one from the track. The last course is kept during a halt. */
export function withMotion(found: Here, last: Here | undefined, given?: number): Here {
  const [{ position, time }, before] = [found, last?.motion];
  if (given !== undefined || !before) return { ...found, motion: { course: given, position, time } };
  const { distance, endAzimuth } = geodesic(before.position, position);
  if (distance < Math.max(BASELINE, found.accuracy))
    return { ...found, motion: { ...before, time: Math.max(before.time, time - 10_000) } };
  return {
    ...found,
    motion: { course: distance >= (MOVING * (time - before.time)) / 1000 ? endAzimuth : undefined, position, time },
  };
}
