// Between what is typed and what the library takes.
import {
  defaults,
  formatPosition,
  magneticVariation,
  parsePosition,
  residual,
  type CorrectionTable,
  type Corrections,
  type ErrorModel,
  type FixOptions,
  type LonLat,
  type Observation,
  type RegionOptions,
} from "littrow";
import { KNOT, NAUTICAL_MILE, parseNumber, plain } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";
import { CALIBRATED, instrumentOf } from "./instruments.js";
import { ENTRY_FIELDS, type Entry, type Settings } from "./plot.js";
import { applies, kindOf, referenceOf } from "./rules.js";
import { LENGTHS, bareUnit } from "./units.js";

/** A message for each field that is wrong. */
export type Faults = Record<string, string>;

export interface ReadRow {
  /** Absent while the row is incomplete or has a fault. */
  observation?: Observation;
  stationSigma?: number;
  faults: Faults;
}

/** A circle that holds a position 19 times in 20 has a radius of so many sigmas. */
const SIGMAS_IN_ACCURACY = 2.45;

const SPEED = { "": KNOT, kn: KNOT, "km/h": 1 / 3.6, "m/s": 1 };

const eastward = (text: string): number => parseNumber(text, { "": 1, e: 1, w: -1 });

export function degreesWithin(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value < low || value > high) throw new Error(`it must be from ${low}° to ${high}°`);
    return value;
  };
}

function unsigned(text: string, units: Record<string, number>): number {
  const value = parseNumber(text, units);
  if (value < 0) throw new Error("it cannot be negative");
  return value;
}

const speed = (text: string): number => unsigned(text, SPEED);

function greatestRange(text: string): number {
  if (/\d$/.test(text)) throw new Error("give its unit too: km, m, NM or mi");
  return unsigned(text, LENGTHS);
}

/** A line for each direction and its correction. */
function card(text: string): CorrectionTable {
  return text
    .split(/[\n;]/)
    .filter((line) => line.trim())
    .map((line) => {
      const [, direction, correction] = /^\s*([\d.]+)°?[\s:=]+(.+)$/.exec(line.replace(/,\s+/, " ")) ?? [];
      if (!direction || !correction) throw new Error("give a direction and its correction on each line, such as 090 2W");
      return [parseNumber(direction), eastward(correction)] as const;
    });
}

/** A reader of the typed fields of something, which notes the fault of any that it cannot read. */
export function fieldReader<Source extends object>(source: Source, faults: Faults) {
  return <T>(field: keyof Source & string, parse: (text: string) => T): T | undefined => {
    const text = String(source[field] ?? "").trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      faults[field] = messageOf(error);
      return undefined;
    }
  };
}

export function corrections({ date, variation, deviation, calibration }: FixOptions): Corrections {
  return { date, variation, deviation, calibration };
}

type ReadSettings = { options: FixOptions; region: RegionOptions; faults: Faults };
const settingsRead = new WeakMap<Settings, ReadSettings>();

export function readSettings(settings: Settings): ReadSettings {
  const known = settingsRead.get(settings) ?? readSettingsAfresh(settings);
  settingsRead.set(settings, known);
  return known;
}

function readSettingsAfresh(settings: Settings): ReadSettings {
  const faults: Faults = {};
  const read = fieldReader(settings, faults);
  // The library checks these as it would in a fix, so that its complaint can be put at the field.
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
    speed: read("speed", speed),
    courseSigma: read("courseSigma", degreesWithin(0, 45)),
    speedSigma: read("speedSigma", speed),
    time: read("time", (text) => checked("date", text)),
  };
  const errors = settings.instrument === CALIBRATED ? read("errors", (text) => JSON.parse(text) as ErrorModel) : undefined;
  const region = { maxRange: read("maxRange", greatestRange), errors, sharedSigma: instrumentOf(settings.instrument)?.shared };
  for (const [field, message] of Object.entries(faults)) faults[field] = message.replace(/^(options|observation)\.\w+:?/, "it");
  return { options, region, faults };
}

function rangeSigma(distance: number): number {
  const { rangeShare, leastRangeSigma } = defaults();
  return Math.max(leastRangeSigma, rangeShare * distance);
}

