import { call } from "../engine.js";
import type {
  Departure,
  Dipping,
  LogEntry,
  LonLat,
  NavigateOptions,
  Observation,
  Passage,
  Reckoned,
  Reckoning,
  Slant,
  TransitOptions,
  VerticalAngle,
} from "../generated/shapes.js";

/**
 * Converts two marks in line to a bearing from the front mark. The bearing's sigma follows from the spacing of the marks and
 * the errors of their positions.
 */
export function transit(front: LonLat, rear: LonLat, options?: TransitOptions): Observation {
  return call("transit", front, rear, options);
}

/** Converts a vertical sextant angle to a range. The range's sigma follows from the angle, the heights and the refraction. */
export function rangeByAngle(station: LonLat, sight: VerticalAngle): Observation {
  return call("range_by_angle", station, sight);
}

/** Returns the range of a light that is rising or dipping. */
export function rangeByDipping(station: LonLat, sight: Dipping): Observation {
  return call("range_by_dipping", station, sight);
}

/** Converts a DME slant distance to a range over the ground. */
export function rangeBySlant(station: LonLat, sight: Slant): Observation {
  return call("range_by_slant", station, sight);
}

/**
 * Returns the estimated position some time after a fix, with a region that grows with time. `from` may be a result of
 * `locate()` with its time added.
 */
export function reckon(from: Departure, options: Reckoning): Reckoned {
  return call("reckon", from && { position: from.position, time: from.time, covariance: from.covariance }, options);
}

/** Returns the position and its 95% region at any time, with the track and the fixes, from a deck log in any order. */
export function navigate(log: readonly LogEntry[], options?: NavigateOptions): Passage {
  return call("navigate", log, options);
}
