// `locateSights()`, whose results give each sight in metres, as a range.
import type { Located, Observation, SextantSight } from "../generated/shapes.js";

import type { SightSlip } from "./blunders.js";
import { weighSights, type SightOptions } from "./locating.js";
import { PER_DEGREE, lineOf } from "./sights.js";

/**
 * The result of `locateSights()`. The residuals and the track list the sights first and then the other observations. A sight's
 * residual is in metres, positive away from the body.
 */
export interface LocatedSights extends Located {
  /** The other crossings that fit as well. */
  alternatives: NonNullable<Located["alternatives"]>;
  /** Each sight as an altitude, and then the observations: what `locate()` was given, and what a chart draws. */
  observations?: Observation[];
  /** The list in `observations`, but with each sight as a range that is exact at the fix. */
  lines: Observation[];
  /** The sigma of the shared error of each item of `lines`, in the form that `locate()` takes. */
  sharedSigmas: (number | null)[];
  /** The blunders that would explain a disagreement, the likeliest first. Each has a warning too. */
  sightSlips: SightSlip[];
}

/** The degrees of index error or dip that a round of sights usually has in common. */
const USUAL_COMMON_ERROR = 1 / 60;

/**
 * Returns the position and its credible region from sights, alone or with bearings and ranges. The observer may be stationary
 * or under way.
 */
export function locateSights(given: readonly SextantSight[], options?: SightOptions): LocatedSights {
  const { located, sights, observations, blunders } = weighSights(given, options);
  const { position, track, accuracy, residuals, warnings, alternatives = [] } = located;
  const others = observations.slice(sights.length);
  const shared = (others.length === 0 ? options?.sharedSigma : undefined) ?? USUAL_COMMON_ERROR;
  const hasAngles = others.some(({ kind }) => kind !== "range" && kind !== "altitude");
  return {
    ...located,
    accuracy: hasAngles ? accuracy : { ...accuracy, sigma: accuracy.sigma * PER_DEGREE },
    residuals: residuals.map((one, index) => (index < sights.length ? { ...one, value: -one.value * PER_DEGREE } : one)),
    alternatives,
    observations,
    lines: [...sights.map((one, index) => lineOf(one, track?.[index] ?? position)), ...others],
    sharedSigmas: [...sights.map(() => shared * PER_DEGREE), ...others.map((_, index) => options?.sharedSigmas?.[index] ?? null)],
    sightSlips: warnings.flatMap(({ suggestion, message }) => {
      const blunder = blunders[suggestion?.candidate ?? -1];
      return blunder ? { kind: blunder.kind, indices: blunder.indices, corrected: blunder.sights, message } : [];
    }),
  };
}
