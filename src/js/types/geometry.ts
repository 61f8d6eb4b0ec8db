/** Longitude and then latitude, in degrees, as in GeoJSON. */
export type LonLat = [number, number];

/** A point of a projection's plane: x east and y north. */
export type XY = [number, number];

/** A rectangle of a projection's plane: left, bottom, right and top. */
export type Extent = [number, number, number, number];

/** An ellipsoid by name, or by its equatorial radius and reciprocal flattening (absent or 0 for a sphere). */
export type Earth =
  | "WGS84"
  | "GRS80"
  | "intl"
  | "sphere"
  | "WGS72"
  | "airy"
  | "bessel"
  | "clrk66"
  | "clrk80"
  | "clrk80ign"
  | "evrst30"
  | "krass"
  | { a: number; rf?: number };

/** A GeoJSON feature. */
export interface Feature<Geometry, Properties> {
  type: "Feature";
  geometry: Geometry;
  properties: Properties;
}

/** GeoJSON lines, cut at the antimeridian. */
export interface MultiLineString {
  type: "MultiLineString";
  coordinates: LonLat[][];
}

/** GeoJSON polygons, cut at the antimeridian and wound as RFC 7946 asks. */
export interface MultiPolygon {
  type: "MultiPolygon";
  coordinates: LonLat[][][];
}

/** A circle of the plane. */
export interface Circle {
  center: XY;
  radius: number;
}

/** A conic, by its equation and its elements. A parabola has no centre or axes. */
export interface Conic {
  kind: "circle" | "ellipse" | "parabola" | "hyperbola";
  /** A to F of Ax² + Bxy + Cy² + Dx + Ey + F = 0. */
  coefficients: [number, number, number, number, number, number];
  center: XY | null;
  semiMajor: number | null;
  semiMinor: number | null;
  /** The bearing of its major, transverse or only axis, 0° to 180°. */
  azimuth: number;
}

/** Three numbers: a row of a matrix, or the homogeneous point (wx, wy, w). */
export type Triple = [number, number, number];

/** The rows of a matrix that maps the column (x, y, 1) of the old plane to (wx′, wy′, w) of the new. */
export type Matrix = [Triple, Triple, Triple];

/** A {@link Matrix}, or its nine numbers row by row. */
export type MatrixLike = readonly (readonly number[])[] | readonly number[];

/** An exact curve on a diagram. Angles are degrees clockwise from the y axis. */
export type Figure =
  | { type: "ray"; origin: XY; bearing: number }
  /** Clockwise from `start` to `end`, as seen from its centre. */
  | { type: "arc"; center: XY; radius: number; start: number; end: number }
  | { type: "segment"; from: XY; to: XY }
  /** The line through two points, less the piece between them. */
  | { type: "rays"; from: XY; to: XY }
  /** The points (1 − t)² c₀ + 2t(1 − t) c₁ + t² c₂ of the homogeneous `control`, for t from 0 to 1. */
  | { type: "conic"; conic: Conic; control: [Triple, Triple, Triple] };
