import { call } from "../engine.js";
import type {
  BearingOptions,
  EarthOptions,
  FixOptions,
  FormatOptions,
  Geodesic,
  GroupFix,
  LocusOptions,
  LonLat,
  Observation,
  Shortcut,
  TrueBearing,
  Variation,
  VariationOptions,
} from "../generated/shapes.js";
import type { Time } from "../types/loose.js";

/**
 * Parses a position in degrees, UTM or MGRS, a Maidenhead locator, or a link to a map. With no letters or labels the latitude
 * comes first, as people write it. A grid square is read as its centre.
 */
export function parsePosition(text: string): LonLat {
  return call("parse_position", text);
}

/** Writes a position, latitude first, such as `48°15.00′N 005°30.00′W`. */
export function formatPosition(position: LonLat, options?: FormatOptions): string {
  return call("format_position", position, options);
}

/**
 * Returns each step of the correction from an observed bearing to a true one. For a bearing taken aboard, the magnetic model's
 * variation needs `near`, the observer's position.
 */
export function trueBearing(observation: Observation, options?: BearingOptions): TrueBearing {
  return call("true_bearing", observation, options);
}

/** Returns the World Magnetic Model's variation on a date or in a decimal year, at a `height` in metres above WGS84. */
export function magneticVariation(position: LonLat, date: Time, options?: VariationOptions): Variation {
  return call("magnetic_variation", position, date, options);
}

/** Computes one fix for each `group`, in order of first appearance. A group that fails does not stop the others. */
export function fixGroups(observations: readonly Observation[], options?: FixOptions): GroupFix[] {
  return call("fix_groups", observations, options);
}

/**
 * Returns the lines that the usual approximations would draw for a bearing taken aboard at `position`, and by how much each
 * misses.
 */
export function shortcuts(observation: Observation, position: LonLat, options?: LocusOptions): Shortcut[] {
  return call("shortcuts", observation, position, options);
}

/** Returns the shortest line between two positions (the inverse geodesic problem). */
export function geodesic(from: LonLat, to: LonLat, options?: EarthOptions): Geodesic {
  return call("geodesic", from, to, options);
}

/** Returns the position reached by following a geodesic from `from` on `azimuth` for `distance` metres. */
export function travel(from: LonLat, azimuth: number, distance: number, options?: EarthOptions): LonLat {
  return call("travel", from, azimuth, distance, options);
}
