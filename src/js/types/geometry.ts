// GeoJSON, and names for the tuples that the shapes use.
import type { LonLat, Triple } from "../generated/shapes.js";

/** A rectangle of a projection's plane: left, bottom, right and top. */
export type Extent = [number, number, number, number];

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

/** The rows of a matrix that maps the column (x, y, 1) of the old plane to (wx′, wy′, w) of the new. */
export type Matrix = [Triple, Triple, Triple];
