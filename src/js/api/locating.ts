import { call } from "../engine.js";
import type { ErrorModel, FixOptions, GroupLocated, Located, LocateOptions, Observation, Trial } from "../generated/shapes.js";

/**
 * Returns a position with its credible region, from one or more observations that may be rough or of unknown accuracy. Use
 * `fix()` where the sigmas are known and small.
 */
export function locate(observations: readonly Observation[], options?: LocateOptions): Located {
  return call("locate", observations, options);
}

/** Returns a credible region for each `group`, in order of first appearance. A group that fails does not stop the others. */
export function locateGroups(observations: readonly Observation[], options?: LocateOptions): GroupLocated[] {
  return call("locate_groups", observations, options);
}

/**
 * Estimates the spread, tail weight and bias of bearing errors from trials on known positions. Pass the result to `locate()` as
 * `errors`.
 */
export function calibrate(trials: readonly Trial[], options?: FixOptions): ErrorModel {
  return call("calibrate", trials, options);
}
