/**
 * Any of the projections in OpenLayers. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/ol
 */
import { Projection, addCoordinateTransforms, addProjection, fromLonLat, get, toLonLat } from "ol/proj.js";
import { errorAt } from "./error.js";
import { metresPerUnit, nearestImage } from "./adapting.js";
import { projection } from "./projection.js";
import type { Domain, LonLat } from "./generated/shapes.js";
import type { Extent } from "./types/geometry.js";
import type { ProjectionLike } from "./types/loose.js";

/** OpenLayers keeps a transform under each of its names for longitude and latitude, and for Web Mercator. */
const GEOGRAPHIC = [
  "EPSG:4326",
  "CRS:84",
  "urn:ogc:def:crs:EPSG:6.6:4326",
  "urn:ogc:def:crs:OGC:1.3:CRS84",
  "urn:ogc:def:crs:OGC:2:84",
  "http://www.opengis.net/def/crs/OGC/1.3/CRS84",
  "http://www.opengis.net/gml/srs/epsg.xml#4326",
  "http://www.opengis.net/def/crs/EPSG/0/4326",
];
const WEB = [
  "EPSG:3857",
  "EPSG:102100",
  "EPSG:102113",
  "EPSG:900913",
  "http://www.opengis.net/def/crs/EPSG/0/3857",
  "http://www.opengis.net/gml/srs/epsg.xml#3857",
];

/** The longitudes and latitudes of the smallest cap in which a projection is drawn, for the graticule. */
function worldExtent({ sheet, unbroken }: Domain): Extent {
  const [cap] = [...sheet, ...unbroken].sort((a, b) => a.radius - b.radius);
  if (!cap) return [-180, -90, 180, 90];
  const [lon, lat] = cap.center;
  const DEGREE = Math.PI / 180;
  const width =
    cap.radius + Math.abs(lat) > 90
      ? 180
      : Math.asin(Math.min(1, Math.sin(cap.radius * DEGREE) / Math.cos(lat * DEGREE))) / DEGREE;
  // The graticule cannot run across the antimeridian, so a cap that does has every longitude.
  const [west, east] = Math.abs(lon) + width > 180 ? [-180, 180] : [lon - width, lon + width];
  return [west, Math.max(-90, lat - cap.radius), east, Math.min(90, lat + cap.radius)];
}

/** How a projection is known to OpenLayers. */
export interface RegisterOptions {
  /** The projection's code. By default a code is made from its spec. */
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
  const [unknown] = Object.keys(rest);
  if (unknown) throw errorAt("unknown-field", ["options"], `has no field "${unknown}"; use code or extent`);
  const own = projection(source);
  const [x, y] = own.forward(own.origin) ?? [0, 0];
  const reach = 2 * own.radius;
  const made = new Projection({
    code: code ?? `littrow:${JSON.stringify(own.spec)}`,
    units: "m",
    metersPerUnit: metresPerUnit(own),
    extent: extent ?? [x - reach, y - reach, x + reach, y + reach],
    worldExtent: worldExtent(own.domain()),
  });
  const forward = ([lon = NaN, lat = NaN]: number[]): number[] =>
    Math.abs(lon) <= 720 && Math.abs(lat) <= 90 ? nearestImage(own.forward, [lon, lat], own.origin) : [NaN, NaN];
  const inverse = ([east = NaN, north = NaN]: number[]): LonLat => [...own.inverseArray(Float64Array.of(east, north))] as LonLat;
  addProjection(made);
  for (const name of GEOGRAPHIC.filter(get)) addCoordinateTransforms(name, made, forward, inverse);
  for (const name of WEB.filter(get))
    addCoordinateTransforms(
      name,
      made,
      (point) => forward(toLonLat(point)),
      (point) => fromLonLat(inverse(point)),
    );
  return made;
}
