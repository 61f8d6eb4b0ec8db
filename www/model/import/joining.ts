// Adding rows to a plot, with none counted twice.
import { isEvent, type Entry } from "../plot/entry.js";

/** The kind and the north are left out, so that rows pasted again are known even if they are answered for otherwise. */
const asPasted = (entry: Entry): string => {
  const { name, station, right, value, time, group, course, speed, distance, set, drift } = entry;
  return JSON.stringify([
    name,
    station,
    right,
    value,
    time,
    group,
    isEvent(entry) && [entry.kind, course, speed, distance, set, drift],
  ]);
};

/** The entries that a plot does not hold yet. One that the table has twice and the plot once is new once. */
export function freshRows(entries: readonly Entry[], held: readonly Entry[], identity = asPasted): Entry[] {
  const counts = new Map<string, number>();
  for (const key of held.map(identity)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return entries.filter((entry) => {
    const count = counts.get(identity(entry)) ?? 0;
    counts.set(identity(entry), count - 1);
    return count <= 0;
  });
}
