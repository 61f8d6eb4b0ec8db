// The sextant sights of a table. The almanac is loaded only if there are some.
import { LittrowError, type CandidateCorrection, type Observation, type Reading, type TableEntry } from "littrow";
import type { SextantSight, SightOptions } from "littrow/sky";
import { errorText, type Report } from "./report.js";

/** One fix's observations, with the blunders that its sights may have. */
export interface Round {
  observations: Observation[];
  candidates?: CandidateCorrection[];
}

export const hasSights = ({ entries = [] }: Reading): boolean => entries.some(({ sight, used }) => sight && used);

async function sky(): Promise<typeof import("littrow/sky")> {
  const module = await import("littrow/sky");
  await module.init();
  return module;
}

/** The entries that are used, each sight with its observation. A sight that cannot be worked becomes one of the problems. */
export async function usedEntries(log: Reading, report: Report): Promise<(TableEntry & { place: number })[]> {
  const used = (log.entries ?? []).filter((one) => one.used).map((one, place) => ({ ...one, place }));
  if (!hasSights(log)) return used;
  const { sightObservation } = await sky();
  if (used.some(({ sight }) => sight && sight.eye === undefined && (sight.horizon ?? "sea") === "sea"))
    report.warn("no-eye", "Some sights have no height of eye, so no dip was taken off them; add a column Eye (m).");
  return used.flatMap((one) => {
    try {
      return one.sight ? { ...one, entry: { ...sightObservation(one.sight), group: one.sight.group } } : one;
    } catch (error) {
      if (!(error instanceof LittrowError)) throw error;
      log.problems.push({ line: one.line, message: error.message });
      report.warn("bad-row", `line ${one.line} was left out: ${errorText(error).replace(/[^?]$/, "$&.")}`);
      return [];
    }
  });
}

/** Each group of a table with sights, in order of first appearance. */
export async function roundsOf(log: Reading, options: SightOptions, report: Report): Promise<Round[]> {
  const [{ weighSights }, { reduceSight }] = await Promise.all([import("#sights"), sky()]);
  const groups = new Map<string | undefined, { sights: SextantSight[]; marks: Observation[]; all: Observation[] }>();
  for (const { sight, entry } of await usedEntries(log, report)) {
    const line = entry as Observation;
    const group = groups.get(line.group) ?? { sights: [], marks: [], all: [] };
    groups.set(line.group, group);
    group.all.push(line);
    if (sight) group.sights.push(sight);
    else group.marks.push(line);
  }
  return [...groups].map(([group, { sights, marks, all }]) => {
    if (sights.length === 0) return { observations: all };
    try {
      const { observations, candidates, located } = weighSights(sights, { ...options, observations: marks });
      const warnings = sights.flatMap((sight) => reduceSight(sight, located.position).warnings);
      for (const { code, message } of warnings) report.warnOnce(code, message);
      return { observations: observations.map((one) => ({ ...one, group })), candidates };
    } catch (error) {
      if (!(error instanceof LittrowError)) throw error;
      // The export meets the same error, and reports it with the group's name.
      return { observations: all };
    }
  });
}
