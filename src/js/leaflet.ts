/**
 * Any of the projections as a Leaflet CRS. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/leaflet
 */
import type * as Leaflet from "leaflet";
import { LittrowError } from "./error.js";
import { metresPerUnit, nearestImage } from "./adapting.js";
import { projection } from "./projection.js";
import type { LonLat } from "./generated/shapes.js";
import type { Projection } from "./types/projection.js";
import type { ProjectionLike } from "./types/loose.js";

/** The parts of Leaflet's circle that place it. */
interface Circle extends Pick<Leaflet.Circle, "getLatLng" | "getRadius"> {
  _map: Leaflet.Map;
  _point: Leaflet.Point;
  _radius?: number;
  _radiusY?: number;
  _project(this: Circle): void;
  _updateBounds(): void;
}

/** For each CRS made here, gives the half-width and half-height of a one-metre circle as fractions of the world's width. */
const radii = new WeakMap<object, (center: Leaflet.LatLng) => number[]>();
const adapted = new WeakSet<Circle>();

/** Returns the half-width and half-height of a one-metre circle in the projection's own unit, from Tissot's ellipse. */
function halfSizes(own: Projection, center: LonLat): number[] {
  try {
    const { semiMajor, semiMinor, azimuth } = own.factors(center).tissot;
    const [sin, cos] = [Math.sin((azimuth * Math.PI) / 180), Math.cos((azimuth * Math.PI) / 180)];
    return [Math.hypot(semiMajor * sin, semiMinor * cos), Math.hypot(semiMajor * cos, semiMinor * sin)].map(
      (size) => size / metresPerUnit(own),
    );
  } catch {
    return [0, 0];
  }
}

/**
 * Patches Leaflet's circle, which is sized as if north were up everywhere and has no hook to change that. Circles on any other
 * CRS are unaffected.
 */
function drawCirclesToScale(prototype: Circle): void {
  if (adapted.has(prototype)) return;
  adapted.add(prototype);
  const usual = prototype._project;
  prototype._project = function () {
    const { crs } = this._map.options;
    const sizes = crs && radii.get(crs)?.(this.getLatLng());
    if (!sizes) return usual.call(this);
    [this._radius, this._radiusY] = sizes.map((size) => size * this.getRadius() * crs.scale(this._map.getZoom()));
    this._point = this._map.project(this.getLatLng()).subtract(this._map.getPixelOrigin());
    this._updateBounds();
  };
}

/**
 * Returns a CRS whose zoom levels match Web Mercator's at the equator. Leaflet is passed in, as importing it needs a window.
 * Leaflet cannot take "no image", so such a point is moved towards the origin until it has one.
 *
 * ```js
 * L.map("map", { crs: crs(L, "madagascar") }).setView([-19, 47], 5);
 * ```
 */
export function crs(
  L: Pick<typeof Leaflet, "CRS" | "Transformation" | "point" | "latLng" | "bounds"> & Partial<Pick<typeof Leaflet, "Circle">>,
  source: ProjectionLike,
): Leaflet.CRS {
  if (!L?.CRS) throw new LittrowError("wrong-type", "the first argument must be Leaflet itself, as in crs(L, spec)");
  const own = projection(source);
  const middle = own.forward(own.origin) ?? [0, 0];
  const half = Math.PI * own.radius;
  const plane: Leaflet.Projection = {
    project: ({ lng, lat }) => L.point(nearestImage(own.forward, [lng, lat], own.origin)),
    unproject(point) {
      const { x, y } = L.point(point);
      const [lng, lat] = nearestImage(own.inverse, [x, y], middle);
      return L.latLng(lat, lng);
    },
    bounds: L.bounds([middle[0] - half, middle[1] - half], [middle[0] + half, middle[1] + half]),
  };
  const unit = 0.5 / half;
  const transformation = new L.Transformation(unit, 0.5 - unit * middle[0], -unit, 0.5 + unit * middle[1]);
  const made = {
    ...L.CRS.Earth,
    code: `littrow:${own.spec.kind}`,
    projection: plane,
    transformation,
    wrapLng: undefined,
    infinite: true,
  };
  radii.set(made, ({ lng, lat }) => halfSizes(own, [lng, lat]).map((size) => size * unit));
  if (L.Circle) drawCirclesToScale(L.Circle.prototype as unknown as Circle);
  return made;
}
