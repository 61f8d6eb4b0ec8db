// The entries of a deck log, and what came of each, in a navigator's words.
import type { PassageFix, TrackPoint } from "littrow";
import { KNOT, degrees, plain, threeFigures } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { positionWithin } from "../fixes/precision.js";
import { describe } from "../fixes/words.js";
import { correctionLabel, type PlotWarning } from "../fixes/warnings.js";
import { CONDITIONS, isEvent, type Entry, type EventEntry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { isBegun, isSight } from "../plot/rules.js";
import { MINUTE, momentOf, timeText } from "../plot/times.js";
import type { Units } from "../plot/units.js";
import { fieldReader } from "../rows/fields.js";
import { typedLeeway, type Steering } from "./events.js";
import type { LogWarning, Unused, Worked } from "./working.js";

export const EVENT_TITLES = { position: "Position", leg: "Course", current: "Current", log: "Log", conditions: "From now on" };

export const CONDITION_TITLES = {
  north: "bearings and courses",
  variation: "variation",
  eye: "height of eye",
  index: "index error",
  watch: "watch error",
  tide: "sea below high water",
};

export const POINT_TITLES = { fix: "Fix", estimate: "EP", deadReckoning: "DR" };

const UNUSED: Record<Unused, string> = {
  incomplete: "not complete",
  faulty: "has an error",
  untimed: "needs its date and time",
};

/** The share of the drift, or the knots, to which a current must be known to be worth giving. */
const USEFUL_CURRENT = { share: 0.5, knots: 2 };

export const clockOf = (moment: number): string => timeText(moment).slice(11, 16);

const DAYS = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  year: "numeric",
  timeZone: "UTC",
});

export const dayOfLog = (moment: number): string => DAYS.format(moment);

/** A time with its zone, and with its day if that is not the day of `now`. */
export function whenOf(moment: number, now: number): string {
  const day = dayOfLog(moment) === dayOfLog(now) ? "" : ` on ${dayOfLog(moment).replace(/^\S+ | \d+$/g, "")}`;
  return `${clockOf(moment)}\u00a0UTC${day}`;
}

export function ageOf(milliseconds: number): string {
  const minutes = Math.floor(milliseconds / MINUTE);
  if (minutes < 1) return "just now";
  if (minutes >= 48 * 60) return `${Math.floor(minutes / 1440)}\u00a0days ago`;
  return `${[minutes >= 60 && `${Math.floor(minutes / 60)}\u00a0h`, minutes % 60 > 0 && `${minutes % 60}\u00a0min`].filter(Boolean).join(" ")} ago`;
}

const wholeOrTenths = (course: number): string => degrees(course).replace(".0°", "°");

export const steeringInWords = ({ course, speed, reference = "true" }: Steering): string =>
  `${wholeOrTenths(course)}\u00a0${reference} at ${plain(speed / KNOT, 1)}\u00a0kn`;

/** A leeway that is half typed counts as none. */
const leewayOf = (text = ""): number => fieldReader({ text }, {})("text", typedLeeway) ?? 0;

export const leewaySide = (text?: string): string => (leewayOf(text) < 0 ? "port" : "starboard");

const leewayInWords = (text?: string): string =>
  leewayOf(text) === 0 ? "" : `, leeway ${Math.abs(leewayOf(text))}° to ${leewaySide(text)}`;

const withUnit = (text = "", unit: string): string => (/[\d.,]$/.test(text.trim()) ? text.trim() + unit : text);

function describeEvent(entry: EventEntry, steering?: Steering): string {
  switch (entry.kind) {
    case "position":
      return [entry.name, entry.station, entry.accuracy && `±${withUnit(entry.accuracy, "\u00a0m")}`].filter(Boolean).join(", ");
    case "leg":
      return steering
        ? steeringInWords(steering) + leewayInWords(entry.leeway)
        : [entry.course, entry.speed].filter(Boolean).join(" at ");
    case "current":
      if (entry.drift?.trim() && Number(entry.drift) === 0) return "ends";
      return [
        entry.set && `sets ${withUnit(threeFigures(entry.set), "°")}\u00a0true`,
        entry.drift && `at ${withUnit(entry.drift, "\u00a0kn")}`,
      ]
        .filter(Boolean)
        .join(" ");
    case "log":
      return entry.distance ? `reads ${withUnit(entry.distance, "\u00a0NM")}` : "";
    case "conditions": {
      const units: Record<string, string> = { eye: "\u00a0m", tide: "\u00a0m", index: "′ on the arc", watch: "\u00a0s" };
      const set = CONDITIONS.filter((name) => entry[name] !== undefined);
      return set.map((name) => `${CONDITION_TITLES[name]} ${withUnit(entry[name], units[name] ?? "") || "not given"}`).join(", ");
    }
  }
}

export const titleOf = (entry: Entry = {}): string =>
  isEvent(entry) ? EVENT_TITLES[entry.kind] : entry.name?.trim() || (isSight(entry) ? "Sight" : "Mark");

const labelOf = (entry: Entry = {}): string =>
  titleOf(entry) + (momentOf(entry) > -Infinity ? ` at ${clockOf(momentOf(entry))}` : "");

