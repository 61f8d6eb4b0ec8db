/**
 * Any of the projections as a Leaflet CRS. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/leaflet
 */
import type * as Leaflet from "leaflet";
import { LittrowError } from "./error.js";
import { nearestImage } from "./nearest.js";
import { projection } from "./projection.js";
import type { ProjectionLike } from "./types/loose.js";

/**
 * A CRS whose zoom levels match Web Mercator's at the equator. Leaflet is passed in, since importing it needs a window.
 * Leaflet cannot take "no image", so such a point is moved towards the origin until it has one.
 *
 * ```js
 * L.map("map", { crs: crs(L, "madagascar") }).setView([-19, 47], 5);
 * ```
 */
export function crs(
  L: Pick<typeof Leaflet, "CRS" | "Transformation" | "point" | "latLng" | "bounds">,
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
  return made;
}
