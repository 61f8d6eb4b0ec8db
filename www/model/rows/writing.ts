// Formats the library's observations as the fields of a row.
import { formatPosition, parsePosition, type LonLat, type Observation } from "littrow";
import { KNOT, NAUTICAL_MILE, plain } from "../../text/numbers.js";
import type { Entry, Fields } from "../plot/entry.js";

/** Formats a position to a hundredth of a minute if that is exact, and otherwise to a fifth of a millimetre. */
export function exactly(position: LonLat): string {
  return formatPosition(position, { digits: 7 }).replace(/(\.\d\d\d*?)0+′/g, "$1′");
}

export function lengthText(metres: number): string {
  const count = plain(metres / NAUTICAL_MILE, 3);
  return Math.abs(Number(count) * NAUTICAL_MILE - metres) < 1e-6 ? count : `${plain(metres, 4)} m`;
}

export function writeEntry(observation: Observation): Entry {
  const { kind, name, group, sigma, time, reference, heading, headingReference, variation, deviation, course, speed } =
    observation;
  const number = (value: unknown): string | undefined => (typeof value === "number" ? plain(value) : undefined);
  const measured =
    observation.kind === "angle"
      ? { station: exactly(observation.left), right: exactly(observation.right), value: plain(observation.angle) }
      : {
          station: exactly(observation.station),
          value:
            observation.kind === "range"
              ? lengthText(observation.distance)
              : plain(observation.kind === "altitude" ? observation.altitude : observation.bearing),
        };
  const entry: Fields = {
    kind,
    name,
    ...measured,
    group,
    reference,
    headingReference,
    sigma: kind === "range" && sigma !== undefined ? lengthText(sigma) : number(sigma),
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
export function draggedFields(before: Observation, after: Observation): Fields {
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
