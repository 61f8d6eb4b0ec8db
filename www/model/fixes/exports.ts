// A part of an exported file, from some of a plot's groups.
import type { CandidateCorrection, ExportOptions, Observation, OutputFormat } from "littrow";
import { call } from "littrow/engine";
import { readSettings } from "../rows/reading.js";
import { rowName, settingsOf, type Group } from "../plot/groups.js";
import type { Settings } from "../plot/plot.js";
import { isBearing } from "../plot/rules.js";
import { readGroup, solveGroup } from "./solution.js";

export type Pieces = ReturnType<typeof call<"export_part">>["pieces"];

/** The part, and how many rows it leaves out. A part with no observations has no pieces. */
export function exportPart(
  groups: Group[],
  settings: Settings,
  format: OutputFormat,
  more: ExportOptions,
): { pieces: Pieces[]; omitted: number } {
  // Each round of a deck log has settings of its own, and so is a part of its own.
  if (groups.some((group) => group.settings)) {
    const parts = groups.map((group) =>
      exportPart([{ ...group, settings: undefined }], settingsOf(group, settings), format, more),
    );
    return { pieces: parts.flatMap(({ pieces }) => pieces), omitted: parts.reduce((sum, { omitted }) => sum + omitted, 0) };
  }
  const { options, region } = readSettings(settings);
  const [observations, candidates]: [Observation[], CandidateCorrection[]] = [[], []];
  const read = groups.map((group) => {
    const rows = readGroup(group.entries, settings);
    // The blunders of sights need the ephemeris, so they are found here, and the file has the fix that is shown.
    const weighed = (rows.sights && solveGroup(group.entries, settings, true).detail) ?? rows;
    const first = observations.length;
    candidates.push(...(weighed.candidates ?? []).map((one) => ({ ...one, indices: one.indices.map((index) => first + index) })));
    // The library would number unnamed observations from the start of the part.
    weighed.observations.forEach((one, index) =>
      observations.push({ ...one, group: group.name, name: rowName(group, rows.used[index] ?? 0) }),
    );
    return rows;
  });
  const omitted = read.reduce((count, { faulty, waiting }) => count + faulty.length + waiting.length, 0);
  if (observations.length === 0) return { pieces: [], omitted };
  // The instrument's shared error is its bearings', and must not be taken for that of a fix by sights alone.
  const sharedSigmas = read
    .flatMap((one) => one.sharedSigmas)
    .map((own, index) => own ?? (isBearing(observations[index]?.kind ?? "") ? (region.sharedSigma ?? null) : null));
  const stationSigmas = read.flatMap((one) => one.stationSigmas);
  const given = { ...options, ...more, region: { ...region, sharedSigma: undefined, stationSigmas, sharedSigmas, candidates } };
  return { pieces: [call("export_part", observations, format, given).pieces], omitted };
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
