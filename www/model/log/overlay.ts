// What a passage adds to the chart: its track with the usual symbols, and the region of the position now.
import type { LonLat, TrackPoint } from "littrow";
import type { Overlays } from "../chart/overlays.js";
import { thinned } from "../chart/thinned.js";
import { MINUTE, instant } from "../plot/times.js";
import type { Worked } from "./working.js";
import { POINT_TITLES, clockOf } from "./words.js";

/** The most track points that are drawn, and how many of the latest ones get a symbol. */
const DRAWN = 1000;
const MARKED = 24;

/** A reckoned point gets a symbol only if it is at least this many milliseconds before the next symbol. */
const APART = 5 * MINUTE;

/** The number of latest points that the chart keeps in view. */
const FRAMED = 6;

/** Builds a passage's overlay. `plotted` holds the entry indices of the round that the chart itself draws, with its own fix. */
export function passageOverlay(
  { passage, legs }: Worked,
  plotted: number[],
  isReckoned: boolean,
): Overlays & { framed: LonLat[] } {
  if (!passage) return { regions: [], marks: [], shapes: [], framed: [] };
  const { track, region, position } = passage;
  const isOwn = ({ kind, indices }: TrackPoint): boolean => kind === "fix" && indices.some((place) => plotted.includes(place));
  const markOf = ({ position, kind, time }: TrackPoint, minor: boolean): Overlays["marks"][number] => {
    const clock = clockOf(instant(time));
    return { position, symbol: kind, minor, label: minor ? clock : `${POINT_TITLES[kind]} ${clock}` };
  };
  const last = track.at(-1);
  // The plotted fix has its own symbol, which would stand in the same place.
  const isPlotted =
    last && isOwn(last) && last.position.every((degrees, axis) => Math.abs(degrees - (position[axis] ?? 0)) < 1e-4);
  const present =
    isReckoned && last && !isPlotted
      ? { ...last, position, kind: last.kind === "fix" ? ("estimate" as const) : last.kind }
      : undefined;
  const shown: TrackPoint[] = [];
  let next = instant(present?.time);
  const recent = track.slice(-4 * MARKED);
  const isJustAfterFix = (point: TrackPoint): boolean =>
    recent.some(({ kind, time }) => kind === "fix" && time <= point.time && instant(point.time) - instant(time) < APART);
  for (const point of recent.toReversed()) {
    // With no legs, the reckoning is only the last fix again.
    const isReckoning = legs.size > 0 && point.indices.length > 0 && !(next - instant(point.time) < APART);
    if (point.kind !== "fix" && (!isReckoning || isJustAfterFix(point))) continue;
    next = instant(point.time);
    if (!isOwn(point)) shown.unshift(point);
  }
  const isEarlier =
    plotted.length > 0 && !track.slice(-FRAMED).some(({ indices }) => indices.some((place) => plotted.includes(place)));
  const outline = isReckoned && legs.size > 0 ? thinned(region.geometry.coordinates[0]?.[0] ?? [], 12) : [];
  return {
    regions: isReckoned ? [region] : [],
    marks: [...shown.slice(-MARKED).map((point) => markOf(point, true)), ...(present ? [markOf(present, false)] : [])],
    shapes: [{ positions: track.slice(-DRAWN).map((point) => point.position) }],
    framed: [position, ...(isEarlier ? [] : track.slice(-FRAMED).map((point) => point.position)), ...outline],
  };
}
