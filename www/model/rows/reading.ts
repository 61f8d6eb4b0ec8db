// Parses typed rows and settings into the library's observations and options.
import {
  defaults,
  magneticVariation,
  parsePosition,
  residual,
  type Corrections,
  type ErrorModel,
  type FixOptions,
  type Observation,
  type RegionOptions,
} from "littrow";
import { FOOT, parseNumber, parseSextant } from "../../text/numbers.js";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import {
  sigmaOfAccuracy,
  card,
  degreesWithin,
  eastward,
  fieldReader,
  greatestRange,
  typedHeight,
  typedSpeed,
  unsigned,
  type Faults,
} from "./fields.js";
import { CALIBRATED, instrumentOf } from "../plot/instruments.js";
import { ENTRY_FIELDS, isEvent, type Entry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { reducedObservation } from "./reductions.js";
import { lazyModules, type ReadSight } from "./lazy-modules.js";
import { applies, isComplete, isReduced, isSight, kindOf, lastField, referenceOf } from "../plot/rules.js";
import { LENGTHS, bareUnit } from "../plot/units.js";

/** The result of parsing a row. `observation` is absent while the row is incomplete or has a fault. */
export interface ReadRow extends ReadSight {
  stationSigma?: number;
  /** The sigma of the error that this row shares with others, where it differs from the instrument's. */
  sharedSigma?: number;
}

export function corrections({ date, variation, deviation, calibration }: FixOptions): Corrections {
  return { date, variation, deviation, calibration };
}

type ReadSettings = { options: FixOptions; region: RegionOptions; currentSigma?: number; faults: Faults };
const settingsRead = new WeakMap<Settings, ReadSettings>();

export function readSettings(settings: Settings): ReadSettings {
  const known = settingsRead.get(settings) ?? readSettingsAfresh(settings);
  settingsRead.set(settings, known);
  return known;
}

function readSettingsAfresh(settings: Settings): ReadSettings {
  const faults: Faults = {};
  const read = fieldReader(settings, faults);
  // Have the library check each correction as it would in a fix, so that any error can be shown at the field.
  const checked = <T>(name: keyof Corrections, value: T): T => {
    const shared = { variation: 0, deviation: 0, [name]: value };
    residual({ kind: "to", station: [0, 0], bearing: 0, reference: "compass", heading: 0 }, [1, 1], shared);
    return value;
  };
  const options: FixOptions = {
    robust: settings.robust,
    compassError: settings.compassError,
    near: read("near", parsePosition),
    date: read("date", (text) => magneticVariation([0, 0], text) && text) ?? new Date().toISOString().slice(0, 10),
    variation: read("variation", (text) => checked("variation", eastward(text))),
    deviation: read("deviation", (text) =>
      checked("deviation", /\d°?[\s:=,]\s*[-+−]?\d+\D*\n|\d°?[\s:=]+[-+−]?\d/.test(text) ? card(text) : eastward(text)),
    ),
    calibration: read("calibration", (text) => checked("calibration", card(text))),
    course: read("course", degreesWithin(0, 360)),
    speed: read("speed", typedSpeed),
    courseSigma: read("courseSigma", degreesWithin(0, 45)),
    speedSigma: read("speedSigma", typedSpeed),
    time: read("time", (text) => checked("date", text)),
  };
  const errors = settings.instrument === CALIBRATED ? read("errors", (text) => JSON.parse(text) as ErrorModel) : undefined;
  const region = { maxRange: read("maxRange", greatestRange), errors, sharedSigma: instrumentOf(settings.instrument)?.shared };
  return { options, region, currentSigma: read("currentSigma", typedSpeed), faults };
}

function rangeSigma(distance: number): number {
  const { rangeShare, leastRangeSigma } = defaults();
  return Math.max(leastRangeSigma, rangeShare * distance);
}

/** The fault of a row that the library has refused, at the field that it names. */
function faultOf(error: unknown, entry: Entry): Faults {
  const refused = refusedOf(error);
  const named = fieldOf(refused) ?? "";
  const renamed: Record<string, string> = {
    left: "right",
    rear: "right",
    height: entry.kind === "range" ? "altitude" : "height",
  };
  return { [renamed[named] ?? ENTRY_FIELDS.find((name) => name === named) ?? lastField(entry)]: causeOf(refused) };
}

export function readEntry(entry: Entry, settings: Settings, options: FixOptions): ReadRow {
  if (isEvent(entry)) return { faults: {} };
  if (isSight(entry)) return lazyModules.sky?.read(entry, settings) ?? { faults: {} };
  const faults: Faults = {};
  const typed = fieldReader(entry, faults);
  const read: typeof typed = (field, parse) =>
    field !== "off" && applies(field, entry, settings) ? typed(field, parse) : undefined;
  const kind = kindOf(entry, settings);
  const length = (text: string): number => parseNumber(text, { "": LENGTHS[bareUnit(entry.unit)], ...LENGTHS });
  const station = read("station", parsePosition);
  const value = read("value", kind === "range" ? length : kind === "vertical" ? parseSextant : degreesWithin(0, 360));
  const [right, sigma] = [read("right", parsePosition), read("sigma", kind === "range" ? length : parseNumber)];
  const [height, altitude] = [
    read("height", typedHeight),
    read("altitude", (text) => unsigned(text, { "": FOOT, ft: FOOT, m: 1 })),
  ];
  const leading = read("leading", degreesWithin(0, 360));
  const accuracy = read("accuracy", (text) => unsigned(text, { "": 1, m: 1 }));
  const circumstances = {
    name: entry.name?.trim() || undefined,
    reference: referenceOf(entry, settings),
    heading: read("heading", degreesWithin(0, 360)),
    headingReference: read("headingReference", String),
    variation: read("variation", eastward),
    deviation: read("deviation", eastward),
    time: read("time", String),
    course: read("course", degreesWithin(0, 360)),
    speed: read("speed", typedSpeed),
  };
  if (isComplete(entry) && kind === "angle" && !right) faults.right ??= "this is needed";
  if (!station || !isComplete(entry) || Object.keys(faults).length > 0) return { faults };
  const heights = { eye: entry.eye || settings.eye, tide: entry.tide || settings.tide };
  try {
    const usual = kind === "range" ? rangeSigma(value ?? 0) : instrumentOf(settings.instrument)?.sigma;
    const measured =
      kind === "angle" ? { left: station, right, angle: value } : { station, [kind === "range" ? "distance" : "bearing"]: value };
    const measurement = isReduced(entry)
      ? reducedObservation(
          { kind, station, right, leading, value, sigma, height, altitude, accuracy, isListed: entry.list === "NGA" },
          heights,
        )
      : { kind, ...measured, sigma: sigma ?? usual };
    const observation = { ...measurement, ...circumstances } as Observation;
    residual(observation, [0, 0], corrections(options));
    return {
      observation,
      stationSigma: sigmaOfAccuracy(accuracy ?? 0),
      sharedSigma: kind === "transit" ? 0 : undefined,
      faults,
    };
  } catch (error) {
    return { faults: faultOf(error, entry) };
  }
}
