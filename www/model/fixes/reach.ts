// Stations that are too far off for the instrument, and what each may have been meant as.
import { geodesic, type LonLat, type Observation } from "littrow";
import { INSTRUMENTS, instrumentOf } from "../plot/instruments.js";
import type { Entry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { stationsOf } from "../chart/projections.js";
import { kindOf } from "../plot/rules.js";

export interface FarStation {
  /** The index of the station's observation. */
  index: number;
  /** The metres from the station to the fix (or with no fix, to the nearest other station), and the instrument's reach. */
  distance: number;
  reach: number;
  /** Where one other letter would put it, if that is within reach of the other stations. */
  meant?: LonLat;
}

/** The most observations that are each compared with all the others. */
const COMPARED = 12;

const apart = (from: LonLat, to: LonLat): number => geodesic(from, to, { earth: "sphere" }).distance;

/** A radio aid from a list is not seen through the plot's instrument, and a range says for itself how far it is. */
function reachOf(entry: Entry, settings: Settings): number {
  if (entry.aid || entry.reference === "radial") return INSTRUMENTS.vor.reach;
  return (
    (["to", "from", "angle", "transit"].includes(kindOf(entry, settings)) && instrumentOf(settings.instrument)?.reach) || Infinity
  );
}

/** `entries` has the row of each observation. */
export function farStationsOf(entries: Entry[], observations: Observation[], settings: Settings, fix?: LonLat): FarStation[] {
  const places = observations.map((one) => stationsOf(one)[0] as LonLat);
  return places.flatMap((place, index) => {
    const reach = reachOf(entries[index] ?? {}, settings);
    if (reach === Infinity) return [];
    const others = places.length <= COMPARED ? places.toSpliced(index, 1) : fix ? [fix] : [];
    const nearest = (from: LonLat): number => Math.min(...others.map((other) => apart(from, other)));
    const distance = fix ? apart(fix, place) : nearest(place);
    if (distance <= (fix ? reach : 2 * reach) || distance === Infinity) return [];
    const flips: LonLat[] = [
      [-place[0], place[1]],
      [place[0], -place[1]],
    ];
    // It should join most of the others, and not one that is misplaced too.
    const usual = (from: LonLat): number =>
      others.map((other) => apart(from, other)).sort((a, b) => a - b)[others.length >> 1] ?? Infinity;
    return { index, distance, reach, meant: flips.find((flip) => usual(flip) < Math.min(reach, usual(place) / 2)) };
  });
}
