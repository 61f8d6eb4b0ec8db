// `locateSights()`, whose results give each sight in metres, as a range.
import type { Located, Observation, SextantSight } from "../generated/shapes.js";

import type { SightSlip } from "./blunders.js";
import { weighSights, type SightOptions } from "./locating.js";
import { PER_DEGREE, lineOf } from "./sights.js";

/** The residuals and the track are of the sights and then of the observations. A sight's residual is in metres, away from the body. */
export interface LocatedSights extends Located {
  /** The other crossings that fit as well. */
  alternatives: NonNullable<Located["alternatives"]>;
  /** Each sight as an altitude, and then the observations: what `locate()` was given, and what a chart draws. */
  observations?: Observation[];
  /** The same with each sight as a range that is exact at the fix. */
  lines: Observation[];
  /** The error that each of those ranges shares, as `locate()` takes it. */
  sharedSigmas: (number | null)[];
  /** The blunders that would explain a disagreement, the likeliest first. Each has a warning too. */
  sightSlips: SightSlip[];
}

/** The degrees of index error or dip that a round of sights usually has in common. */
const USUAL_COMMON_ERROR = 1 / 60;

/** The position and its region from sights, alone or with bearings and ranges, standing or running. */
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
