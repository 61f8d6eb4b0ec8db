// From a plot to its fix. It touches no document, so that a worker can do it for a long log.
import { fix, fixTable, type Fix, type FixOptions, type FixRow, type Observation } from "littrow";
import { messageOf } from "../shared/dom.js";
import { readEntry, readSettings } from "./entries.js";
import type { Entry, Plot, Settings } from "./plot.js";

export interface Outcome {
  options: FixOptions;
  /** The observations in the fix, and the place of each among the entries. */
  observations: Observation[];
  places: number[];
  /** The entries that are switched on and have an error. */
  faulty: number[];
  fix?: Fix;
  /** Why there is no fix. */
  failure?: string;
  /** The group that is plotted, and every group's fix where there are several. */
  group: string;
  groups: FixRow[];
}

export const groupOf = (entry: Entry): string => entry.group?.trim() ?? "";

/** What each entry was last read as. A drag changes one entry of many. */
const readings = new WeakMap<Entry, { settings: Settings; observation?: Observation }>();

/** Each entry that is switched on and has been begun, with its observation unless it has an error. */
export function readPlotted(
  { entries, settings }: Plot,
  options: FixOptions,
): { place: number; group: string; observation?: Observation }[] {
  return entries.flatMap((entry, place) => {
    if (entry.off || !(entry.station ?? entry.value)) return [];
    if (readings.get(entry)?.settings !== settings) readings.set(entry, { settings, ...readEntry(entry, options) });
    return { place, group: groupOf(entry), observation: readings.get(entry)?.observation };
  });
}

/** The observations of every group. */
export function wholeLog(plotted: ReturnType<typeof readPlotted>): Observation[] {
  return plotted.flatMap(({ group, observation }) => (observation ? { ...observation, group } : []));
}

export function solve(plot: Plot): Outcome {
  const { entries, settings, selected } = plot;
  const { options, faults } = readSettings(settings);
  const group = groupOf(entries[selected] ?? {});
  const outcome: Outcome = { options, observations: [], places: [], faulty: [], group, groups: [] };
  const plotted = readPlotted(plot, options);
  for (const { place, observation } of plotted.filter((one) => one.group === group)) {
    (observation ? outcome.places : outcome.faulty).push(place);
    if (observation) outcome.observations.push(observation);
  }
  try {
    if (Object.keys(faults).length > 0) throw new Error("one of the fix settings is wrong");
    if (plotted.some((one) => one.group !== group)) outcome.groups = fixTable(wholeLog(plotted), options);
    if (outcome.observations.length < 2) throw new Error("a fix needs at least two observations");
    outcome.fix = fix(outcome.observations, options);
  } catch (error) {
    outcome.failure = messageOf(error)
      .replace(/observations\[(\d+)\]\./, (_, index: string) => `observation ${(outcome.places[Number(index)] ?? 0) + 1}: its `)
      .replace("options.", "the setting ");
  }
  return outcome;
}
