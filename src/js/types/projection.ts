import type {
  Domain,
  Factors,
  GridSpec,
  InverseOptions,
  LonLat,
  ProjectionFacts,
  ProjectionSpec,
  XY,
} from "../generated/shapes.js";

/** What every survey projection takes. */
export type Grid = GridSpec;

/** A grid that one of the papers works out. */
export type Preset = Extract<ProjectionSpec["kind"], "madagascar" | "italyWestCoast" | "goreIndia">;

/** A map between the earth and a plane. Its functions need no `this`, and it never has to be freed. */
export interface Projection extends Readonly<ProjectionFacts> {
  /** Returns the image of a position, or null where it has none. */
  forward(position: Readonly<LonLat>): XY | null;
  /** Returns the position that a point of the plane shows, or null where there is none. */
  inverse(point: Readonly<XY>, options?: InverseOptions): LonLat | null;
  /** Projects interleaved longitudes and latitudes to interleaved x and y, with NaN pairs for null. `out` may be the input. */
  forwardArray(positions: Float64Array, out?: Float64Array): Float64Array;
  /** Converts interleaved x and y to interleaved longitudes and latitudes: the inverse of `forwardArray`. */
  inverseArray(points: Float64Array, out?: Float64Array, options?: InverseOptions): Float64Array;
  /** Returns the distortion at a position. It throws `no-image` where there is no image or the scale is infinite. */
  factors(position: Readonly<LonLat>): Factors;
  /** Returns the region in which the projection is one to one and continuous. */
  domain(): Domain;
  /** Returns the projection's PROJ string, or null if PROJ has no such projection. */
  toProjString(): string | null;
}
