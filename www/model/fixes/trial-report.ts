// How well a calibration does on its own trials.
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import {
  calibrate,
  geodesic,
  locate,
  trialErrors,
  type ErrorModel,
  type FixOptions,
  type Observation,
  type Trial as Known,
} from "littrow";
import { thinned } from "../chart/thinned.js";
import type { Settings } from "../plot/plot.js";
import { readSettings } from "../rows/reading.js";
import { readGroup } from "./solution.js";
import type { Trial } from "./trials.js";

/** The most trials that are left out in turn. Each takes a calibration of its own. */
const MOST_CHECKED = 60;

/** A trial's fix by the calibration from all the others. It has none if its bearings give none. */
export interface Check {
  name: string;
  bearings: number;
  /** In metres. */
  miss?: number;
  isHeld?: boolean;
}

export interface TrialReport {
  model: ErrorModel;
  /** The degrees by which each bearing read too high. */
  errors: number[];
  /** Half of the bearings were within the first of these, and 95% within the second. */
  median: number;
  percentile95: number;
  checks: Check[];
}

const isOfBearing = ({ kind }: Observation): boolean => kind === "to" || kind === "from";

function checked(trial: Known, others: Known[], options: FixOptions): Pick<Check, "miss" | "isHeld"> {
  try {
    const unstated = trial.observations.map((one) => (isOfBearing(one) ? { ...one, sigma: undefined } : one));
    const { position, region } = locate(unstated, { ...options, errors: calibrate(others, options) });
    const miss = trial.observations.length > 1 ? geodesic(trial.position, position).distance : undefined;
    return { miss, isHeld: booleanPointInPolygon([...trial.position], region.geometry) };
  } catch {
    // The other trials are too few to calibrate from, or this one has no region.
    return {};
  }
}

export function trialReport(known: Trial[], settings: Settings): TrialReport {
  const { options } = readSettings(settings);
  const trials = known.map(({ position, group }) => ({
    position,
    observations: readGroup(group.entries, settings).observations,
  }));
  const model = calibrate(trials, options);
  const { errors, median, percentile95 } = trialErrors(trials, options);
  const checks = thinned([...trials.entries()], MOST_CHECKED).map(([place, trial]) => ({
    name: known[place]?.group.name ?? "",
    bearings: errors[place]?.length ?? 0,
    ...checked(trial, trials.toSpliced(place, 1), options),
  }));
  return { model, errors: errors.flat(), median, percentile95, checks };
}
