// A plot: all that the user entered, as it was typed, so that a typing mistake loses nothing.
import { changed, type Entry, type Fields } from "./entry.js";

export const SETTING_FIELDS = [
  "near",
  "date",
  "variation",
  "deviation",
  "calibration",
  "course",
  "speed",
  "courseSigma",
  "speedSigma",
  "time",
  "task",
  "north",
  "instrument",
  "errors",
  "maxRange",
  "eye",
  "tide",
  "steered",
  "log",
  "leeway",
  "set",
  "drift",
  "index",
  "watch",
  "currentSigma",
] as const;
export const SETTING_SWITCHES = ["robust", "compassError"] as const;
export const VIEW_FIELDS = ["diagram", "chart", "chartSpec", "coordinates", "units", "groupColumns"] as const;
export const VIEW_SWITCHES = ["bands", "shortcuts", "tissot", "equalScale"] as const;

type Texts<Names extends readonly string[]> = Partial<Record<Names[number], string>>;
type Switches<Names extends readonly string[]> = Partial<Record<Names[number], boolean>>;

export type Settings = Readonly<Texts<typeof SETTING_FIELDS> & Switches<typeof SETTING_SWITCHES>>;
export type View = Readonly<Texts<typeof VIEW_FIELDS> & Switches<typeof VIEW_SWITCHES>>;

export interface Plot {
  readonly title: string;
  readonly entries: readonly Entry[];
  readonly settings: Settings;
  readonly view: View;
  readonly selected: number;
  /** The true position of each group that is a trial. */
  readonly known?: Readonly<Record<string, string>>;
}

export const EMPTY: Plot = { title: "New plot", entries: [{}], settings: {}, view: {}, selected: 0 };

export function withEntry(plot: Plot, index: number, changes: Fields): Plot {
  return { ...plot, entries: plot.entries.map((entry, place) => (place === index ? changed(entry, changes) : entry)) };
}

/** Returns the headings of the parts of each group's name. The view stores them one to a line. */
export const groupColumnsOf = ({ view }: Plot): string[] | undefined => view.groupColumns?.split("\n");

export const nameOf = (entry: Entry | undefined, place: number): string => entry?.name?.trim() || `Observation ${place + 1}`;

/** Returns a freshly read plot that reuses the equal parts of an old one, so that their cached solutions stay valid. */
export function sharingWith(old: Plot, fresh: Plot): Plot {
  const shared = <Part>(was: Part | undefined, is: Part): Part => (was && JSON.stringify(was) === JSON.stringify(is) ? was : is);
  const entries = fresh.entries.map((entry, place) => shared(old.entries[place], entry));
  return { ...fresh, entries, settings: shared(old.settings, fresh.settings) };
}
