// The edits that only a deck log has.
import { changed, entryOf, isEvent, type Entry, type Fields } from "../plot/entry.js";
import type { Plot } from "../plot/plot.js";
import { isComplete, isSight, isStandpoint } from "../plot/rules.js";
import { momentOf, timeText } from "../plot/times.js";

/** The most marks that are offered for another line. */
const OFFERED = 4;

/** Returns the latest line of each recently observed mark, in the order in which the lines were taken. */
export function recentMarks(entries: readonly Entry[]): Entry[] {
  const marks = new Map<string, Entry>();
  for (const entry of entries.slice(-40).toReversed()) {
    const isOfMark = !isEvent(entry) && !isSight(entry) && !isStandpoint(entry) && isComplete(entry) && entry.value;
    const key = `${entry.kind ?? "to"}|${entry.station}|${entry.right}`;
    if (isOfMark && !marks.has(key)) marks.set(key, entry);
  }
  return [...marks.values()].slice(0, OFFERED).reverse();
}

/**
 * Converts a plot of fixes to a deck log. The rows keep their indices. The course and speed of the running fixes become a leg
 * from the first line, and those of the dead reckoning become a leg from the last line.
 */
export function asLog(plot: Plot): Plot {
  const { course, speed, steered, log, leeway, set, drift, ...settings } = plot.settings;
  const moments = plot.entries.flatMap((entry) => (entry.off || !isComplete(entry) ? [] : momentOf(entry) || []));
  const timeOf = (pick: (a: number, b: number) => number): string | undefined =>
    moments.length > 0 ? timeText(moments.reduce((a, b) => pick(a, b))) : undefined;
  const isReplaced = Boolean(steered || log) && timeOf(Math.min) === timeOf(Math.max);
  const events: (Fields | "" | undefined)[] = [
    (course || speed) && {
      kind: "leg",
      time: timeOf(Math.min),
      course,
      speed,
      reference: "true",
      ...(isReplaced && { off: true }),
    },
    (steered || log) && { kind: "leg", time: timeOf(Math.max), course: steered, speed: log, leeway },
    (set || drift) && { kind: "current", time: timeOf(Math.max), set, drift },
  ];
  // In a transmitter hunt a row's kind defaults to "from", so write the kind into each row.
  const rows =
    settings.task === "transmitter" ? plot.entries.map((entry) => changed(entry, { kind: entry.kind ?? "from" })) : plot.entries;
  return {
    ...plot,
    entries: [...rows, ...events.flatMap((fields) => (fields ? entryOf(fields) : []))],
    settings: { ...settings, time: undefined, task: "passage" },
  };
}
