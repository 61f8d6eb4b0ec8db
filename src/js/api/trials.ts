import type { Corrections, Trial } from "../generated/shapes.js";
import { residual } from "./fixing.js";

/** How far the bearings of some trials were from the truth, in degrees. */
export interface TrialErrors {
  /** For each trial, the degrees by which each of its bearings read too high. */
  errors: number[][];
  /** The median absolute error. */
  median: number;
  /** The 95th percentile of the absolute errors. */
  percentile95: number;
}

/** Returns the errors of the bearings in trials on known positions, before any calibration. */
export function trialErrors(
  trials: readonly Trial[],
  { date, variation, deviation, calibration }: Corrections = {},
): TrialErrors {
  const errors = trials.map(({ position, observations }) =>
    observations
      .filter(({ kind }) => kind === "to" || kind === "from")
      .map((one) => residual(one, position, { date, variation, deviation, calibration })),
  );
  const sizes = errors.flatMap((some) => some.map(Math.abs)).sort((a, b) => a - b);
  const within = (share: number): number => sizes[Math.ceil(share * sizes.length) - 1] ?? NaN;
  return { errors, median: within(0.5), percentile95: within(0.95) };
}
