// What the chart shows besides the plotted round: the other fixes, their tracks, and where the phone is.
import { geodesic, type LonLat, type Region } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { around } from "./framing.js";
import type { Group } from "../plot/groups.js";
import { stationOf } from "../rows/marks.js";
import { stationsOf } from "./projections.js";
import type { Round, Solved } from "../fixes/round.js";
import { kindOf } from "../plot/rules.js";
import { isAboard, subjectOf } from "../season/season.js";
import { thinned } from "./thinned.js";
import type { Tracks } from "../season/tracks.js";

export type Overlays = Required<Pick<ChartOptions, "regions" | "marks" | "shapes">>;

/** The most fixes that are drawn, the most that have their tracks, and the most that have their regions too. */
export const MOST_FIXES = 5000;
const TRACKED = 300;
export const FEW_FIXES = 80;

/** The stations by which a large plot is framed. */
const SAMPLED = 200;

/** The metres that are shown about a lone position. */
const ABOUT = 1500;

/** A navigator writes the time beside each fix. */
export const timed = (label: string, time = ""): string => [label, /\d\d?:\d\d/.exec(time)?.[0]].filter(Boolean).join(" at ");

/** The fixes other than the plotted one, in the colours of their subjects. */
export function otherFixes(fixes: Solved[], plotted: string, { lines }: Tracks, inks: Map<string, string>): Overlays {
  const others = thinned(fixes, MOST_FIXES).filter(({ group }) => group.name !== plotted);
  const marks = others.flatMap(({ group, settings, solution: { fix, time } }) =>
    fix
      ? {
          position: fix.position,
          label: isAboard(group, settings) ? timed(group.name, time) : group.name,
          ink: inks.get(subjectOf(group, settings)),
          minor: true,
        }
      : [],
  );
  const outlined = fixes.length <= FEW_FIXES ? others : [];
  return {
    regions: outlined.flatMap(({ solution: { outline } }) => (outline ? (JSON.parse(outline) as Region) : [])),
    // The chart paints each run of one colour at once.
    marks: marks.sort((a, b) => Number((a.ink ?? "") > (b.ink ?? "")) - Number((a.ink ?? "") < (b.ink ?? ""))),
    shapes: fixes.length <= TRACKED ? lines.map(({ subject, positions }) => ({ positions, ink: inks.get(subject) })) : [],
  };
}

/** Where some groups were observed from, which is known before any is solved. A mistyped station is left out. */
export function groundOf(groups: Group[]): LonLat[] {
  const places = thinned(groups, SAMPLED)
    .map(({ entries }) => stationOf(entries[0]))
    .filter((at) => at !== undefined);
  const quantile = (values: number[], share: number): number =>
    values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? 0;
  const middle = quantile(
    places.map(([, lat]) => lat),
    0.5,
  );
  const center = places.find(([, lat]) => lat === middle) ?? [0, 0];
  const ways = places.map((place) => geodesic(center, place, { earth: "sphere" }).distance);
  const limit = 5 * quantile(ways, 0.9);
  return places.filter((_, index) => (ways[index] ?? 0) <= limit);
}

/** The marks of a round that have no bearing yet. */
export function waitingMarks({ group, solution }: Round): Overlays["marks"] {
  return solution.waiting.slice(0, FEW_FIXES).flatMap((index) => {
    const position = stationOf(group.entries[index]);
    const isDrawn = solution.used.some((used) => group.entries[used]?.station === group.entries[index]?.station);
    return position && !isDrawn ? { position, label: group.entries[index]?.name ?? "" } : [];
  });
}

/** The metres that are shown about a first light, so that its neighbours can be tapped. */
const NEIGHBOURHOOD = 15_000;

export function aboutFirstLight({ fix, group: { entries } }: Round): LonLat[] {
  const position = !fix && entries.length === 1 && entries[0]?.list ? stationOf(entries[0]) : undefined;
  return position ? around(position, NEIGHBOURHOOD) : [];
}

/** One bearing of a transmitter gives a sector, unless it might be wrong by anything. */
export function sectorOf({ fix, located, entries, settings }: Round): Region[] {
  return !fix && located && located.accuracy.source !== "estimated" && kindOf(entries[0] ?? {}, settings) === "from"
    ? [located.region]
    : [];
}

/** The metres beyond which the user is taken to be looking at a plot of somewhere else. */
const ELSEWHERE = 200_000;

/** Positions that frame a region, cut short where it is far larger than the spread of its stations. */
export function regionFrame({ fix, observations }: Round): LonLat[] {
  const [first] = observations.flatMap((one, index) => (index === 0 ? stationsOf(one) : []));
  if (!fix || !first) return [];
  const limit = 1.5 * geodesic(fix.position, first, { earth: "sphere" }).distance;
  return thinned(fix.region.geometry.coordinates.flat(2), 16).filter(
    (at) => geodesic(fix.position, at, { earth: "sphere" }).distance < limit,
  );
}

/** What the chart is fitted to, with the user among it. On foot a lone position is shown closely. */
export function frameOf(positions: LonLat[], isOnFoot: boolean, user?: LonLat): LonLat[] | undefined {
  const [first = user] = positions;
  if (!first) return undefined;
  const isNear = user && geodesic(first, user, { earth: "sphere" }).distance < ELSEWHERE;
  const isLone = (user ?? isOnFoot) && positions.every(([lon, lat]) => lon === first[0] && lat === first[1]);
  return [...(isLone ? around(first, ABOUT) : positions), ...(isNear ? [user] : [])];
}
