import type { Earth, LonLat, MatrixLike, XY } from "./geometry.js";

/** What every survey projection takes. */
export interface Grid {
  lon0?: number;
  lat0?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** WGS84 by default. */
  earth?: Earth;
}

/** A grid that one of the papers works out. */
export type Preset = "madagascar" | "italyWestCoast" | "goreIndia";

/** Names a projection. Diagrams are on the unit sphere. */
export type ProjectionSpec =
  | { kind: "littrow" | "invertedLittrow" | "nomogram" | "gougenheimPolyconic"; lon0?: number }
  | { kind: "exponent2"; lon0?: number; through?: [LonLat, LonLat] }
  | { kind: "transverse"; lon0?: number; lat0?: number }
  | { kind: "lecoq" | "invertedLecoq" | "radial" | "radialTangent"; station: LonLat }
  | (Grid & { kind: "mercator" | "cassini" | "transverseMercator" | "gaussSchreiber" | "stereographic" })
  | (Grid & { kind: "roussilhe"; t3?: number; t4?: number })
  | (Grid & { kind: "lambertConic" | "equidistantConic"; lat1?: number; lat2?: number })
  | (Grid & { kind: "laborde" | "tissot"; azimuth?: number; elongation?: number })
  | { kind: "projective"; base: ProjectionLike; matrix: MatrixLike }
  | { kind: Preset };

/** A projection, its spec, a PROJ string, or the name of a kind or a preset. */
export type ProjectionLike = Projection | ProjectionSpec | string;

/** Which of the two positions that share a point of a diagram is meant. */
export interface InverseOptions {
  /** `near`, the hemisphere about the origin, by default. */
  sheet?: "near" | "far";
}

/** The scales and angles of a projection at a point. */
export interface Factors {
  meridianScale: number;
  parallelScale: number;
  areaScale: number;
  /** The most by which any angle is altered, in degrees. */
  angularDistortion: number;
  /** Degrees clockwise from true north to the y axis. */
  convergence: number;
  /** The image of a small circle of unit radius; its azimuth is from the y axis. */
  tissot: { semiMajor: number; semiMinor: number; azimuth: number };
}

/** The part of the sphere within `radius` degrees of a centre. */
export interface Cap {
  center: LonLat;
  radius: number;
}

/** Where a projection can be drawn. */
export interface Domain {
  /** The near sheet is what these caps share; with none, it is the whole earth. */
  sheet: Cap[];
  /** Within these as well, the image is finite and in one piece. */
  unbroken: Cap[];
  /** Whether the image is cut along the meridian opposite the origin. */
  cut: boolean;
  /** The degrees of longitude on each side of the cut that have no image. */
  gap: number;
}

/** A map between the earth and a plane. Its functions need no `this`, and it never has to be freed. */
export interface Projection {
  /** Its spec, with a PROJ string or a preset spelt out. */
  readonly spec: ProjectionSpec;
  /** The point that it is built about. */
  readonly origin: LonLat;
  /** The earth's equatorial radius in its unit: 1 for a diagram. */
  readonly radius: number;
  /** The image of a position, or null where it has none. */
  forward(position: Readonly<LonLat>): XY | null;
  /** The position that a point shows, or null where there is none. */
  inverse(point: Readonly<XY>, options?: InverseOptions): LonLat | null;
  /** Interleaved longitudes and latitudes to interleaved x and y, with NaN pairs for null. `out` may be the input. */
  forwardArray(positions: Float64Array, out?: Float64Array): Float64Array;
  /** The reverse of `forwardArray`. */
  inverseArray(points: Float64Array, out?: Float64Array, options?: InverseOptions): Float64Array;
  /** The distortion at a position. It throws `no-image` where there is no image or the scale is infinite. */
  factors(position: Readonly<LonLat>): Factors;
  /** Where it is one to one and unbroken. */
  domain(): Domain;
  /** Its PROJ string, or null if PROJ has no such projection. */
  toProjString(): string | null;
}
