// The user's plots in this browser. Each has a key of its own, so opening one never overwrites another.
import { readPlot, writePlot } from "../model/plot-file.js";
import type { Plot } from "../model/plot.js";

const PREFIX = "littrow.plot.";
const TAB = "littrow.tab.1";

export interface Shelved {
  key: string;
  saved: number;
  /** Absent if it cannot be read. It is then left just as it is. */
  plot?: Plot;
  text: string;
}

/** This tab's plot: its key, and its text as this tab last saw it. */
let own: { key: string; text: string } | undefined;

function shelved(key: string, text: string): Shelved {
  const saved = Number(/"saved":(\d+)/.exec(text)?.[1] ?? 0);
  try {
    return { key, saved, text, plot: readPlot(text) };
  } catch {
    return { key, saved, text };
  }
}

/** Every plot, the latest first. It throws if storage is blocked. */
export function allPlots(): Shelved[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.map((key) => shelved(key, localStorage.getItem(key) ?? "")).sort((a, b) => b.saved - a.saved);
}

/** The plot under a key, or else the one that this tab had before a reload, or else the latest. */
export function lastPlot(wanted?: string): Shelved | undefined {
  const all = allPlots();
  return all.find(({ key }) => key === wanted) ?? all.find(({ key }) => key === sessionStorage.getItem(TAB)) ?? all[0];
}

/** Makes a stored plot this tab's, or with none, has the next save take a new key. */
export function adopt(item?: Pick<Shelved, "key" | "text">): void {
  own = item;
  if (item) sessionStorage.setItem(TAB, item.key);
}

export const ownKey = (): string | undefined => own?.key;

export function isOwn(key: string): boolean {
  return own?.key === key;
}

/** Saves this tab's plot. If another tab has changed it meanwhile, both are kept, and the result says so. */
export function save(plot: Plot): "saved" | "forked" {
  const forked = own !== undefined && ![own.text, null].includes(localStorage.getItem(own.key));
  const key = own && !forked ? own.key : PREFIX + crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36);
  const text = writePlot(plot, { saved: Date.now() });
  localStorage.setItem(key, text);
  adopt({ key, text });
  return forked ? "forked" : "saved";
}

export function remove(key: string): void {
  localStorage.removeItem(key);
}

/** Calls back when another tab changes this tab's plot. `follow` tells whether this tab can take the change. */
export function watch(follow: (plot: Plot) => boolean): void {
  addEventListener("storage", ({ key }) => {
    const item = key && isOwn(key) ? shelved(key, localStorage.getItem(key) ?? "") : undefined;
    if (item?.plot && follow(item.plot)) adopt(item);
  });
}
