import { call } from "./engine.js";
import type { Earth, LonLat } from "./types/geometry.js";
import type { Corrections, Fix, FixOptions, LocusOptions, Observation, Time, Warning } from "./types/observation.js";
import type { ProjectionLike } from "./types/projection.js";

/**
 * Reads a position in degrees, UTM or MGRS, a Maidenhead locator, or a link to a map. With no letters or labels the
 * latitude comes first, as people write it. A square is read as its middle.
 */
export function parsePosition(text: string): LonLat {
  return call("parsePosition", text);
}

/** A way of writing a position. */
export type Notation = "dm" | "dms" | "decimal" | "utm" | "mgrs" | "maidenhead";

/** How a position is written. */
export interface FormatOptions {
  /** Degrees and decimal minutes (`dm`) by default. */
  style?: Notation;
  /** The decimals of the last part, 0 to 9; for MGRS the figures each way, and for Maidenhead the characters. */
  digits?: number;
  /** The grid on which to give an easting and a northing, in place of a style. */
  grid?: ProjectionLike;
}

/** Writes a position, latitude first, such as `48°15.00′N 005°30.00′W`. */
export function formatPosition(position: LonLat, options?: FormatOptions): string {
  return call("formatPosition", position, options);
}

/** A bearing brought to true, with the working. */
export interface TrueBearing {
  bearing: number;
  /** Each correction in order, with the bearing after it. */
  steps: { step: "calibration" | "heading" | "deviation" | "variation"; correction: number; bearing: number }[];
  warnings: Warning[];
}

/** Each step from observed to true. The model's variation for a bearing taken aboard needs `near`, the observer. */
export function trueBearing(observation: Observation, options?: Corrections & { near?: LonLat }): TrueBearing {
  return call("trueBearing", observation, options);
}

/** The horizontal magnetic field. */
export interface Variation {
  /** Degrees, east positive. */
  variation: number;
  /** Nanoteslas. */
  horizontalIntensity: number;
  warnings: Warning[];
}

/** The World Magnetic Model's variation on a date or in a decimal year, at a `height` in metres above WGS84. */
export function magneticVariation(position: LonLat, date: Time, options?: { height?: number }): Variation {
  return call("magneticVariation", position, date, options);
}

/** The fix of one group of a log, or the reason that it has none. */
export interface GroupFix {
  group: string;
  /** The places of its observations in the whole log. */
  indices: number[];
  fix?: Fix;
  error?: { code: string; message: string };
}

/** One fix for each `group`, in order of first appearance. A group that fails does not stop the others. */
export function fixGroups(observations: readonly Observation[], options?: FixOptions): GroupFix[] {
  return call("fixGroups", observations, options);
}

/** A line laid off from the station in place of the true position line. */
export interface Shortcut {
  /** The reciprocal as a great circle, as a rhumb line, or as a rhumb line corrected by half the convergency. */
  method: "greatCircle" | "rhumb" | "halfConvergency";
  /** The direction in which it leaves the station. */
  bearing: number;
  /** Metres from the true position to its nearest point. */
  miss: number;
  nearest: LonLat;
  /** The coordinates of a MultiLineString. */
  coordinates: LonLat[][];
}

/** What the usual shortcuts would draw for a bearing taken aboard at `position`, and by how much each misses. */
export function shortcuts(observation: Observation, position: LonLat, options?: LocusOptions): Shortcut[] {
  return call("shortcuts", observation, position, options);
}

/** The shortest line between two positions. */
export function geodesic(
  from: LonLat,
  to: LonLat,
  options?: { earth?: Earth },
): { distance: number; azimuth: number; endAzimuth: number } {
  return call("geodesic", from, to, options);
}

/** The end of the geodesic that leaves a position on an azimuth and runs so many metres. */
export function travel(from: LonLat, azimuth: number, distance: number, options?: { earth?: Earth }): LonLat {
  return call("travel", from, azimuth, distance, options);
}
