// The way from where the user is to a place, as it is shown by an arrow.
import { geodesic, magneticVariation, type Located, type LonLat } from "littrow";

export interface Standpoint {
  position: LonLat;
  /** Which way the user faces, if that is known, and what tells it. */
  facing?: { bearing: number; isMagnetic?: boolean; by: "phone" | "course" | "car" };
}

export interface Way {
  distance: number;
  azimuth: number;
  magnetic: number;
  /** The degrees to the right of the way that the user faces, from -180 to 180; or with none, of north. */
  turn: number;
  by?: "phone" | "course" | "car";
}

export function wayTo({ position, facing }: Standpoint, goal: LonLat): Way {
  const { distance, azimuth } = geodesic(position, goal);
  const magnetic = azimuth - magneticVariation(position, Date.now()).variation;
  const turn = (facing?.isMagnetic ? magnetic : azimuth) - (facing?.bearing ?? 0);
  return { distance, azimuth, magnetic, turn: turn - 360 * Math.round(turn / 360), by: facing?.by };
}

/** The metres of a region's reach within which it can be searched on foot. */
export const SEARCHABLE = 100;

/** The share of the way to a fix by which the middle of its probability may lie aside, and the fix still serve as the goal. */
const SAME_WAY = 0.25;

/** Where the transmitter most probably is, as seen from a position. In a long region the lines cross near one end. */
export function goalOf({ position, mean }: Pick<Located, "position" | "mean">, from: LonLat): LonLat {
  return mean && geodesic(position, mean).distance > SAME_WAY * geodesic(from, position).distance ? mean : position;
}

export function turnInWords({ turn, by }: Way): string {
  if (!by) return "North is up";
  const size = Math.abs(turn);
  const side = size < 12 ? "Straight ahead" : size > 160 ? "Behind" : `${Math.round(size)}° ${turn > 0 ? "right" : "left"}`;
  return `${side}${{ phone: "", course: ", as you last walked", car: size < 12 || size > 160 ? "" : " of the car" }[by]}`;
}
