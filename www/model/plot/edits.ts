// Each edit of the rows, as a function from one plot to the next.
import { EMPTY, withEntry, type Entry, type Plot, type Settings } from "./plot.js";
import type { Round } from "../fixes/round.js";
import { applies, groupOf, isBegun, isComplete, isReduced, isSight, isStandpoint, kindOf, lastField } from "./rules.js";
import { instant, longestRound } from "./times.js";
import { unitsOf } from "./units.js";

/** The present moment in UTC, on the plot's own date if it has one. */
function presentMoment({ date = "" }: Settings): string {
  const [today, clock = ""] = new Date().toISOString().split(/[T.]/);
  return `${/^\d{4}-\d\d-\d\d$/.test(date.trim()) ? date.trim() : today} ${clock}`;
}

/** Changes the selected row. In a plot that was begun in the field, a row is timed when it gets its value. */
export function withRowEdited(plot: Plot, changes: Entry): Plot {
  const entry = plot.entries[plot.selected] ?? {};
  const isFirstValue =
    (changes.value !== undefined && entry.value === undefined) ||
    (!isComplete(entry) && isReduced({ ...entry, ...changes }) && isComplete({ ...entry, ...changes }));
  // A sight is timed by its own button, since four seconds are a mile.
  const time =
    isFirstValue && !isSight(entry) && plot.settings.task && entry.time === undefined
      ? { time: presentMoment(plot.settings) }
      : {};
  const isNewRange = kindOf({ ...entry, ...changes }, plot.settings) === "range" && !entry.value && plot.view.units;
  const unit = isNewRange ? { unit: unitsOf(plot.view).bare } : {};
  // What a satellite fix or a list said of one position does not hold for another.
  const moved = changes.station !== undefined && entry.accuracy !== undefined ? { accuracy: undefined, list: undefined } : {};
  return withEntry(plot, plot.selected, { ...time, ...unit, ...moved, ...changes });
}

/** A new row is taken as the selected one was, unless that had the ways of a particular radio aid. */
export function withNewRow(plot: Plot): Plot {
  const { group, kind, reference, headingReference, variation, sigma, unit, aid, horizon, shore, temperature, pressure } =
    plot.entries[plot.selected] ?? {};
  const kept = plot.entries.filter(isBegun);
  const added = isSight({ kind })
    ? { group, kind, sigma, horizon, shore, temperature, pressure }
    : aid || isReduced({ kind })
      ? { group }
      : { group, kind, reference, headingReference, variation, sigma, unit };
  return { ...plot, entries: [...kept, added], selected: kept.length };
}

export function withoutRow(plot: Plot, removed: number): Plot {
  const rest = plot.entries.toSpliced(removed, 1);
  const selected = Math.max(0, Math.min(rest.length - 1, plot.selected - Number(removed < plot.selected)));
  return { ...plot, entries: rest.length > 0 ? rest : EMPTY.entries, selected };
}

/** The next row of the same group that still lacks its value, or -1. */
export function nextWaiting({ entries, selected }: Plot): number {
  const group = groupOf(entries[selected]);
  return entries.findIndex(
    (entry, place) => place !== selected && !entry.off && entry.station && !isComplete(entry) && groupOf(entry) === group,
  );
}

/** The name of the round after `group`: the next number, under the same animal if it has one. */
function nextName(group: string, taken: Set<string>): string {
  const animal = /^\d*$/.test(group) ? "" : `${group.split(" / ")[0]} / `;
  let count = 2;
  while (taken.has(animal + count)) count++;
  return animal + count;
}

/** Begins a new round. Marks are taken again; places that bearings were taken from are not. */
export function withNextRound(plot: Plot): Plot {
  const names = new Set(plot.entries.map(groupOf));
  const group = groupOf(plot.entries[plot.selected]);
  const next = nextName(group, names);
  const kept = plot.entries.filter(isBegun).map((entry) => (groupOf(entry) || names.has("1") ? entry : { ...entry, group: "1" }));
  const marks = plot.entries.filter(
    (entry) => groupOf(entry) === group && entry.station && !entry.off && !isStandpoint(entry) && lastField(entry) === "value",
  );
  const again = marks.map((entry): Entry => ({ ...entry, group: next, value: undefined, time: undefined, heading: undefined }));
  return {
    ...plot,
    entries: [
      ...kept,
      ...(again.length > 0 ? again : [{ group: next, ...(isSight(plot.entries[plot.selected]) && { kind: "sextant" }) }]),
    ],
    selected: kept.length,
  };
}

/** Parts a round wherever its observations run on too long. */
export function withRoundSplit(plot: Plot, { group: whole, observations, entries }: Round): Plot {
  const [names, limit] = [new Set(plot.entries.map(groupOf)), longestRound(observations)];
  let [group, start] = [whole.name || (names.has("1") ? "" : "1"), NaN];
  const groups = new Map<Entry | undefined, string>(entries.map((entry) => [entry, group]));
  const timed = observations.map(({ time }, index) => ({ entry: entries[index], time: instant(time) }));
  for (const { entry, time } of timed.filter((one) => Number.isFinite(one.time)).sort((a, b) => a.time - b.time)) {
    if (time - start > limit) names.add((group = nextName(group, names)));
    if (!(time - start <= limit)) start = time;
    groups.set(entry, group);
  }
  return { ...plot, entries: plot.entries.map((entry) => (groups.has(entry) ? { ...entry, group: groups.get(entry) } : entry)) };
}

/** Takes a mark into the row that awaits one, or else into a new row. One that awaits its bearing is only selected. */
export function withMark(plot: Plot, mark: Entry): Plot {
  const entry = plot.entries[plot.selected] ?? {};
  if (isSight(entry)) return withRowEdited(withNewRow(plot), { kind: undefined, sigma: undefined, ...mark });
  if (!entry.station) return withRowEdited(plot, mark);
  if (entry.station !== mark.station && applies("right", entry, plot.settings) && !entry.right) {
    const accuracy = Math.max(Number(entry.accuracy) || 0, Number(mark.accuracy) || 0);
    const listed = accuracy > 0 && { accuracy: String(accuracy), list: entry.list ?? mark.list };
    return withRowEdited(plot, { right: mark.station, name: [entry.name, mark.name].filter(Boolean).join(" – "), ...listed });
  }
  const waiting = plot.entries.findIndex(
    (one) => one.station === mark.station && !isComplete(one) && groupOf(one) === groupOf(entry),
  );
  return waiting < 0 ? withRowEdited(withNewRow(plot), mark) : { ...plot, selected: waiting };
}
