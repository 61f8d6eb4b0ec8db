// The sextant's lazily loaded module: the almanac, the reading of sights and their fix.
import type { LocateOptions } from "littrow";
import type { SextantSight, SightSlip } from "littrow/sky";
import { loadSky } from "littrow/sky/engine";
import { weighSights } from "littrow/sky/locating";
import { sextantText } from "../../text/angles.js";
import type { Entry, Fields } from "../plot/entry.js";
import { lazyModules, type LocatedRows, type Measurements } from "../rows/lazy-modules.js";
import { instant, timeText } from "../plot/times.js";
import { readSight } from "./reading.js";

/** Converts a suggested correction of a sight to changes to its row's fields. */
function meantAs(kind: SightSlip["kind"], meant: SextantSight, was: { sight: SextantSight; entry: Entry }): Fields {
  if (kind === "body") return { name: meant.body };
  if (kind === "limb") return { limb: meant.limb };
  if (kind === "degree") return { value: sextantText(meant.altitude) };
  return { time: timeText(instant(was.entry.time) + instant(meant.time) - instant(was.sight.time)) };
}

function locateRows(
  { sights = [], observations, stationSigmas, sharedSigmas }: Measurements,
  options: LocateOptions,
): LocatedRows {
  const count = sights.length;
  const others = {
    observations: observations.slice(count),
    stationSigmas: stationSigmas.slice(count),
    sharedSigmas: sharedSigmas.slice(count),
  };
  // The plot's instrument settings apply to bearings, not to sights.
  const given = observations.length > count ? { ...options, ...others } : { ...options, sharedSigma: undefined };
  const { located, blunders, ...weighed } = weighSights(
    sights.map(({ sight }) => sight),
    given,
  );
  const meantRows: LocatedRows["meantRows"] = {};
  for (const { candidate = -1 } of located.warnings.flatMap(({ suggestion }) => suggestion ?? [])) {
    const { kind, indices, sights: meant } = blunders[candidate] ?? {};
    if (kind && indices && meant)
      meantRows[candidate] = meant.flatMap((one, place) => {
        const was = sights[indices[place] ?? -1];
        return was ? meantAs(kind, one, was) : [];
      });
  }
  return { ...located, weighed: { observations: weighed.observations, candidates: weighed.candidates }, meantRows };
}

export async function openSky(): Promise<void> {
  await loadSky();
  lazyModules.sky = { read: readSight, locate: locateRows };
}
