// A part of an exported file, from some of a plot's groups.
import type { ExportOptions, OutputFormat } from "littrow";
import { call } from "littrow/engine";
import { readSettings } from "./entries.js";
import { rowName, type Group } from "./groups.js";
import type { Settings } from "./plot.js";
import { isSight } from "./rules.js";
import { readGroup, solveGroup } from "./solution.js";

export type Pieces = ReturnType<typeof call<"export_part">>["pieces"];

/** The part, and how many rows it leaves out. Sights are written as their ranges at the fix, so each fix of them is a part. */
export function exportPart(
  groups: Group[],
  settings: Settings,
  format: OutputFormat,
  more: ExportOptions,
): { pieces: Pieces[]; omitted: number } {
  const hasSights = groups.some(({ entries }) => entries.some(isSight));
  const parts = (hasSights ? groups.map((group) => [group]) : [groups]).map((some) => partOf(some, settings, format, more));
  return { pieces: parts.flatMap(({ pieces }) => pieces ?? []), omitted: parts.reduce((sum, { omitted }) => sum + omitted, 0) };
}

/** A part with no observations has no pieces. */
function partOf(
  groups: Group[],
  settings: Settings,
  format: OutputFormat,
  more: ExportOptions,
): { pieces?: Pieces; omitted: number } {
  const read = groups.map((group) => {
    const rows = readGroup(group.entries, settings);
    return { group, ...rows, ...(rows.sights && solveGroup(group.entries, settings, true).detail) };
  });
  const located = read[0]?.located;
  const asShown = located && {
    near: located.position,
    ...(located.residuals.some(({ outlier }) => outlier) && { robust: true }),
  };
  // The library would number those with no name from the start of the part.
  const observations = read.flatMap(({ group, observations: own, used }) =>
    own.map((one, index) => ({ ...one, group: group.name, name: rowName(group, used[index] ?? 0) })),
  );
  const omitted = read.reduce((count, { faulty, waiting }) => count + faulty.length + waiting.length, 0);
  if (observations.length === 0) return { omitted };
  const { options, region } = readSettings(settings);
  const [stationSigmas, sharedSigmas] = [read.flatMap((one) => one.stationSigmas), read.flatMap((one) => one.sharedSigmas)];
  return {
    pieces: call("export_part", observations, format, {
      ...options,
      ...asShown,
      ...more,
      region: { ...region, ...(located && { maxRange: undefined }), stationSigmas, sharedSigmas },
    }).pieces,
    omitted,
  };
}

/** The texts of a file in order. Each part has a piece of every section, as GPX has waypoints and then tracks. */
export function joined(parts: Pieces[]): string[] {
  const [first] = parts;
  if (!first) throw new Error("the plot has no complete observation");
  const section = (index: number): string[] => {
    const texts = parts.flatMap(({ sections }) => sections[index] || []);
    return texts.map((text, place) => (place > 0 ? first.joint + text : text));
  };
  return [first.head, ...first.sections.flatMap((_, index) => section(index)), first.tail];
}
