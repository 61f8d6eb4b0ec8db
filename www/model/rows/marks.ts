// Marks that have been used before, lights and imported stations, and the fields that a row takes from each.
import { formatPosition, parsePosition, type Light, type LonLat, type Station } from "littrow";
import type { Entry, Fields } from "../plot/entry.js";
import type { Plot } from "../plot/plot.js";
import { isStandpoint } from "../plot/rules.js";

/** A station with extra details from a list of lights or from OpenStreetMap. */
export interface Landmark extends Station, Partial<Pick<Light, "floating" | "caution" | "leading">> {
  list?: "NGA" | "OSM";
  /** The headings under which the list of lights places the landmark. */
  place?: string;
  /** In metres: the radius of the position's 95% error circle, the height above high water, and the light's range. */
  accuracy?: number;
  height?: number;
  range?: number;
}

export const landmarkOf = ({ name, place, number, position, accuracy, character, height, range, ...more }: Light): Landmark => ({
  ...{ name, place, position, accuracy, height, range, caution: more.caution },
  ...(more.floating && { floating: true }),
  ...(more.leading.length > 0 && { leading: more.leading }),
  ident: number,
  type: character,
  list: "NGA",
});

/** The fields that a row takes from a station. */
export function markFields({ name, position, list, accuracy, height, floating }: Landmark): Fields {
  const listed = list && { list, accuracy: accuracy?.toString(), height: height?.toString() };
  return { name, station: formatPosition(position, { digits: 3 }), ...listed, ...(floating && { floating: "yes" }) };
}

export interface Mark {
  text: string;
  /** The fields that are filled in when the mark is chosen. */
  entry: Fields;
}

/** A row's station, if it can be read. */
export function stationOf({ station = "" }: Entry = {}): LonLat | undefined {
  try {
    return parsePosition(station);
  } catch {
    return undefined;
  }
}

/** The last station of the plot that can be read. */
export const neighbourhood = (entries: readonly Entry[]): LonLat | undefined =>
  entries.slice(-20).map(stationOf).findLast(Boolean);

/** Returns the named marks of some plots. A place where someone stood with a phone is not a mark. */
export function usedMarks(plots: readonly Plot[]): Mark[] {
  const marks = new Map<string, Mark>();
  for (const entry of plots.flatMap(({ entries }) => entries)) {
    const { name, station, right, aid, list, accuracy, height, floating } = entry;
    if (name?.trim() && station?.trim() && !right && !isStandpoint(entry) && !aid)
      marks.set(`${name}|${station}`, {
        text: `${name} · ${station}`,
        entry: { name, station, ...(list && { list, accuracy, height, floating }) },
      });
  }
  return [...marks.values()];
}
