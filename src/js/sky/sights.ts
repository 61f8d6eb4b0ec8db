// Reduces single sights, and reads tables of sights.
import { LittrowError } from "../error.js";
import type { LogEntry, Observation, Reading, SextantSight, SightReduction, SightTable, LonLat } from "../generated/shapes.js";

import { almanac, type AlmanacEntry } from "./almanac.js";
import { callSky } from "./engine.js";

/** The metres in a degree of altitude, on the mean sphere. */
export const PER_DEGREE = 111_195;

/** A sight with its body's place, which is looked up once. */
export interface Placed {
  sight: SextantSight;
  place: AlmanacEntry;
  /** The name of the sight's position line, where the body's name is not enough. */
  name?: string;
}

export function placed(sight: SextantSight): Placed {
  if (typeof sight !== "object" || !sight)
    throw new LittrowError("invalid-argument", "a sight needs a body, a time and an altitude");
  const place = almanac(sight.body, sight.time);
  return { sight: { ...sight, body: place.body }, place };
}

export function reduced({ sight, place }: Placed, position: LonLat): SightReduction {
  const reduction = callSky("sky_reduce", [sight, place, position]);
  return { ...reduction, warnings: [...place.warnings, ...reduction.warnings] };
}

export const lineOf = ({ sight, place, name = sight.body }: Placed, near?: LonLat): Observation => ({
  ...callSky("sky_line", [sight, place, near ?? null]),
  name,
});

export const observationOf = ({ sight, place, name = sight.body }: Placed, near?: LonLat): Observation => ({
  ...callSky("sky_observation", [sight, place, near ?? null]),
  name,
});

/** Returns the metres between two positions on the sphere, computed as the zenith distance at one of a star above the other. */
export const apart = ([lon, declination]: LonLat, to: LonLat): number =>
  PER_DEGREE * (90 - callSky("sky_direction", [{ gha: -lon, declination, semidiameter: 0, parallax: 0 }, to]).altitude);

/** Corrects a sight step by step, and gives its intercept and azimuth from a position. */
export const reduceSight = (sight: SextantSight, position: LonLat): SightReduction => reduced(placed(sight), position);

/**
 * Converts a sight to an observation of the kind `altitude`, which any function that takes an observation accepts. Only a sight
 * of the Moon depends on the position, by up to 0.3′ through its parallax; it is exact at `near`.
 */
export const sightObservation = (sight: SextantSight, near?: LonLat): Observation => observationOf(placed(sight), near);

/**
 * Converts a sight's circle of equal altitude to a range. The range is exact on WGS84 only where it passes `near`; without
 * `near` it is exact on the sphere. Prefer {@link sightObservation}, which is exact everywhere.
 */
export const sightLine = (sight: SextantSight, near?: LonLat): Observation => lineOf(placed(sight), near);

/** Converts a table that `readObservations()` has read to entries for `navigate()`, to be passed with the table's `settings`. */
export function logEntries({ entries, observations }: Pick<Reading, "entries" | "observations">): LogEntry[] {
  const used = entries?.filter((one) => one.used);
  return (
    used?.flatMap(({ entry, sight }) => (sight ? { ...sightObservation(sight), group: sight.group } : (entry ?? []))) ?? [
      ...observations,
    ]
  );
}

/**
 * Reads a table with a body, a time and an altitude in each row, or OpenCPN's `Sights.xml`. A bad row is reported by line, and
 * the rest are kept. `readObservations()` of `littrow` reads the same tables with options, and with bearings and legs among them.
 */
export function readSights(file: string | Uint8Array): SightTable {
  if (typeof file !== "string" && !ArrayBuffer.isView(file))
    throw new LittrowError("invalid-argument", "the file must be text or bytes");
  return callSky("sky_table", [], typeof file === "string" ? new TextEncoder().encode(file) : file);
}
