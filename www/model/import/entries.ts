// From the entries of a navigator's table to the rows and settings of a plot.
import {
  type CorrectionTable,
  type LogSettings,
  type MarkReduction,
  type SextantSight,
  type TableEntry,
  type Warning,
} from "littrow";
import { sextantText } from "../../text/angles.js";
import { FOOT, KNOT, NAUTICAL_MILE } from "../../text/numbers.js";
import { inUnits } from "../../text/quantities.js";
import { entryOf, type Entry, type Fields } from "../plot/entry.js";
import { INSTRUMENTS } from "../plot/instruments.js";
import type { Settings } from "../plot/plot.js";
import { MINUTE, instant, momentOf, timeText } from "../plot/times.js";
import { exactly, lengthText, writeEntry } from "../rows/writing.js";

function sightFields(sight: SextantSight): Fields {
  return {
    kind: "sextant",
    name: sight.body,
    value: sextantText(sight.altitude, 2),
    time: timeText(instant(sight.time)),
    limb: sight.limb,
    horizon: sight.horizon,
    shore: inUnits(sight.shore, NAUTICAL_MILE),
    group: sight.group,
    eye: inUnits(sight.eye),
    index: inUnits(sight.indexCorrection, -1 / 60),
    temperature: inUnits(sight.temperature),
    pressure: inUnits(sight.pressure),
    sigma: inUnits(sight.sigma, 1 / 60),
    course: inUnits(sight.course),
    speed: inUnits(sight.speed, KNOT),
  };
}

/** The fields that replace those of the bearing or the range that a row was reduced to. */
function reducedFields({ kind, value, sigma, rear, height, eye, tide }: MarkReduction, station?: string): Fields {
  if (kind === "slant")
    return {
      value: lengthText(value ?? 0),
      sigma: sigma === undefined ? undefined : lengthText(sigma),
      altitude: inUnits(height, FOOT),
    };
  if (kind === "transit")
    return { kind, value: undefined, sigma: inUnits(sigma), right: rear ? exactly(rear) : station, leading: inUnits(value) };
  const heights = { height: inUnits(height), eye: inUnits(eye), tide: inUnits(tide, -1) };
  return { kind, value: value === undefined ? undefined : sextantText(value, 3), sigma: inUnits(sigma), ...heights };
}

function fieldsOf({ entry, sight, reduction, name, unread }: TableEntry): Fields {
  if (unread) return { kind: "leg", ...unread, time: timeText(instant(unread.time)) };
  if (!entry) return sight ? sightFields(sight) : {};
  const time = String(entry.time).replace("T", " ").replace("Z", "");
  switch (entry.kind) {
    case "position":
      return { kind: "position", time, name, station: exactly(entry.position) };
    case "leg":
      return {
        kind: "leg",
        time,
        course: inUnits(entry.course),
        reference: entry.reference ?? "true",
        speed: inUnits(entry.speed, KNOT),
        leeway: inUnits(entry.leeway),
        variation: inUnits(entry.variation),
        deviation: typeof entry.deviation === "number" ? inUnits(entry.deviation) : undefined,
      };
    case "current":
      return { kind: "current", time, set: inUnits(entry.set), drift: inUnits(entry.drift, KNOT) };
    case "log":
      return { kind: "log", time, distance: inUnits(entry.distance, NAUTICAL_MILE) };
    default: {
      const line = writeEntry(entry);
      return reduction ? { ...line, ...reducedFields(reduction, line.station) } : line;
    }
  }
}

const withoutBlanks = <Some extends object>(fields: Some): Some =>
  Object.fromEntries(Object.entries(fields).filter(([, text]) => text !== undefined)) as Some;

export const rowOf = (one: TableEntry): Entry =>
  entryOf(
    withoutBlanks({
      ...fieldsOf(one),
      accuracy: inUnits(one.accuracy),
      list: one.list,
      aid: one.aid,
      floating: one.floating,
      off: one.used || one.unread ? undefined : true,
    }),
  );

const cardText = (card: CorrectionTable): string =>
  card.map(([direction, correction]) => `${direction} ${correction}`).join("\n");

