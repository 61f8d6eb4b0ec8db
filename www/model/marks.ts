// What the name field finds: marks that have been used before, and imported stations.
import { formatPosition, geodesic, parsePosition, type LonLat, type Station } from "littrow";
import { plain } from "../text/numbers.js";
import { INSTRUMENTS } from "./instruments.js";
import type { Entry, Plot } from "./plot.js";

export interface Mark {
  text: string;
  /** The fields that choosing it fills in. */
  entry: Entry;
}

const SHOWN = 6;

/** A DME is held to about a quarter of a mile 19 times in 20. */
const DME_SIGMA = "0.13 NM";

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function frequency({ frequency: kilohertz }: Station): string {
  return kilohertz === undefined ? "" : kilohertz >= 30_000 ? `${plain(kilohertz / 1000, 3)} MHz` : `${plain(kilohertz, 1)} kHz`;
}

/** 0 for the very ident or frequency, 1 for the start of a name, 2 for any part of it. */
function rank(station: Pick<Station, "name" | "ident" | "frequency">, query: string): number {
  const number = Number(query.replace(",", ".").replace(/\s*[km]hz$/, ""));
  const tuned = [1, 1000].some((unit) => Math.abs(number * unit - (station.frequency ?? NaN)) < 0.01);
  if (tuned || station.ident?.toLowerCase() === query) return 0;
  const place = folded(station.name).indexOf(query);
  return place < 0 ? Infinity : Math.min(place, 1) + 1;
}

/** Each way in which a station can be observed. */
function uses(station: Station): Mark[] {
  const { name, ident, type = "", country, variation, position } = station;
  const text = [name, ident, type, frequency(station), country].filter(Boolean).join(" · ");
  const mark = { name, station: formatPosition(position, { digits: 3 }) };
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
  for (const { name, station, right, accuracy, aid } of plots.flatMap(({ entries }) => entries)) {
    if (name?.trim() && station?.trim() && !right && !accuracy && !aid)
      marks.set(`${name}|${station}`, { text: `${name} · ${station}`, entry: { name, station } });
  }
  return [...marks.values()];
}

/** The best matches, and how many more there are. */
export function findMarks(
  typed: string,
  used: Mark[],
  stations: readonly Station[],
  near: LonLat | undefined,
): { marks: Mark[]; more: number } {
  const query = folded(typed.trim());
  if (!query) return { marks: [], more: 0 };
  const own = used.map((mark) => ({ order: rank({ name: mark.entry.name ?? "" }, query), marks: () => [mark] }));
  const listed = stations.map((station) => {
    const order = rank(station, query);
    // Many beacons share an ident or a frequency, so those near the plot come first.
    const way = near && order < Infinity && query.length > 1 ? geodesic(near, station.position, { earth: "sphere" }).distance : 1;
    return { order: order + way / 1e8, marks: () => uses(station) };
  });
  const found = [...own, ...listed].filter(({ order }) => order < Infinity).sort((a, b) => a.order - b.order);
  return { marks: found.slice(0, SHOWN).flatMap(({ marks }) => marks()), more: Math.max(0, found.length - SHOWN) };
}
