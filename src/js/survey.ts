import { call } from "./engine.js";
import type { Earth, LonLat, XY } from "./types/geometry.js";
import type { Corrections, Observation } from "./types/observation.js";
import type { ProjectionLike, ProjectionSpec } from "./types/projection.js";

/** A projection fitted to an area. */
export interface Fitted {
  /** With the `k0` that balances the errors. */
  spec: ProjectionSpec;
  /** The greatest |scale − 1| in the area. */
  worstScaleError: number;
  /** The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre. */
  worstCorrection: number;
}

/** Laborde's projection fitted to an area, and its rivals. */
export interface Design extends Fitted {
  /** Tissot's limiting conic. Its elongation is 0 for a circle and 1 for a strip, which has no `semiMajor`. */
  conic: { center: LonLat; azimuth: number; elongation: number; semiMajor: number | null; semiMinor: number };
  /** It and the best transverse Mercator, Lambert and stereographic, best first. */
  ranking: (Fitted & { kind: string })[];
}

/** What a design makes least, and on what ellipsoid. */
export interface DesignOptions {
  earth?: Earth;
  /** The error of scale (`linear`, the default) or the arc-to-chord correction. */
  criterion?: "linear" | "angular";
}

/** Fits a projection to the convex hull of any GeoJSON, or of some positions. */
export function designProjection(area: { type: string } | readonly LonLat[], options?: DesignOptions): Design {
  return call("designProjection", area, options);
}

/** A geodesic and its chord on the plane. */
export interface Reduction {
  /** The true azimuth at its start. */
  azimuth: number;
  convergence: number;
  gridBearing: number;
  /** What to add to `azimuth − convergence` to get the grid bearing; exact. */
  arcToChord: number;
  /** The same by de Vanssay's curvature at one third of the way. */
  thirdPoint: number;
  distance: number;
  gridDistance: number;
  lineScale: number;
}

/** Reduces a line to the plane. */
export function reduceLine(projection: ProjectionLike, from: LonLat, to: LonLat): Reduction {
  return call("reduceLine", projection, from, to);
}

/** Reduces to the plane the angle at a position, clockwise from `left` to `right`. */
export function reduceAngle(
  projection: ProjectionLike,
  at: LonLat,
  left: LonLat,
  right: LonLat,
): { angle: number; gridAngle: number; correction: number } {
  return call("reduceAngle", projection, at, left, right);
}

/** Observations plotted on a grid about a trial point. */
export interface Hatt {
  trial: XY;
  /** Each line by its foot from the trial point, its grid bearing, its intercept, and how far one sigma moves it. */
  lines: { point: XY; bearing: number; intercept: number; sigma: number }[];
  /** Where each two lines cross. */
  cockedHat: XY[];
  /** The weighted least-squares point. */
  point: XY;
  /** The same on the earth, to use as a better trial point. */
  position: LonLat;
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

/** How a map is divided and drawn. */
export interface SheetLayout {
  /** The edges of the whole map; the conic's limits by default. */
  south?: number;
  north?: number;
  /** A sheet's size in degrees; 4 by 4 by default. */
  height?: number;
  width?: number;
  /** The denominator of the scale; a million by default. */
  scale?: number;
  /** The table's unit, by name or in metres; millimetres by default. */
  unit?: "mm" | "cm" | "m" | "inch" | number;
}

/** A row of sheets, measured from where a sheet's central meridian meets its southern edge. */
export interface SheetRow {
  south: number;
  north: number;
  /** The length of the central meridian. */
  height: number;
  /** The north-east corner: Gore's "perpendicular" and "meridian". */
  upper: XY;
  /** The south-east corner. */
  lower: XY;
}

/** The equidistant conic whose parallels err equally at its two limits and, the other way, between them. */
export interface EulerConic {
  coneConstant: number;
  /** Metres by which the apex lies beyond the pole. */
  apex: number;
  worstLatitude: number;
  trueParallels: [number, number];
  spec: ProjectionSpec;
  /** The share by which a parallel is too long. */
  scaleError(latitude: number): number;
  /** The corners of each row of sheets, from north to south. */
  sheets(layout?: SheetLayout): SheetRow[];
}

/** Euler's conic for the zone between two latitudes, as Gore solved it on the ellipsoid. */
export function eulerConic(south: number, north: number, options?: { lon0?: number; earth?: Earth }): EulerConic {
  const conic = call<Omit<EulerConic, "scaleError" | "sheets">>("eulerConic", south, north, options);
  const own = structuredClone(options);
  return {
    ...conic,
    scaleError: (latitude) => call("eulerError", south, north, own, latitude),
    sheets: (layout) => call("eulerSheets", south, north, own, layout),
  };
}
