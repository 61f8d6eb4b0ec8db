/**
 * Any of the projections as a Leaflet CRS. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/leaflet
 */
import type * as Leaflet from "leaflet";
import { projection } from "./projection.js";
import type { XY } from "./types/geometry.js";
import type { ProjectionLike } from "./types/projection.js";

/**
 * A CRS whose zoom levels match Web Mercator's at the equator. Leaflet is passed in, since importing it needs a window.
 * Leaflet cannot take "no image", so such a point is moved towards the origin until it has one.
 *
 * ```js
 * L.map("map", { crs: crs(L, "madagascar") }).setView([-19, 47], 5);
 * ```
 */
export function crs(L: Pick<typeof Leaflet, "CRS" | "Transformation" | "point" | "latLng" | "bounds">, source: ProjectionLike): Leaflet.CRS {
  const own = projection(source);
  const middle = own.forward(own.origin) ?? [0, 0];
  const nearest = (convert: (pair: XY) => XY | null, [x, y]: XY, [homeX, homeY]: XY): XY => {
    for (let pull = 0; pull < 1; pull = pull * 2 + 1e-6) {
      const found = convert([x + (homeX - x) * pull, y + (homeY - y) * pull]);
      if (found) return found;
    }
    return convert([homeX, homeY]) ?? [0, 0];
  };
  const half = Math.PI * own.radius;
  const plane: Leaflet.Projection = {
    project: ({ lng, lat }) => L.point(nearest(own.forward, [lng, lat], own.origin)),
    unproject(point) {
      const { x, y } = L.point(point);
      const [lng, lat] = nearest(own.inverse, [x, y], middle);
      return L.latLng(lat, lng);
    },
    bounds: L.bounds([middle[0] - half, middle[1] - half], [middle[0] + half, middle[1] + half]),
  };
  const unit = 0.5 / half;
  const transformation = new L.Transformation(unit, 0.5 - unit * middle[0], -unit, 0.5 + unit * middle[1]);
  const made = { ...L.CRS.Earth, code: `littrow:${own.spec.kind}`, projection: plane, transformation, wrapLng: undefined, infinite: true };
  return made;
}
