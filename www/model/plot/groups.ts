// The rows of a plot, gathered by the fix that they belong to.
import { isEvent, type Entry } from "./entry.js";
import { nameOf, type Settings } from "./plot.js";
import { groupOf, isBegun } from "./rules.js";

/** The rows of one fix that are switched on and not blank, and the index of each among the plot's entries. */
export interface Group {
  name: string;
  entries: Entry[];
  places: number[];
  /** In a deck log, what the passage tells of the round: its rough position, and the errors of its run. */
  settings?: Settings;
  /** In a deck log, whether the round disagrees with the reckoning and is not used for the position. */
  isSetAside?: boolean;
}

/** The settings that a group is solved with. */
export const settingsOf = (group: Pick<Group, "settings">, settings: Settings): Settings =>
  group.settings ? { ...settings, ...group.settings } : settings;

export const emptyGroup = (name: string): Group => ({ name, entries: [], places: [] });

/** Returns the groups by name, in order of first appearance. */
export function groupsOf(entries: readonly Entry[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  entries.forEach((entry, place) => {
    if (entry.off || !isBegun(entry) || isEvent(entry)) return;
    const group = groups.get(groupOf(entry)) ?? emptyGroup(groupOf(entry));
    groups.set(group.name, group);
    group.entries.push(entry);
    group.places.push(place);
  });
  return groups;
}

/** Whether two groups have the same rows. An edit replaces only the rows that it changes, so rows are compared by identity. */
export function hasSameRows(one: Group, other: Group): boolean {
  const areSame =
    one.entries.length === other.entries.length && one.entries.every((entry, index) => entry === other.entries[index]);
  return areSame && one.isSetAside === other.isSetAside && JSON.stringify(one.settings) === JSON.stringify(other.settings);
}

export const rowName = ({ entries, places }: Group, index: number): string => nameOf(entries[index], places[index] ?? 0);

/** A row's name, with its time where one observer's name serves several. */
export function rowLabel(group: Group, index: number): string {
  const { name, time = "" } = group.entries[index] ?? {};
  const clock = name && group.entries.some((other, at) => at !== index && other.name === name) && /\d\d?:\d\d/.exec(time)?.[0];
  return rowName(group, index) + (clock ? ` at ${clock}` : "");
}

/** Yields whole groups in order, in batches of about `rows` rows. */
export function* batchesOf(groups: Iterable<Group>, rows: number): Generator<Group[]> {
  let [batch, count]: [Group[], number] = [[], 0];
  for (const group of groups) {
    batch.push(group);
    count += group.entries.length;
    if (count < rows) continue;
    yield batch;
    [batch, count] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
