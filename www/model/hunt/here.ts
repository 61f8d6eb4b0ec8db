import { formatPosition, geodesic, type LonLat } from "littrow";
import { plain } from "../../text/numbers.js";
import type { Fields } from "../plot/entry.js";

/** Where the phone is. */
export interface Here {
  position: LonLat;
  /** The metres within which it is right 19 times in 20. */
  accuracy: number;
  time: number;
  /** The true course on which it last moved, and where and when that was measured. */
  motion?: { course?: number; position: LonLat; time: number };
}

/** The milliseconds after which a position no longer serves. */
const STALE = 60_000;

export const isStale = ({ time }: Here): boolean => Date.now() - time > STALE;

export const standingAt = ({ position, accuracy }: Here): Fields => ({
  station: formatPosition(position, { digits: 4 }),
  accuracy: plain(Math.max(accuracy, 1), 0),
});

/** A course is measured over at least so many metres, at a speed of at least so many a second. */
const BASELINE = 10;
const MOVING = 0.7;

/** A new position with its course: the one that the device gives, or else that of its own track. It stands through a halt. */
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