function settingsOf({ near, deviation, calibration, courseSigma, speedSigma, currentSigma }: LogSettings): Settings {
  return withoutBlanks({
    task: "passage",
    near: near && exactly(near),
    deviation: typeof deviation === "object" ? cardText(deviation) : inUnits(deviation),
    calibration: calibration && cardText(calibration),
    courseSigma: inUnits(courseSigma),
    speedSigma: inUnits(speedSigma, KNOT),
    currentSigma: inUnits(currentSigma, KNOT),
  });
}

/** A log with only times of day is put on the days that end at `now`, since the page needs dates. */
function dated(rows: Entry[], now: number): Entry[] {
  const DAY = 1440 * MINUTE;
  let latest = 0;
  const moments = rows.map(({ time }) => (latest += (((instant(time) - latest) % DAY) + DAY) % DAY || 0));
  const shift = DAY * Math.floor((now - latest) / DAY);
  return rows.map((row, place) => entryOf({ ...row, time: timeText((moments[place] ?? 0) + shift) }));
}

/**
 * The north, the height of eye and the index error for entries that are added later. One that is the same throughout is a
 * setting of the plot, and one that changes is set by an entry after the last.
 */
function conditionsOf(rows: readonly Entry[]): { settings: Settings; entries: Entry[] } {
  const sights = rows.filter(({ kind }) => kind === "sextant");
  const values = {
    north: rows.flatMap(({ reference = "" }) => (["true", "magnetic", "compass"].includes(reference) ? reference : [])),
    eye: rows.filter(({ kind = "" }) => ["sextant", "vertical", "dipping"].includes(kind)).map(({ eye }) => eye),
    index: sights.map(({ index }) => index),
  };
  const isPlots = (name: string, all: unknown[]): boolean => name === "north" || new Set(all).size === 1;
  const lastOf = (wanted: boolean): Fields =>
    withoutBlanks(
      Object.fromEntries(
        Object.entries(values).flatMap(([name, all]) => (isPlots(name, all) === wanted ? [[name, all.at(-1)]] : [])),
      ),
    );
  const changes = lastOf(false);
  const last = rows.reduce((latest, row) => Math.max(latest, momentOf(row) || 0), 0);
  const entries =
    Object.keys(changes).length > 0 ? [entryOf({ kind: "conditions", time: timeText(last + 1000), ...changes })] : [];
  const { north, ...rest } = lastOf(true);
  return { settings: { ...rest, north: north === "compass" ? "magnetic" : north }, entries };
}

/** A deck log's rows and settings, with what had to be assumed to make them. */
export function deckLogOf(
  given: Entry[],
  read: LogSettings,
  now: number,
): { entries: Entry[]; settings: Settings; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const isUndated = given.length > 0 && given.every((row) => Number.isNaN(momentOf(row)));
  if (isUndated)
    warnings.push({ code: "assumed-date", message: "The log has no dates, so it was put within the last day or days." });
  const [instrument] =
    Object.entries(INSTRUMENTS).find(([, one]) => one.sigma === read.sigma && one.shared === read.sharedSigma) ?? [];
  if (!instrument && read.sharedSigma !== undefined)
    warnings.push({ code: "unused-setting", message: "The common bearing error was not used, since no instrument has it." });
  const usual = instrument ? undefined : inUnits(read.sigma);
  const takesUsual = ({ kind = "to", sigma }: Entry): boolean =>
    usual !== undefined && !sigma && ["to", "from", "angle"].includes(kind);
  const rows = (isUndated ? dated(given, now) : given).map((row) => (takesUsual(row) ? entryOf({ ...row, sigma: usual }) : row));
  const conditions = conditionsOf(rows);
  // Every bearing states its north, so that the plot's own is only for those that are added.
  const stated = rows.map((row) => (row.kind === "to" || row.kind === "from" ? entryOf({ reference: "true", ...row }) : row));
  const settings = withoutBlanks({ ...settingsOf(read), ...conditions.settings, instrument });
  return { entries: [...stated, ...conditions.entries], settings, warnings };
}
