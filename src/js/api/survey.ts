import { call } from "../engine.js";
import type {
  AngleReduction,
  ConicElements,
  ConicOptions,
  Corrections,
  Design,
  DesignOptions,
  Hatt,
  LonLat,
  Observation,
  RankedProjection,
  Reduction,
  SheetLayout,
  SheetRow,
} from "../generated/shapes.js";
import type { ProjectionLike } from "../types/loose.js";

/** A projection fitted to an area. */
export type Fitted = Omit<RankedProjection, "kind">;

/** Fits a projection to the convex hull of any GeoJSON, or of some positions. */
export function designProjection(area: { type: string } | readonly LonLat[], options?: DesignOptions): Design {
  return call("design_projection", area, options);
}

/** Reduces the line between two positions to a projection's plane. */
export function reduceLine(projection: ProjectionLike, from: LonLat, to: LonLat): Reduction {
  return call("reduce_line", projection, from, to);
}

/** Reduces the angle at a position, measured clockwise from `left` to `right`, to a projection's plane. */
export function reduceAngle(projection: ProjectionLike, at: LonLat, left: LonLat, right: LonLat): AngleReduction {
  return call("reduce_angle", projection, at, left, right);
}

/** Applies Hatt's method of approximate position to up to 200 observations. */
export function hatt(
  observations: readonly Observation[],
  projection: ProjectionLike,
  trial: LonLat,
  options?: Corrections,
): Hatt {
  return call("hatt", observations, projection, trial, options);
}

/**
 * The equidistant conic whose scale error along the parallels is equal at its two limits, and equal but opposite between them.
 */
export interface EulerConic extends ConicElements {
  /** Returns the fraction by which the parallel at a latitude is too long. */
  scaleError(latitude: number): number;
  /** Returns the corners of each row of sheets, from north to south. */
  sheets(layout?: SheetLayout): SheetRow[];
}

/** Returns Euler's conic for the zone between two latitudes, as Gore solved it on the ellipsoid. */
export function eulerConic(south: number, north: number, options?: ConicOptions): EulerConic {
  const conic = call("euler_conic", south, north, options);
  const own = structuredClone(options);
  return {
    ...conic,
    scaleError: (latitude) => call("euler_error", south, north, own, latitude),
    sheets: (layout) => call("euler_sheets", south, north, own, layout),
  };
}
