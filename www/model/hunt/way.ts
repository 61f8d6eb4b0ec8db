// The direction and distance from the user to a place, as the guidance arrow shows them.
import { geodesic, magneticVariation, type Located, type LonLat } from "littrow";

export interface Standpoint {
  position: LonLat;
  /** The direction that the user faces, if it is known, and the source of that direction. */
  facing?: { bearing: number; isMagnetic?: boolean; by: "phone" | "course" | "car" };
}

export interface Way {
  distance: number;
  azimuth: number;
  magnetic: number;
  /** The goal's bearing in degrees to the right of where the user faces, from -180 to 180. If that is unknown, from north. */
  turn: number;
  by?: "phone" | "course" | "car";
}

export function wayTo({ position, facing }: Standpoint, goal: LonLat): Way {
  const { distance, azimuth } = geodesic(position, goal);
  const magnetic = azimuth - magneticVariation(position, Date.now()).variation;
  const turn = (facing?.isMagnetic ? magnetic : azimuth) - (facing?.bearing ?? 0);
  return { distance, azimuth, magnetic, turn: turn - 360 * Math.round(turn / 360), by: facing?.by };
}

/** The largest reach of a region, in metres, that can be searched on foot. */
export const SEARCHABLE = 100;

/** The fix stays the goal while the posterior mean is within this fraction of the user's distance from the fix. */
const SAME_WAY = 0.25;

/**
 * Returns the place to head for from a position: the fix, or the posterior mean if that is far from it. In a long region the
 * lines cross near one end.
 */
export function goalOf({ position, mean }: Pick<Located, "position" | "mean">, from: LonLat): LonLat {
  return mean && geodesic(position, mean).distance > SAME_WAY * geodesic(from, position).distance ? mean : position;
}

export function turnInWords({ turn, by }: Way): string {
  if (!by) return "North is up";
  const size = Math.abs(turn);
  const side = size < 12 ? "Straight ahead" : size > 160 ? "Behind" : `${Math.round(size)}° ${turn > 0 ? "right" : "left"}`;
  return `${side}${{ phone: "", course: ", as you last walked", car: size < 12 || size > 160 ? "" : " of the car" }[by]}`;
}
