// A plot's settings as the options of `navigate()`.
import type { NavigateOptions } from "littrow";
import { KNOT } from "../../text/numbers.js";
import type { Entry } from "../plot/entry.js";
import { instrumentOf } from "../plot/instruments.js";
import type { Settings } from "../plot/plot.js";
import { corrections, readSettings } from "../rows/reading.js";

/** The greatest speed of a vessel that uses an aircraft's radio aids. */
const AIRCRAFT_SPEED = 500 * KNOT;

export function navigationSettings(entries: readonly Entry[], settings: Settings): NavigateOptions {
  const { options, region, currentSigma } = readSettings(settings);
  const isFlying = settings.instrument === "vor" || entries.some(({ aid }) => aid);
  return {
    ...corrections(options),
    near: options.near,
    sigma: region.errors?.sigma ?? instrumentOf(settings.instrument)?.sigma,
    sharedSigma: region.sharedSigma,
    courseSigma: options.courseSigma,
    speedSigma: options.speedSigma,
    currentSigma,
    maxSpeed: isFlying ? AIRCRAFT_SPEED : undefined,
  };
}
