/**
 * Any of the projections in OpenLayers. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/ol
 */
import { Projection, addCoordinateTransforms, addProjection, fromLonLat, toLonLat } from "ol/proj.js";
import { LittrowError } from "./error.js";
import { nearestImage } from "./nearest.js";
import { projection } from "./projection.js";
import type { LonLat } from "./generated/shapes.js";
import type { Extent } from "./types/geometry.js";
import type { ProjectionLike } from "./types/loose.js";

const MEAN_RADIUS = 6_371_008.8;

/** How a projection is known to OpenLayers. */
export interface RegisterOptions {
  /** Its code; one is made from its spec by default. */
  code?: string;
  /** The extent that fills zoom level 0; two radii each way from the origin by default. */
  extent?: Extent;
}

/**
 * Registers a projection, with transforms to and from EPSG:4326 and EPSG:3857. A position with no image is moved
 * towards the origin until it has one, and a point that shows no position becomes NaN.
 *
 * ```js
 * new View({ projection: register("madagascar"), center: [400000, 800000], zoom: 4 });
 * ```
 */
export function register(source: ProjectionLike, options: RegisterOptions = {}): Projection {
  const { code, extent, ...rest } = { ...options };
  const [stray] = Object.keys(rest);
  if (stray) throw new LittrowError("unknown-field", `options has no field "${stray}"; use code or extent`);
  const own = projection(source);
  const [x, y] = own.forward(own.origin) ?? [0, 0];
  const reach = 2 * own.radius;
  const made = new Projection({
    code: code ?? `littrow:${JSON.stringify(own.spec)}`,
    units: "m",
    metersPerUnit: own.radius === 1 ? MEAN_RADIUS : ("unit" in own.spec && own.spec.unit) || 1,
    extent: extent ?? [x - reach, y - reach, x + reach, y + reach],
  });
  const forward = ([lon = NaN, lat = NaN]: number[]): number[] =>
    Math.abs(lon) <= 720 && Math.abs(lat) <= 90 ? nearestImage(own.forward, [lon, lat], own.origin) : [NaN, NaN];
  const inverse = ([east = NaN, north = NaN]: number[]): LonLat => [...own.inverseArray(Float64Array.of(east, north))] as LonLat;
  addProjection(made);
  addCoordinateTransforms("EPSG:4326", made, forward, inverse);
  addCoordinateTransforms(
    "EPSG:3857",
    made,
    (point) => forward(toLonLat(point)),
    (point) => fromLonLat(inverse(point)),
  );
  return made;
}
