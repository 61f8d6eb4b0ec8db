import { formatPosition, type LonLat } from "littrow";
import { plain } from "../text/numbers.js";
import type { Entry } from "./plot.js";

/** Where the phone is. */
export interface Here {
  position: LonLat;
  /** The metres within which it is right 19 times in 20. */
  accuracy: number;
  time: number;
}

/** The milliseconds after which a position no longer serves. */
const STALE = 60_000;

export const isStale = ({ time }: Here): boolean => Date.now() - time > STALE;

export const standingAt = ({ position, accuracy }: Here): Entry => ({
  station: formatPosition(position, { digits: 4 }),
  accuracy: plain(Math.max(accuracy, 1), 0),
});
