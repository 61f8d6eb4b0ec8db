// What the name field finds: marks that have been used before, and imported stations.
import { formatPosition, parsePosition, type Light, type LonLat, type Station } from "littrow";
import { plain } from "../../text/numbers.js";
import { roughlyApart } from "../chart/framing.js";
import { INSTRUMENTS } from "../plot/instruments.js";
import type { Entry, Fields } from "../plot/entry.js";
import type { Plot } from "../plot/plot.js";
import { isStandpoint } from "../plot/rules.js";

/** A station with what a list of lights, or OpenStreetMap, says besides. */
export interface Landmark extends Station {
  list?: "NGA" | "OSM";
  /** The headings that it stands under. */
  place?: string;
  /** In metres: within which its position is right 19 times in 20, its height above high water, and its light's range. */
  accuracy?: number;
  height?: number;
  range?: number;
}

export const landmarkOf = ({ number, character, ...light }: Light): Landmark => ({
  ...light,
  ident: number,
  type: character,
  list: "NGA",
});

/** The fields that a row takes from a station. */
export function markFields({ name, position, list, accuracy, height }: Landmark): Fields {
  const listed = list && { list, accuracy: accuracy?.toString(), height: height?.toString() };
  return { name, station: formatPosition(position, { digits: 3 }), ...listed };
}

export interface Mark {
  text: string;
  /** The fields that choosing it fills in. */
  entry: Fields;
}

const SHOWN = 6;

/** A DME is held to about a quarter of a mile 19 times in 20. */
const DME_SIGMA = "0.13 NM";

const folded = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .toLowerCase();

/** A long list is searched at every key. */
const foldedNames = new WeakMap<object, string>();

function foldedName(station: { name: string }): string {
  const name = foldedNames.get(station) ?? folded(station.name);
  foldedNames.set(station, name);
  return name;
}

function frequency({ frequency: kilohertz }: Station): string {
  return kilohertz === undefined ? "" : kilohertz >= 30_000 ? `${plain(kilohertz / 1000, 3)} MHz` : `${plain(kilohertz, 1)} kHz`;
}

/** 0 for the very ident or frequency, 1 for the start of a name, 2 for any part of it. */
function rank(station: Pick<Station, "name" | "ident" | "frequency">, query: string, tuning: number): number {
  const tuned = [1, 1000].some((unit) => Math.abs(tuning * unit - (station.frequency ?? NaN)) < 0.01);
  if (tuned || station.ident?.toLowerCase() === query) return 0;
  const place = foldedName(station).indexOf(query);
  return place < 0 ? Infinity : Math.min(place, 1) + 1;
}

/** Each way in which a station can be observed. */
function uses(station: Landmark): Mark[] {
  const { name, ident, type = "", country, variation, list, place } = station;
  if (list) return [{ text: [name, type, place].filter(Boolean).join(" · "), entry: markFields(station) }];
  const text = [name, ident, type, frequency(station), country].filter(Boolean).join(" · ");
  const mark = markFields(station);
  const radial = {
    kind: "from",
    reference: "radial",
    sigma: plain(INSTRUMENTS.vor.sigma),
    variation: variation === undefined ? "" : plain(variation),
  };
  const range = { kind: "range", sigma: DME_SIGMA, unit: "nm" };
  const aids = [
    ...(type.includes("VOR") ? [{ text: `${text} · radial`, entry: { ...mark, ...radial, aid: type } }] : []),
    ...(/DME|TAC/.test(type) ? [{ text: `${text} · range`, entry: { ...mark, ...range, aid: type } }] : []),
  ];
  return aids.length > 0 && !type.includes("NDB") ? aids : [{ text, entry: mark }, ...aids];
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

/** The named marks of some plots. Where someone stood with a phone is no mark. */
export function usedMarks(plots: readonly Plot[]): Mark[] {
  const marks = new Map<string, Mark>();
  for (const entry of plots.flatMap(({ entries }) => entries)) {
    const { name, station, right, aid, list, accuracy, height } = entry;
    if (name?.trim() && station?.trim() && !right && !isStandpoint(entry) && !aid)
      marks.set(`${name}|${station}`, {
        text: `${name} · ${station}`,
        entry: { name, station, ...(list && { list, accuracy, height }) },
      });
  }
  return [...marks.values()];
}

/** The best matches, and how many more there are. */
export function findMarks(
  typed: string,
  used: Mark[],
  stations: readonly Landmark[],
  near: LonLat | undefined,
): { marks: Mark[]; more: number } {
  const [query, tuning] = [folded(typed.trim()), Number(typed.replace(",", ".").replace(/\s*[km]hz\s*$/i, ""))];
  if (!query) return { marks: [], more: 0 };
  const matching = stations
    .map((station) => ({ station, order: rank(station, query, tuning) }))
    .filter(({ order }) => order < Infinity);
  const listed = matching.map(({ station, order }) => {
    // Many share a name, an ident or a frequency. Of lights the nearest comes first, wherever in its name the match is.
    const way = near ? roughlyApart(near, station.position) : 1;
    return { order: (station.list && near ? Math.min(order, 1) : order) + way / 1e3, marks: () => uses(station) };
  });
  const isListed = ({ entry }: Mark): boolean =>
    Boolean(entry.list) && matching.some(({ station }) => station.name === entry.name);
  const own = used.map((mark) => ({
    order: isListed(mark) ? Infinity : rank({ name: mark.entry.name ?? "" }, query, tuning),
    marks: () => [mark],
  }));
  const found = [...own, ...listed].filter(({ order }) => order < Infinity).sort((a, b) => a.order - b.order);
  return { marks: found.slice(0, SHOWN).flatMap(({ marks }) => marks()), more: Math.max(0, found.length - SHOWN) };
}
