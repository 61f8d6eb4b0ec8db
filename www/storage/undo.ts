// The steps of Undo and Redo, kept in the tab across a reload.
import { readPlot, writePlot } from "../model/plot-file.js";
import type { Plot } from "../model/plot.js";

const KEY = "littrow.undo";

/** The most characters that are kept each way. A tab's storage holds about five million. */
const ROOM = 1_000_000;

export interface Steps {
  past: Plot[];
  future: Plot[];
}

function latest(plots: Plot[]): string[] {
  const texts: string[] = [];
  let size = 0;
  for (const plot of plots.toReversed()) {
    const text = writePlot(plot);
    if ((size += text.length) > ROOM) break;
    texts.unshift(text);
  }
  return texts;
}

export function keepSteps(key: string | undefined, { past, future }: Steps): void {
  try {
    if (key) sessionStorage.setItem(KEY, JSON.stringify({ version: 1, key, past: latest(past), future: latest(future) }));
  } catch {
    // The plot itself is saved elsewhere, and any failure of that is reported.
  }
}

/** The steps of the plot that is stored under a key, if they were kept. */
export function keptSteps(key: string): Steps {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "") as {
      version: number;
      key: string;
      past: string[];
      future: string[];
    };
    if (kept.version === 1 && kept.key === key) return { past: kept.past.map(readPlot), future: kept.future.map(readPlot) };
  } catch {
    // There are none.
  }
  return { past: [], future: [] };
}
