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

/** Two marks in line, as a bearing from the front one. Its sigma follows from their spacing and their positions' errors. */
export function transit(front: LonLat, rear: LonLat, options?: TransitOptions): Observation {
  return call("transit", front, rear, options);
}

/** A range by a vertical sextant angle, with the sigma that the angle, the heights and the refraction give it. */
export function rangeByAngle(station: LonLat, sight: VerticalAngle): Observation {
  return call("range_by_angle", station, sight);
}

/** The range of a light that is rising or dipping. */
export function rangeByDipping(station: LonLat, sight: Dipping): Observation {
  return call("range_by_dipping", station, sight);
}

/** A DME's slant distance as a range over the ground. */
export function rangeBySlant(station: LonLat, sight: Slant): Observation {
  return call("range_by_slant", station, sight);
}

/** The estimated position some time after a fix, with a region that grows. A result of `locate()` and its time will do. */
export function reckon(from: Departure, options: Reckoning): Reckoned {
  return call("reckon", from && { position: from.position, time: from.time, covariance: from.covariance }, options);
}

/** The position and its 95% region at any time, with the track and the fixes, from a deck log in any order. */
export function navigate(log: readonly LogEntry[], options?: NavigateOptions): Passage {
  return call("navigate", log, options);
}
