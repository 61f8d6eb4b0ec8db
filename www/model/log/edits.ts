// The edits that only a deck log has.
import { changed, entryOf, isEvent, type Entry, type Fields } from "../plot/entry.js";
import type { Plot } from "../plot/plot.js";
import { isComplete, isSight, isStandpoint } from "../plot/rules.js";
import { momentOf, timeText } from "../plot/times.js";

/** The most marks that are offered for another line. */
const OFFERED = 4;

/** The latest line of each mark that was last taken, in the order in which they were. */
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
 * A plot of fixes as a deck log. Its rows keep their places. The course and speed of its running fixes become a leg from
 * its first line, and those that it had for the reckoning become a leg from its last.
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
  // A hunt's rows leave their kind to the plot.
  const rows =
    settings.task === "transmitter" ? plot.entries.map((entry) => changed(entry, { kind: entry.kind ?? "from" })) : plot.entries;
  return {
    ...plot,
    entries: [...rows, ...events.flatMap((fields) => (fields ? entryOf(fields) : []))],
    settings: { ...settings, time: undefined, task: "passage" },
  };
}
