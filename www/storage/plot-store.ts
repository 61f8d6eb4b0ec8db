// The user's plots in this browser. Each has a key of its own, so opening one never overwrites another.
// A long plot is kept in IndexedDB, with a stub in its place. docs/formats.md describes both.
import { readPlot, writePlot } from "../model/plot/plot-file.js";
import type { Plot } from "../model/plot/plot.js";
import { Database, askToKeep } from "./database.js";

const PREFIX = "littrow.plot.";
const TAB = "littrow.tab.1";
const STUB = "littrow-long-plot";

/** The most rows in a plot that is saved at every edit, and the milliseconds by which saving a longer plot is debounced. */
const SHORT = 500;
const SETTLING = 150;

const longPlots = new Database<string>("littrow.plots", "plots");

export interface StoredPlot {
  key: string;
  text: string;
  saved: number;
  /** The plot's title and row count. Absent if the plot cannot be read, in which case it is left untouched in storage. */
  about?: { title: string; count: number };
  /** The plot itself. Absent for a long plot, which has to be read with `load()`. */
  plot?: Plot;
}

/** A place in the plot store, with its text as this tab last saw it and the plot that it last gave to be saved. */
export interface Slot {
  key: string;
  text?: string;
  latest?: Plot;
}

let own: Slot | undefined;

const isStub = (text?: string | null): boolean => text?.startsWith(`{"format":"${STUB}","version":1,`) === true;
const stubOf = ({ title, entries }: Plot): string =>
  JSON.stringify({ format: STUB, version: 1, saved: Date.now(), title, count: entries.length });

const newKey = (): string => PREFIX + crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36);

export const isFull = (error: unknown): boolean => error instanceof DOMException && error.name === "QuotaExceededError";

const savedAt = (text: string): number => Number(/"saved":(\d+)/.exec(text)?.[1] ?? 0);

function storedPlot(key: string): StoredPlot {
  const text = localStorage.getItem(key) ?? "";
  const item = { key, text, saved: savedAt(text) };
  try {
    if (isStub(text)) return { ...item, about: JSON.parse(text) as StoredPlot["about"] };
    const plot = readPlot(text);
    return { ...item, plot, about: { title: plot.title, count: plot.entries.length } };
  } catch {
    return item;
  }
}

/** Every plot, the latest first. It throws if storage is blocked. */
export function allPlots(): StoredPlot[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.map(storedPlot).sort((a, b) => b.saved - a.saved);
}

/** The plot under a key, or else the one that this tab had before a reload, or else the latest. */
export function lastPlot(wanted?: string): StoredPlot | undefined {
  const all = allPlots();
  return all.find(({ key }) => key === wanted) ?? all.find(({ key }) => key === sessionStorage.getItem(TAB)) ?? all[0];
}

/** All that is stored of a plot. */
export async function textOf({ key, text }: StoredPlot): Promise<string> {
  return (isStub(text) ? await longPlots.get(key).catch(() => undefined) : undefined) ?? text;
}

export async function load(item: StoredPlot): Promise<Plot | undefined> {
  try {
    return item.plot ?? readPlot(await textOf(item));
  } catch {
    return undefined;
  }
}

/** Makes a stored plot this tab's own. With no argument, the next save takes a new key. */
export function adopt(item?: StoredPlot): void {
  own = item && { key: item.key, text: item.text };
  if (item) sessionStorage.setItem(TAB, item.key);
}

/** Where this tab's plot is stored, so that `resume` can return to it after another has been opened. */
export const ownSlot = (): Slot | undefined => own;

export const resume = (slot?: Slot): void => void (own = slot);

export const ownKey = (): string | undefined => own?.key;

/** This tab's plot as it was last saved. */
export const ownSaving = (): Pick<StoredPlot, "key" | "saved"> | undefined =>
  own?.text ? { key: own.key, saved: savedAt(own.text) } : undefined;

function write(slot: Slot, text: string): void {
  localStorage.setItem(slot.key, text);
  if (isStub(slot.text) && !isStub(text)) void longPlots.delete(slot.key).catch(() => undefined);
  slot.text = text;
  if (slot === own) sessionStorage.setItem(TAB, slot.key);
  askToKeep();
}

/** Moves to a new key if another tab has changed the plot meanwhile, and tells whether it has. */
function forks(slot: Slot): boolean {
  if ([slot.text, null].includes(localStorage.getItem(slot.key))) return false;
  Object.assign(slot, { key: newKey(), text: undefined });
  return true;
}

/** Saves a long plot to IndexedDB. The stub is written last, since writing it is what notifies other tabs. */
async function saveLong(slot: Slot, plot: Plot): Promise<boolean> {
  if (slot.text === undefined) write(slot, stubOf(plot));
  await new Promise((wake) => setTimeout(wake, SETTLING));
  if (slot.latest !== plot) return false;
  const isForked = forks(slot);
  await longPlots.put(writePlot(plot), slot.key);
  if (slot.latest === plot) write(slot, stubOf(plot));
  return isForked;
}

/** Saves this tab's plot, a short one at once. It tells whether another tab's version of it had to be kept too. */
export async function save(plot: Plot): Promise<boolean> {
  const slot = (own ??= { key: newKey() });
  slot.latest = plot;
  if (plot.entries.length > SHORT) return saveLong(slot, plot);
  const isForked = forks(slot);
  try {
    write(slot, writePlot(plot, { saved: Date.now() }));
    return isForked;
  } catch (error) {
    if (!isFull(error)) throw error;
    return (await saveLong(slot, plot)) || isForked;
  }
}

export function remove({ key, text }: StoredPlot): void {
  localStorage.removeItem(key);
  if (own?.key === key) own.latest = undefined;
  if (isStub(text)) void longPlots.delete(key).catch(() => undefined);
}

/** Calls back when another tab changes this tab's plot. `follow` tells whether this tab can take the change. */
export function watch(follow: (plot: Plot) => boolean): void {
  addEventListener("storage", async ({ key }) => {
    if (!key || key !== ownKey()) return;
    const item = storedPlot(key);
    const plot = await load(item);
    if (plot && key === ownKey() && follow(plot)) adopt(item);
  });
}
