// A plot of many fixes: the subject and day of each fix, and the filter that chooses which are shown.
import type { Group } from "../plot/groups.js";
import type { Settings } from "../plot/plot.js";
import { isOwnPosition, kindOf } from "../plot/rules.js";

export interface Filter {
  /** The animals or vessels to show. If the list is empty, all are shown. */
  subjects: readonly string[];
  /** The first and last days, as 2026-05-13. */
  from?: string;
  to?: string;
}

export const NO_FILTER: Filter = { subjects: [] };

const DATE = /^\d{4}-\d\d-\d\d/;

/** Whether the fix is of whoever took the bearings, and not of a transmitter. */
export const isAboard = ({ entries }: Group, settings: Settings): boolean =>
  isOwnPosition(settings) || entries.some((entry) => kindOf(entry, settings) !== "from");

/** The animal or vessel: that of "V7 / 2026-05-13" is "V7". Numbered rounds, and those of one's own position, have none. */
export function subjectOf(group: Group, settings: Settings): string {
  const parts = group.name.split(" / ");
  const isRound = isAboard(group, settings) || (/^\d+$/.test(group.name) && settings.task);
  return parts.length === 1 && isRound ? "" : (parts.find((part) => !DATE.test(part)) ?? "");
}

/** Returns a group's day: the local date in its name, or else the date of its first dated row. */
export function dayOf({ name, entries }: Group): string | undefined {
  const texts = [...name.split(" / "), ...entries.map(({ time = "" }) => time.trim())];
  return texts.find((text) => DATE.test(text))?.slice(0, 10);
}

export const isFiltering = ({ subjects, from, to }: Filter): boolean => subjects.length > 0 || Boolean(from || to);

export function passes(group: Group, settings: Settings, { subjects, from, to }: Filter): boolean {
  if (subjects.length > 0 && !subjects.includes(subjectOf(group, settings))) return false;
  const day = from || to ? dayOf(group) : "";
  return day !== undefined && (!from || day >= from) && (!to || day <= to);
}

/** The colour of a subject by its place in the list. Hues a golden angle apart leave neighbours the most unlike. */
export function inkOf(index: number, theme: "day" | "night"): string {
  const [hue, light] = [(20 + 137.508 * index) % 360, (theme === "day" ? 0.3 : 0.52) + 0.07 * (index % 3)];
  const channel = (offset: number): string => {
    const turn = (offset + hue / 30) % 12;
    const value = light - 0.75 * Math.min(light, 1 - light) * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
    return Math.round(255 * value)
      .toString(16)
      .padStart(2, "0");
  };
  return `#${[0, 8, 4].map(channel).join("")}`;
}
