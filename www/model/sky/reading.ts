// Parses a typed sextant row into a sight.
import { sightObservation, type SextantSight } from "littrow/sky";
import { parseNumber, parseSextant } from "../../text/numbers.js";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import { degreesWithin, fieldReader, typedHeight, typedSpeed, unsigned, type Faults } from "../rows/fields.js";
import { ENTRY_FIELDS, type Entry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import type { ReadSight } from "../rows/lazy-modules.js";
import { isComplete } from "../plot/rules.js";
import { datedInstant } from "../plot/times.js";
import { LENGTHS } from "../plot/units.js";

/** Parses an index error in minutes. An error "on the arc" makes the sextant read too high, and is positive. */
function indexError(text: string): number {
  const minutes = parseNumber(text.replace(/['′’]|the arc/gi, "").trim(), { "": 1, on: 1, off: -1 });
  if (Math.abs(minutes) > 30) throw new Error("it is in minutes, and cannot be more than 30");
  return minutes;
}

const watchError = (text: string): number => parseNumber(text, { "": 1, s: 1, fast: 1, slow: -1 });

/** Parses all of a sight except its body. A row's own height of eye, index error and watch error override the plot's. */
export function circumstancesOf(entry: Entry, settings: Settings, faults: Faults): Omit<SextantSight, "body"> {
  const typed = {
    ...entry,
    eye: entry.eye || settings.eye,
    index: entry.index || settings.index,
    watch: entry.watch || settings.watch,
  };
  const read = fieldReader(typed, faults);
  const fast = read("watch", watchError) ?? 0;
  const time = read("time", (text) => {
    const moment = /\d:\d\d:\d\d/.test(text) ? datedInstant(text) : NaN;
    if (Number.isNaN(moment))
      throw new Error("give the time to the second, such as 09:30:15, or the date and the time: 2026-03-14 09:30:15");
    return new Date(moment - 1000 * fast).toISOString().replace(".000", "");
  });
  return {
    time: time ?? "",
    altitude: read("value", parseSextant) ?? NaN,
    limb: (entry.limb || "lower") as SextantSight["limb"],
    horizon: (entry.horizon || undefined) as SextantSight["horizon"],
    eye: read("eye", typedHeight),
    indexCorrection: read("index", (text) => -indexError(text) / 60),
    shore: read("shore", (text) => unsigned(text, { "": LENGTHS.nm, ...LENGTHS })),
    temperature: read("temperature", parseNumber),
    pressure: read("pressure", parseNumber),
    sigma: read("sigma", (text) => parseNumber(text) / 60),
    course: read("course", degreesWithin(0, 360)),
    speed: read("speed", typedSpeed),
  };
}

const FIELDS: Record<string, string> = { body: "name", indexCorrection: "index" };

export function readSight(entry: Entry, settings: Settings): ReadSight {
  const faults: Faults = {};
  const sight = { ...circumstancesOf(entry, settings, faults), body: entry.name?.trim() ?? "" };
  if (isComplete(entry) && !sight.time) faults.time ??= "mark the time, or type it";
  if (!isComplete(entry) || Object.keys(faults).length > 0) return { faults };
  try {
    return { observation: sightObservation(sight), sight, faults };
  } catch (error) {
    const refused = refusedOf(error);
    const named = fieldOf(refused) ?? "";
    const field = FIELDS[named] ?? ENTRY_FIELDS.find((name) => name === named && name !== "altitude") ?? "value";
    return { faults: { [field]: causeOf(refused) } };
  }
}
