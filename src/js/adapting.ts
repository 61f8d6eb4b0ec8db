// What the adapters to map libraries share.
import type { XY } from "./generated/shapes.js";
import type { Projection } from "./types/projection.js";

/**
 * Returns the image of a coordinate pair, or else of the first pair on the way to `home` that has one. Map libraries cannot
 * handle a point with no image: one such vertex, as at the pole that ends every position line, would make them drop the whole
 * feature.
 */
export function nearestImage(convert: (pair: XY) => XY | null, [x, y]: XY, [homeX, homeY]: XY): XY {
  for (let pull = 0; pull < 1; pull = pull * 2 + 1e-6) {
    const found = convert([x + (homeX - x) * pull, y + (homeY - y) * pull]);
    if (found) return found;
  }
  return convert([homeX, homeY]) ?? [0, 0];
}

const MEAN_RADIUS = 6_371_008.8;

/** The metres in one unit of a projection's plane. A diagram's unit is the earth's radius. */
export function metresPerUnit({ radius, spec }: Projection): number {
  return radius === 1 ? MEAN_RADIUS : ("unit" in spec && spec.unit) || 1;
}
