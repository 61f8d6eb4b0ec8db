// Which lights and landmarks a view shows, and with how much of their names.
import type { LonLat } from "littrow";
import { roughlyApart } from "../chart/framing.js";
import type { Landmark } from "../rows/marks.js";
import type { Overlays } from "../chart/overlays.js";
import type { Scope } from "../chart/scope.js";

/** The view radii in degrees below which lights are drawn, and below which their characters are shown too. */
export const CHARTED = 2.5;
const DETAILED = 0.3;

/** The most marks that are drawn, and the most that are labelled. */
const DRAWN = 120;
const LABELLED = 14;

/**
 * The least spacing of marks, as a fraction of the view's radius, so that a fingertip can tell them apart. The lesser mark is
 * hidden.
 */
const CLEARANCE = 0.05;

/** Returns the landmarks to draw in a view, the brightest and highest first. */
export function chartedIn({ center, radius }: Scope, landmarks: readonly Landmark[]): Landmark[] {
  if (radius > CHARTED) return [];
  const weight = ({ range = 0, height = 0 }: Landmark): number => range + Math.min(height, 1000);
  const near = landmarks.filter(({ position }) => roughlyApart(center, position) < radius).sort((a, b) => weight(b) - weight(a));
  const kept: Landmark[] = [];
  for (const one of near)
    if (kept.length < DRAWN && kept.every(({ position }) => roughlyApart(position, one.position) > CLEARANCE * radius))
      kept.push(one);
  return kept;
}

const shortName = ({ name }: Landmark): string => name.replace(/,(?! (front|rear)).*/, "").replace(/^.{12,}?: /, "");

/** Converts landmarks to chart marks. A landmark that is a station of the plot gets no label here, as the plot labels it. */
export function chartMarks(charted: Landmark[], { radius }: Scope, used: LonLat[]): Overlays["marks"] {
  return charted.map((one, order) => {
    const isLabelled = order < LABELLED && !used.some((at) => roughlyApart(at, one.position) < 1e-4);
    const isLight = one.list === "NGA" || /light/.test(one.type ?? "");
    const character =
      one.list === "NGA" && radius < DETAILED && shortName(one).length + (one.type ?? "").length < 30 ? one.type : "";
    return {
      position: one.position,
      label: isLabelled ? `${shortName(one)} ${character}`.trim() : "",
      symbol: isLight ? "light" : "landmark",
      minor: true,
    };
  });
}
