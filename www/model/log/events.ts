// Parses the typed entries of a deck log that are not position lines into the library's log entries.
import { parsePosition, trueBearing, type Leg, type LogEntry } from "littrow";
import { KNOT, parseNumber } from "../../text/numbers.js";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import type { EntryOf, EventEntry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { referenceOf } from "../plot/rules.js";
import { momentOf } from "../plot/times.js";
import { LENGTHS } from "../plot/units.js";
import { sigmaOfAccuracy, degreesWithin, eastward, fieldReader, typedSpeed, unsigned, type Faults } from "../rows/fields.js";
import { corrections, readSettings } from "../rows/reading.js";

export type Steering = Pick<Leg, "course" | "speed" | "reference">;

/** The result of parsing an entry. `event` is absent while the entry is incomplete or has a fault. */
export interface ReadEvent {
  event?: LogEntry;
  faults: Faults;
}

const NORTHS = { t: "true", m: "magnetic", c: "compass" } as const;

/** A course may end in the letter or the name of its north. */
export function typedCourse(text: string): { course: number; reference?: Leg["reference"] } {
  const [, figures = text, name = ""] = /^(.*?)\s*\(?(t|true|m|mag|magnetic|c|compass)\)?$/i.exec(text) ?? [];
  if (/[a-z]/i.test(figures)) throw new Error("write degrees, perhaps with T, M or C after them, such as 340M");
  return { course: degreesWithin(0, 360)(figures), reference: NORTHS[name.charAt(0).toLowerCase() as keyof typeof NORTHS] };
}

/** Leeway is to starboard unless it says otherwise. */
export function typedLeeway(text: string): number {
  const signed = text.replace(/^(.*?)\s*(to )?(port|p)$/i, "-$1").replace(/\s*(to )?(starboard|stbd|s)$/i, "");
  if (/[a-z]/i.test(signed)) throw new Error("write the degrees and the side, such as 5 port");
  return degreesWithin(-60, 60)(signed);
}

const speedUpTo = (knots: number) => (text: string) => {
  const speed = typedSpeed(text);
  if (speed > knots * KNOT) throw new Error(`it cannot be more than ${knots} knots`);
  return speed;
};

/** A course or a speed that is left blank is that of the leg `before`. */
function readLeg(
  entry: EntryOf<"leg">,
  time: number,
  settings: Settings,
  faults: Faults,
  before?: Steering,
): LogEntry | undefined {
  const read = fieldReader(entry, faults);
  const typed = read("course", typedCourse);
  const course = typed?.course ?? before?.course;
  const speed = read("speed", speedUpTo(1900)) ?? before?.speed;
  const reference = typed ? (typed.reference ?? (referenceOf(entry, settings) as Leg["reference"])) : before?.reference;
  const leeway = read("leeway", typedLeeway);
  const north = { reference, variation: read("variation", eastward), deviation: read("deviation", eastward) };
  if (course === undefined) faults.course ??= "the first leg needs a course";
  if (speed === undefined) faults.speed ??= "the first leg needs a speed";
  if (course === undefined || speed === undefined) return undefined;
  // Have the library check the corrections as it would in the log, so that any error can be shown at the field.
  trueBearing(
    { kind: "to", station: [0, 0], bearing: course, heading: course, ...north },
    { ...corrections(readSettings(settings).options), near: [0, 1] },
  );
  return { kind: "leg", time, course, speed, leeway, ...north };
}

function eventOf(entry: EventEntry, time: number, settings: Settings, faults: Faults, before?: Steering): LogEntry | undefined {
  const read = fieldReader(entry, faults);
  switch (entry.kind) {
    case "leg":
      return readLeg(entry, time, settings, faults, before);
    case "position": {
      const position = read("station", parsePosition);
      const accuracy = read("accuracy", (text) => Math.min(unsigned(text, { "": 1, ...LENGTHS }), 2e6));
      return position && { kind: "position", time, position, sigma: accuracy && sigmaOfAccuracy(accuracy) };
    }
    case "current": {
      const drift = read("drift", speedUpTo(380));
      const set = read("set", degreesWithin(0, 360)) ?? (drift === 0 ? 0 : undefined);
      if (set === undefined && drift !== undefined) faults.set ??= "give the direction toward which it flows";
      return set === undefined || drift === undefined ? undefined : { kind: "current", time, set, drift };
    }
    case "log": {
      const distance = read("distance", (text) => Math.min(unsigned(text, { "": LENGTHS.nm, ...LENGTHS }), 1e12));
      return distance === undefined ? undefined : { kind: "log", time, distance };
    }
    case "conditions":
      read("variation", eastward);
      read("watch", (text) => parseNumber(text, { "": 1, s: 1, fast: 1, slow: -1 }));
      return undefined;
  }
}

export function readEvent(entry: EventEntry, settings: Settings, before?: Steering): ReadEvent {
  const faults: Faults = {};
  try {
    const event = eventOf(entry, momentOf(entry), settings, faults, before);
    return { event: Object.keys(faults).length === 0 ? event : undefined, faults };
  } catch (error) {
    const refused = refusedOf(error);
    return { faults: { ...faults, [fieldOf(refused) === "variation" ? "variation" : "deviation"]: causeOf(refused) } };
  }
}