export function readEntry(entry: Entry, settings: Settings, options: FixOptions): ReadRow {
  const faults: Faults = {};
  const typed = fieldReader(entry, faults);
  const read: typeof typed = (field, parse) => (applies(field, entry, settings) ? typed(field, parse) : undefined);
  const kind = kindOf(entry, settings);
  const length = (text: string): number => parseNumber(text, { "": LENGTHS[bareUnit(entry.unit)], ...LENGTHS });
  const [station, value] = [read("station", parsePosition), read("value", kind === "range" ? length : degreesWithin(0, 360))];
  const right = read("right", parsePosition);
  const sight =
    kind === "angle" ? { left: station, right, angle: value } : { station, [kind === "range" ? "distance" : "bearing"]: value };
  const usual = kind === "range" ? rangeSigma(value ?? 0) : instrumentOf(settings.instrument)?.sigma;
  const observation = {
    kind,
    ...sight,
    name: entry.name?.trim() || undefined,
    sigma: read("sigma", kind === "range" ? length : parseNumber) ?? usual,
    reference: referenceOf(entry, settings),
    heading: read("heading", degreesWithin(0, 360)),
    headingReference: read("headingReference", String),
    variation: read("variation", eastward),
    deviation: read("deviation", eastward),
    time: read("time", String),
    course: read("course", degreesWithin(0, 360)),
    speed: read("speed", speed),
  } as Observation;
  const stationSigma = (read("accuracy", (text) => unsigned(text, { "": 1, m: 1 })) ?? 0) / SIGMAS_IN_ACCURACY;
  const isComplete = station !== undefined && value !== undefined;
  if (isComplete && kind === "angle" && !right) faults.right ??= "this is needed";
  if (!isComplete || Object.keys(faults).length > 0) return { faults };
  try {
    residual(observation, [0, 0], corrections(options));
    return { observation, stationSigma, faults };
  } catch (error) {
    const message = messageOf(error).replace(/^observation\./, "");
    const named = /^\w+/.exec(message)?.[0] ?? "";
    const field = named === "left" ? "right" : (ENTRY_FIELDS.find((name) => name === named) ?? "value");
    return { faults: { [field]: message.replace("(in time, or the option date)", "(in its time, or under Fix settings)") } };
  }
}

/** A position to a hundredth of a minute where that is all it has, and otherwise to a fifth of a millimetre. */
export function exactly(position: LonLat): string {
  return formatPosition(position, { digits: 7 }).replace(/(\.\d\d\d*?)0+′/g, "$1′");
}

function length(metres: number): string {
  const count = plain(metres / NAUTICAL_MILE, 3);
  return Math.abs(Number(count) * NAUTICAL_MILE - metres) < 1e-6 ? count : `${plain(metres, 4)} m`;
}

export function writeEntry(observation: Observation): Entry {
  const { kind, name, group, sigma, time, reference, heading, headingReference, variation, deviation, course, speed } =
    observation;
  const number = (value: unknown): string | undefined => (typeof value === "number" ? plain(value) : undefined);
  const sight =
    observation.kind === "angle"
      ? { station: exactly(observation.left), right: exactly(observation.right), value: plain(observation.angle) }
      : {
          station: exactly(observation.station),
          value: observation.kind === "range" ? length(observation.distance) : plain(observation.bearing),
        };
  const entry: Entry = {
    kind,
    name,
    ...sight,
    group,
    reference,
    headingReference,
    sigma: kind === "range" && sigma !== undefined ? length(sigma) : number(sigma),
    time: time
      ?.toString()
      .replace("T", " ")
      .replace(/:00Z?$|Z$/, ""),
    heading: number(heading),
    variation: number(variation),
    deviation: number(deviation),
    course: number(course),
    speed: number(speed === undefined ? undefined : speed / KNOT),
  };
  return Object.fromEntries(Object.entries(entry).filter(([, text]) => text !== undefined));
}

/** The fields that a drag has changed, as finely as a hand can place them. */
export function draggedFields(before: Observation, after: Observation): Entry {
  const [old, moved] = [writeEntry(before), writeEntry(after)];
  const changed = (["station", "right", "value"] as const).filter((field) => old[field] !== moved[field]);
  // The row's bare numbers may not be nautical miles.
  const withUnit = (text = ""): string => (after.kind === "range" && /\d$/.test(text) ? `${text} NM` : text);
  return Object.fromEntries(
    changed.map((field) => [
      field,
      field === "value" ? withUnit(moved[field]) : formatPosition(parsePosition(moved[field] ?? ""), { digits: 3 }),
    ]),
  );
}
