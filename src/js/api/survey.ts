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

/** Reduces a line to the plane. */
export function reduceLine(projection: ProjectionLike, from: LonLat, to: LonLat): Reduction {
  return call("reduce_line", projection, from, to);
}

/** Reduces to the plane the angle at a position, clockwise from `left` to `right`. */
export function reduceAngle(projection: ProjectionLike, at: LonLat, left: LonLat, right: LonLat): AngleReduction {
  return call("reduce_angle", projection, at, left, right);
}

/** Hatt's method of approximate position, for up to 200 observations. */
export function hatt(
  observations: readonly Observation[],
  projection: ProjectionLike,
  trial: LonLat,
  options?: Corrections,
): Hatt {
  return call("hatt", observations, projection, trial, options);
}

/** The equidistant conic whose parallels err equally at its two limits and, the other way, between them. */
export interface EulerConic extends ConicElements {
  /** The share by which a parallel is too long. */
  scaleError(latitude: number): number;
  /** The corners of each row of sheets, from north to south. */
  sheets(layout?: SheetLayout): SheetRow[];
}

/** Euler's conic for the zone between two latitudes, as Gore solved it on the ellipsoid. */
export function eulerConic(south: number, north: number, options?: ConicOptions): EulerConic {
  const conic = call("euler_conic", south, north, options);
  const own = structuredClone(options);
  return {
    ...conic,
    scaleError: (latitude) => call("euler_error", south, north, own, latitude),
    sheets: (layout) => call("euler_sheets", south, north, own, layout),
  };
}
