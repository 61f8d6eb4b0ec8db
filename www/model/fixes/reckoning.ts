// Between fixes: the estimated position, the current that was met, and the phone's position beside the fix.
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { geodesic, magneticVariation, reckon, type Departure, type Located, type LonLat, type Reckoning } from "littrow";
import { degrees, grouped, parseNumber } from "../../text/numbers.js";
import { corrections, readSettings } from "../rows/reading.js";
import { degreesWithin, fieldReader, typedSpeed, type Faults } from "../rows/fields.js";
import { around } from "../chart/framing.js";
import type { Here } from "../hunt/here.js";
import type { Settings } from "../plot/plot.js";
import type { Solved } from "./round.js";
import { isAboard } from "../season/season.js";
import { MINUTE, instant } from "../plot/times.js";
import type { Units } from "../plot/units.js";

export type Run = Omit<Reckoning, "time">;

/** A fix of the vessel's own that has a date and a time. */
export interface TimedFix {
  name: string;
  from: Departure & { time: number };
}

const toPort = (text: string): number =>
  parseNumber(text.replace(/^(.*?)\s*(port|p)$/i, "-$1").replace(/\s*(starboard|stbd|s)$/i, ""));

/** The course is from the plot's own north, and the set is true, as a tidal atlas gives it. */
export function readRun(settings: Settings, near: LonLat): { run?: Run; faults: Faults } {
  const faults: Faults = {};
  const [read, { options }] = [fieldReader(settings, faults), readSettings(settings)];
  const [steered, speed] = [read("steered", degreesWithin(0, 360)), read("log", typedSpeed)];
  const [set, drift, leeway] = [read("set", degreesWithin(0, 360)), read("drift", typedSpeed), read("leeway", toPort)];
  if ((set === undefined) !== (drift === undefined))
    faults[set === undefined ? "set" : "drift"] ??= "give both the set and the drift";
  if (steered === undefined || speed === undefined || Object.keys(faults).length > 0) return { faults };
  const variation =
    settings.north === "magnetic" ? (options.variation ?? magneticVariation(near, options.date ?? Date.now()).variation) : 0;
  const { courseSigma, speedSigma } = options;
  return {
    faults,
    run: { ...corrections(options), course: steered + variation, speed, set, drift, leeway, courseSigma, speedSigma },
  };
}

/** In order of time. */
export function timedFixes(fixes: readonly Solved[]): TimedFix[] {
  const dated = fixes.flatMap(({ group, settings, solution: { fix, time = "" } }) =>
    fix && isAboard(group, settings) && /^\d{4}-/.test(time)
      ? { name: group.name, from: { position: fix.position, covariance: fix.covariance, time: instant(time) } }
      : [],
  );
  return dated.sort((a, b) => a.from.time - b.from.time);
}

/** The set and the drift that would take the dead reckoning from one fix to the next, and the drift's standard deviation. */
export function currentMet({ from }: TimedFix, { from: to }: TimedFix, run: Run): { set: number; drift: number; sigma: number } {
  const seconds = (to.time - from.time) / 1000;
  const { deadReckoning, covariance } = reckon(from, { ...run, time: to.time, currentSigma: 0 });
  const { azimuth, distance } = geodesic(deadReckoning, to.position);
  const variances = [covariance, to.covariance ?? [0, 0, 0]].map(([east = 0, , north = 0]) => (east + north) / 2);
  return { set: azimuth, drift: distance / seconds, sigma: Math.sqrt((variances[0] ?? 0) + (variances[1] ?? 0)) / seconds };
}

/** The milliseconds after which a fix is no longer of where the vessel is. */
const RECENT = 3 * MINUTE;

/** It says that they disagree, and never which is wrong: either may be. */
export function comparison(
  { position, region }: Located,
  time: string | undefined,
  phone: Here,
  units: Units,
): { text: string; agrees: boolean } {
  const { distance, azimuth } = geodesic(position, phone.position);
  const agrees = [phone.position, ...around(phone.position, phone.accuracy)].some((at) =>
    booleanPointInPolygon(at, region.geometry),
  );
  const age = /^\d{4}-/.test(time ?? "") ? phone.time - instant(time) : 0;
  const where = `The phone's position is ${units.length(distance)} from the fix, on ${degrees(azimuth)} true, and ${agrees ? "inside" : "outside"} its region`;
  if (Math.abs(age) > RECENT)
    return { text: `${where}; but they are ${grouped(Math.round(Math.abs(age) / MINUTE))} minutes apart.`, agrees: true };
  return { text: agrees ? `${where}.` : `${where}: they disagree.`, agrees };
}
