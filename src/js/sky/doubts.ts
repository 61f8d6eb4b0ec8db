// What is done when sights cross twice, and when they do not cross in one place at all.
import type { Estimate, Fix, LonLat, Observation, Warning } from "../generated/shapes.js";
import { PER_DEGREE, apart } from "./sights.js";

/** The lines for the region, and what is to be said of them. */
interface Handled {
  lines: Observation[];
  warnings: Warning[];
}

/** The sigmas, with a minute more for what is shared, by which a range must miss for the lines to disagree. */
const DISAGREED = 3;

/** The metres by which a rough position must be nearer to one crossing than to another, and how many times. */
const [CLEARLY, TIMES] = [200e3, 3];

/** The greatest miss in metres, of those that no ordinary error explains. */
export function misfitOf(found: Fix | undefined, lines: Observation[]): number {
  const misses = lines.map(({ kind, sigma = Infinity }, index) => {
    const miss = Math.abs(found?.residuals[index]?.value ?? 0);
    return kind === "range" && miss > DISAGREED * Math.hypot(sigma, PER_DEGREE / 60) ? miss : 0;
  });
  return misses.reduce((most, miss) => Math.max(most, miss), 0);
}

/** Any of three lines that disagree may be the wrong one, so the region must reach the corners of their triangle. */
export function widened(lines: Observation[], sights: number, misfit: number): Handled {
  if (misfit === 0) return { lines, warnings: [] };
  const message = `The sights miss each other by some ${((120 * misfit) / PER_DEGREE).toFixed(0)}′, so one is wrong. The region is widened to match.`;
  return {
    lines: lines.map((line, index) => (index < sights ? { ...line, sigma: Math.min(2 * misfit, 2e6) } : line)),
    warnings: [{ code: "sigmas-widened", message }],
  };
}

/**
 * Names the other crossing. Where a rough position rules that out, it adds a range from there that passes through the
 * fix, and is too loose to shape its region.
 */
export function choice(
  best: Estimate | undefined,
  others: Estimate[],
  near: LonLat | undefined,
  time: Observation["time"],
): Handled {
  const [other] = others;
  if (!best || !other) return { lines: [], warnings: [] };
  const place = `latitude ${other.position[1].toFixed(3)}, longitude ${other.position[0].toFixed(3)}`;
  const [distance = 0, ...farther] = near ? [best, ...others].map(({ position }) => apart(near, position)) : [];
  const gap = Math.min(...farther) - distance;
  if (!near || gap < Math.max(CLEARLY, (TIMES - 1) * distance, 20 * best.ellipse.semiMajor)) {
    const message = `The lines also cross at ${place}, which fits as well. A rough position or another sight will choose.`;
    return { lines: [], warnings: [{ code: "ambiguous", message }] };
  }
  return {
    lines: [{ kind: "range", station: near, distance: Math.max(1, distance), sigma: gap / 8, time }],
    warnings: [{ code: "other-crossing", message: `The lines also cross at ${place}, which the rough position rules out.` }],
  };
}
