// The steps of Undo and Redo, kept in the tab across a reload. docs/formats.md describes both versions.
import { readPlot, writePlot } from "../model/plot/plot-file.js";
import type { Plot } from "../model/plot/plot.js";
import type { StoredPlot } from "./plot-store.js";

const KEY = "littrow.undo";

/** The most characters that are kept for each of Undo and Redo. A tab's storage holds about five million. */
const CAPACITY = 1_000_000;

export interface Steps {
  past: Plot[];
  future: Plot[];
}

/** A plot with only the rows that differ from the step after it, and how many it shares with that at each end. */
interface Difference {
  plot: string;
  head: number;
  tail: number;
}

type Kept = { key: string } & (
  { version: 1; past: string[]; future: string[] } | { version: 2; saved: number; past: Difference[]; future: Difference[] }
);

function differenceOf(step: Plot, { entries: next }: Plot): Difference {
  const { entries } = step;
  const most = Math.min(entries.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && entries[head] === next[head]) head++;
  while (head + tail < most && entries.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { plot: writePlot({ ...step, entries: entries.slice(head, entries.length - tail), selected: 0 }), head, tail };
}

/** Encodes steps as differences, with the step nearest to the present first. */
function differences(steps: Plot[], present: Plot): Difference[] {
  const kept: Difference[] = [];
  let size = 0;
  for (let index = steps.length - 1; index >= 0; index--) {
    const difference = differenceOf(steps[index] as Plot, steps[index + 1] ?? present);
    if ((size += difference.plot.length) > CAPACITY) break;
    kept.push(difference);
  }
  return kept;
}

function restored(kept: Difference[], present: Plot): Plot[] {
  let next = present;
  const steps = kept.map(({ plot, head, tail }) => {
    const step = readPlot(plot);
    const entries = [...next.entries.slice(0, head), ...step.entries, ...next.entries.slice(next.entries.length - tail)];
    return (next = { ...step, entries, selected: Math.min(step.entries.length > 0 ? head : next.selected, entries.length - 1) });
  });
  return steps.reverse();
}

/**
 * Stores the undo and redo steps. The differences are valid only against the plot as it was saved, so its save time is stored
 * too.
 */
export function keepSteps({ key, saved }: Pick<StoredPlot, "key" | "saved">, present: Plot, { past, future }: Steps): void {
  try {
    const kept: Kept = { version: 2, key, saved, past: differences(past, present), future: differences(future, present) };
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // The plot itself is saved elsewhere, and any failure of that is reported.
  }
}

/** The steps of a stored plot, if they were kept. */
export function keptSteps({ key, saved }: StoredPlot, present: Plot): Steps {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "") as Kept;
    if (kept.key === key && kept.version === 1) return { past: kept.past.map(readPlot), future: kept.future.map(readPlot) };
    if (kept.key === key && kept.version === 2 && kept.saved === saved)
      return { past: restored(kept.past, present), future: restored(kept.future, present) };
  } catch {
    // No readable steps were stored.
  }
  return { past: [], future: [] };
}
