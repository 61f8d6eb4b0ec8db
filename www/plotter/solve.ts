// From a plot to its fix. It touches no document, so that a worker can do it for a long log.
import { fix, fixGroups, type Fix, type FixOptions, type GroupFix, type Observation } from "littrow";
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
  groups: GroupFix[];
}

export const groupOf = (entry: Entry): string => entry.group?.trim() ?? "";

/** What each entry was last read as. A drag changes one entry of many. */
const readings = new WeakMap<Entry, { settings: Settings; observation?: Observation }>();

export function solve({ entries, settings, selected }: Plot): Outcome {
  const { options, faults } = readSettings(settings);
  const group = groupOf(entries[selected] ?? {});
  const outcome: Outcome = { options, observations: [], places: [], faulty: [], group, groups: [] };
  const all: Observation[] = [];
  entries.forEach((entry, place) => {
    if (entry.off || !(entry.station ?? entry.value)) return;
    if (readings.get(entry)?.settings !== settings) readings.set(entry, { settings, ...readEntry(entry, options) });
    const observation = readings.get(entry)?.observation;
    if (observation) all.push({ ...observation, group: groupOf(entry) });
    if (groupOf(entry) !== group) return;
    if (!observation) return void outcome.faulty.push(place);
    outcome.observations.push(observation);
    outcome.places.push(place);
  });
  try {
    if (Object.keys(faults).length > 0) throw new Error("one of the fix settings is wrong");
    if (all.length > outcome.observations.length)
      outcome.groups = fixGroups(all, options).map((one) => ({ ...one, indices: one.indices.slice(0, 1) }));
    if (outcome.observations.length < 2) throw new Error("a fix needs at least two observations");
    outcome.fix = fix(outcome.observations, options);
  } catch (error) {
    outcome.failure = messageOf(error)
      .replace(/observations\[(\d+)\]\./, (_, index: string) => `observation ${(outcome.places[Number(index)] ?? 0) + 1}: its `)
      .replace("options.", "the setting ");
  }
  return outcome;
}
