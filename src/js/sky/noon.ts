// A body on the meridian: when it crosses, and the latitude that its altitude then gives.
import { LittrowError } from "../error.js";
import type { LonLat, SextantSight } from "../generated/shapes.js";

import { almanac, instantOf } from "./almanac.js";
import { directionOf } from "./finding.js";
import { placed, reduced } from "./sights.js";

/**
 * The milliseconds in which the Sun's hour angle grows by a degree. The Moon's takes 3% longer; the iteration corrects for
 * that.
 */
const PER_DEGREE = 240_000;

/** The number of steps in either iteration. Each step reduces the error by a factor of at least 25. */
const STEPS = 5;

/** The least cosine of the azimuth at which a line still crosses the meridian well: 30° from north or south. */
const LEAST_COSINE = 0.866;

/** Returns the time in UTC, to the second, of the body's upper meridian passage at `position` that is nearest to `time`. */
export function meridianPassage(body: string, time: SextantSight["time"], position: LonLat): string {
  // This checks all three arguments.
  directionOf(body, time, position);
  let moment = instantOf(time);
  for (let step = 0; step < STEPS; step++) {
    const hourAngle = almanac(body, moment).gha + position[0];
    moment -= PER_DEGREE * (hourAngle - 360 * Math.round(hourAngle / 360));
  }
  return new Date(1000 * Math.round(moment / 1000)).toISOString().replace(".000", "");
}

/**
 * Returns the latitude at which a sight's line crosses the meridian of `near`, on that position's side of the body. At meridian
 * passage the result hardly depends on the longitude. A body that bears over 30° from north or south is refused.
 */
export function noonLatitude(sight: SextantSight, near: LonLat): number {
  const one = placed(sight);
  let position = near;
  for (let step = 0; step < STEPS; step++) {
    const { observed, computed, azimuth } = reduced(one, position);
    const cosine = Math.cos((azimuth * Math.PI) / 180);
    if (Math.abs(cosine) < LEAST_COSINE)
      throw new LittrowError(
        "off-meridian",
        `${one.sight.body} bore ${azimuth.toFixed(0)}°, which is too far from the meridian to give a latitude`,
      );
    position = [position[0], Math.max(-90, Math.min(90, position[1] + (observed - computed) / cosine))];
  }
  return position[1];
}
