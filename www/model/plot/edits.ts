// Each edit of the rows, as a function from one plot to the next.
import type { Round } from "../fixes/round.js";
import { changed, entryOf, isEvent, type Entry, type Fields } from "./entry.js";
import { EMPTY, withEntry, type Plot } from "./plot.js";
import { applies, groupOf, isBegun, isComplete, isLog, isReduced, isSight, isStandpoint, kindOf, lastField } from "./rules.js";
import { instant, longestRound, presentMoment, timeText } from "./times.js";
import { unitsOf } from "./units.js";

/** Changes the selected row. In a plot that was begun in the field, a row is timed when it gets its value. */
export function withRowEdited(plot: Plot, changes: Fields): Plot {
  const entry = plot.entries[plot.selected] ?? {};
  const next = changed(entry, changes);
  const isFirstValue =
    (changes.value !== undefined && entry.value === undefined) ||
    (!isComplete(entry) && (isReduced(next) || isEvent(next)) && isComplete(next));
  // A sight is timed by its own button, since an error of four seconds moves its line by up to a mile.
  const isStamped = isFirstValue && !isSight(entry) && plot.settings.task && !next.time;
  const time = isStamped ? { time: timeText(presentMoment(plot)) } : {};
  const isNewRange = kindOf(next, plot.settings) === "range" && !entry.value && plot.view.units;
  const unit = isNewRange ? { unit: unitsOf(plot.view).bare } : {};
  // The accuracy and other details from a satellite fix or a list of lights do not apply to a changed position.
  const listed = entry.list && { floating: undefined, leading: undefined };
  const moved =
    changes.station !== undefined && entry.accuracy !== undefined ? { accuracy: undefined, list: undefined, ...listed } : {};
  return withEntry(plot, plot.selected, { ...unit, ...moved, ...changes, ...time });
}

/** Adds an entry and selects it. Blank entries are removed. */
export function withAdded(plot: Plot, fields: Fields): Plot {
  const kept = plot.entries.filter(isBegun);
  // A log finds its own rounds, from the times.
  return {
    ...plot,
    entries: [...kept, entryOf(isLog(plot.settings) ? { ...fields, group: undefined } : fields)],
    selected: kept.length,
  };
}

/**
 * Adds a sight with the settings of the last one. The Sun or the Moon is kept as the body, as it is usually taken again; a star
 * is not.
 */
export function withNewSight(plot: Plot): Plot {
  const [selected, last] = [plot.entries[plot.selected], plot.entries.findLast((entry) => isSight(entry) && isBegun(entry))];
  const { name = "", limb, sigma, horizon, shore, temperature, pressure } = (isSight(selected) ? selected : last) ?? {};
  const body = /^(sun|moon)$/i.test(name.trim()) && { name, limb };
  return withAdded(plot, { kind: "sextant", group: selected?.group, ...body, sigma, horizon, shore, temperature, pressure });
}

/** Adds a row with the selected row's settings, unless those belong to a particular radio aid. */
export function withNewRow(plot: Plot): Plot {
  const entry = plot.entries[plot.selected] ?? {};
  const { group, kind, reference, headingReference, variation, sigma, unit, aid } = entry;
  if (isSight(entry)) return withNewSight(plot);
  const isPlain = !aid && !isReduced({ kind }) && !isEvent(entry);
  return withAdded(plot, isPlain ? { group, kind, reference, headingReference, variation, sigma, unit } : { group });
}

/** The fields of a new entry of the same mark or body, or of the same kind. */
export function again(entry: Entry): Fields {
  if (isEvent(entry)) return { kind: entry.kind };
  const readings = {
    value: undefined,
    time: undefined,
    zone: undefined,
    heading: undefined,
    course: undefined,
    speed: undefined,
    off: undefined,
  };
  return { ...entry, ...readings, eye: undefined, index: undefined, watch: undefined };
}

/** Gives the selected sight the present time. If it already has a time, a new sight is begun instead. */
export function withTimeMarked(plot: Plot): Plot {
  const entry = plot.entries[plot.selected];
  const fresh = isSight(entry) && !entry?.time?.trim() ? plot : withNewSight(plot);
  return withEntry(fresh, fresh.selected, { time: timeText(1000 * Math.round(Date.now() / 1000)) });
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
    (entry, place) =>
      place !== selected && !entry.off && entry.station && !isComplete(entry) && !isEvent(entry) && groupOf(entry) === group,
  );
}

/** The name of the round after `group`: the next number, under the same animal if it has one. */
function nextName(group: string, taken: Set<string>): string {
  const animal = /^\d*$/.test(group) ? "" : `${group.split(" / ")[0]} / `;
  let count = 2;
  while (taken.has(animal + count)) count++;
  return animal + count;
}

/** Begins a new round. Marks are copied into it, but the places that bearings were taken from are not. */
export function withNextRound(plot: Plot): Plot {
  const names = new Set(plot.entries.map(groupOf));
  const group = groupOf(plot.entries[plot.selected]);
  const next = nextName(group, names);
  const kept = plot.entries
    .filter(isBegun)
    .map((entry) => (groupOf(entry) || names.has("1") ? entry : changed(entry, { group: "1" })));
  const marks = plot.entries.filter(
    (entry) => groupOf(entry) === group && entry.station && !entry.off && !isStandpoint(entry) && lastField(entry) === "value",
  );
  const retaken = marks.map((entry) => entryOf({ ...again(entry), group: next }));
  return {
    ...plot,
    entries: [
      ...kept,
      ...(retaken.length > 0
        ? retaken
        : [entryOf({ group: next, ...(isSight(plot.entries[plot.selected]) && { kind: "sextant" }) })]),
    ],
    selected: kept.length,
  };
}

/** Splits a round wherever its observations span too long a time. */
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
  return {
    ...plot,
    entries: plot.entries.map((entry) => (groups.has(entry) ? changed(entry, { group: groups.get(entry) }) : entry)),
  };
}

/**
 * Puts a mark into the row that lacks one, or else into a new row. If the mark already has a row that lacks its bearing, that
 * row is selected.
 */
export function withMark(plot: Plot, mark: Fields): Plot {
  const entry = plot.entries[plot.selected] ?? {};
  if (!applies("station", entry, plot.settings)) return withRowEdited(withAdded(plot, { group: entry.group }), mark);
  if (!entry.station) return withRowEdited(plot, mark);
  if (entry.station !== mark.station && applies("right", entry, plot.settings) && !entry.right) {
    const accuracy = Math.max(Number(entry.accuracy) || 0, Number(mark.accuracy) || 0);
    const listed = accuracy > 0 && { accuracy: String(accuracy), list: entry.list ?? mark.list };
    return withRowEdited(plot, {
      right: mark.station,
      name: [entry.name, mark.name].filter(Boolean).join(" – "),
      ...listed,
      ...(mark.floating && { floating: mark.floating }),
    });
  }
  const waiting = plot.entries.findIndex(
    (one) => one.station === mark.station && !isComplete(one) && groupOf(one) === groupOf(entry),
  );
  return waiting < 0 ? withRowEdited(withNewRow(plot), mark) : { ...plot, selected: waiting };
}