/** The current that was met before a fix, if it is known well enough, and otherwise the way that was made good. */
export function runInWords({ current, madeGood, rejected }: PassageFix, { speed }: Units): string | undefined {
  if (rejected || !madeGood) return undefined;
  const made = `Made good ${wholeOrTenths(Math.round(madeGood.course))} true at ${speed(madeGood.speed)}.`;
  if (!current || current.sigma > Math.max(USEFUL_CURRENT.share * current.drift, USEFUL_CURRENT.knots * KNOT)) return made;
  const set = `the current set ${wholeOrTenths(Math.round(current.set))} true at ${speed(current.drift)}`;
  return `${made} On average ${current.drift < 0.05 * KNOT ? "there was no current" : set}, give or take ${speed(current.sigma)}.`;
}

/** A warning of the library's, with its entries as the plot has them. */
export function warningInWords(
  { code, message, reason, indices = [], meant, suggestion }: LogWarning,
  entries: readonly Entry[],
): PlotWarning {
  const names = indices.slice(0, 5).map((place) => labelOf(entries[place]));
  const more = indices.length > 5 ? ` and ${indices.length - 5} more` : "";
  const label =
    suggestion?.kind === "hour"
      ? `Correct ${indices.length > 1 ? "their times" : "its time"}`
      : correctionLabel(meant.get(indices[0] ?? 0)?.value, suggestion?.corrected[0]);
  const changes = new Map([...meant].map(([place, fields]) => [entries[place], fields]));
  return {
    code,
    text: reason && names.length > 0 ? `${names.join(", ")}${more}: ${reason}.` : message,
    edits: changes.size > 0 ? [{ label, changes }] : [],
  };
}

/** One line of the deck log. */
export interface LogRow {
  place: number;
  entry: Entry;
  moment: number;
  title: string;
  text: string;
  /** Why it is not used. */
  unused?: string;
  steering?: Steering;
  /** Where the vessel then was. A round has it at its last line. */
  point?: TrackPoint;
  fix?: PassageFix;
  warnings: LogWarning[];
}

/** The places of the entries that are begun, in order of time. Those with no time come last. */
export const placesInOrder = (entries: readonly Entry[]): number[] =>
  [...entries.keys()]
    .filter((place) => isBegun(entries[place] ?? {}))
    .sort((a, b) => (momentOf(entries[a]) || 1e15) - (momentOf(entries[b]) || 1e15));

function byLast<Part extends { indices?: number[] }>(
  parts: Part[] = [],
  entries: readonly Entry[],
): Map<number | undefined, Part[]> {
  const found = new Map<number | undefined, Part[]>();
  for (const part of parts) {
    const last = part.indices?.reduce<number | undefined>(
      (late, place) => (momentOf(entries[late ?? -1]) > momentOf(entries[place]) ? late : place),
      undefined,
    );
    found.set(last, [...(found.get(last) ?? []), part]);
  }
  return found;
}

/** What came of a log, by the place of the entry that each part stands at. */
export interface Results extends Pick<Worked, "legs" | "unused"> {
  points: Map<number | undefined, TrackPoint[]>;
  fixes: Map<number | undefined, PassageFix[]>;
  warnings: Map<number | undefined, LogWarning[]>;
}

export function resultsOf(entries: readonly Entry[], { passage, legs, unused }: Worked): Results {
  const placed = <Part extends { indices?: number[] }>(parts: Part[] = []) =>
    byLast(
      parts.filter(({ indices }) => indices?.length),
      entries,
    );
  return { legs, unused, points: placed(passage?.track), fixes: placed(passage?.fixes), warnings: placed(passage?.warnings) };
}

/** The entry has its conditions written into it. */
export function logRow(place: number, entry: Entry, settings: Settings, results?: Results): LogRow {
  const [steering, unused] = [results?.legs.get(place), results?.unused.get(place)];
  return {
    place,
    entry,
    moment: momentOf(entry),
    title: titleOf(entry),
    text: isEvent(entry) ? describeEvent(entry, steering) : describe({ ...entry, time: undefined }, settings),
    unused: entry.off ? "off" : unused && UNUSED[unused],
    steering,
    point: results?.points.get(place)?.at(-1),
    fix: results?.fixes.get(place)?.at(-1),
    warnings: results?.warnings.get(place) ?? [],
  };
}

export const fixTitle = ({ running, rejected }: PassageFix): string =>
  (running ? "Running fix" : "Fix") + (rejected ? " (not followed)" : "");

/** The position of a line of the log, with what it rests on. */
export function positionInWords({ point, fix }: LogRow): string {
  if (fix) return `${fixTitle(fix)} ${positionWithin(fix.position, fix.ellipse.semiMinor)}`;
  return point ? `${POINT_TITLES[point.kind]} ${positionWithin(point.position, point.reach)}` : "";
}

export const remarksOf = ({ unused, fix, warnings }: LogRow, units: Units): string[] =>
  [unused && sentence(unused), fix && runInWords(fix, units), ...warnings.map(({ reason = "" }) => sentence(reason))].flatMap(
    (text) => text || [],
  );
