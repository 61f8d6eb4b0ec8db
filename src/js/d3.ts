/**
 * Any of the projections as a d3-geo projection. Await the `init()` of `littrow` or `littrow/core` first.
 *
 * @module littrow/d3
 */
import { geoClipAntimeridian, geoClipCircle, geoProjection, geoRotation, geoTransform } from "d3-geo";
import type { GeoProjection, GeoRawProjection, GeoStream } from "d3-geo";
import { projection } from "./projection.js";
import type { Cap } from "./generated/shapes.js";
import type { ProjectionLike } from "./types/loose.js";

const DEGREE = Math.PI / 180;

/** The margin in degrees by which the clip circle stays inside its spherical cap. */
const RIM = 0.01;

type Clip = (stream: GeoStream) => GeoStream;

/** Wraps a stream of points in radians with a rotation that works in degrees. */
function turned(turn: (at: [number, number]) => [number, number], sink: GeoStream): GeoStream {
  return geoTransform({
    point(lon, lat) {
      const at = turn([lon / DEGREE, lat / DEGREE]);
      this.stream.point(at[0] * DEGREE, at[1] * DEGREE);
    },
  }).stream(sink);
}

/**
 * Clips to a spherical cap. d3 clips about the origin only, so the cap is rotated there and back. The projection's critical
 * points lie exactly on the cap's rim, so the clip stays just inside it.
 */
function toCap({ center, radius }: Cap, lon0: number): Clip {
  const rotation = geoRotation([lon0 - center[0], -center[1]]);
  const clip = geoClipCircle((radius - RIM) * DEGREE);
  return (sink) => turned(rotation, clip(turned(rotation.invert, sink)));
}

/**
 * Returns a d3 projection clipped to the near sheet. Its scale is in pixels per earth radius, like d3's own, and its
 * `clipAngle` is measured from the projection's origin.
 *
 * ```js
 * const path = geoPath(d3Projection({ kind: "littrow", lon0: -20 }).scale(200));
 * ```
 */
export function d3Projection(source: ProjectionLike): GeoProjection {
  const own = projection(source);
  const { radius, origin } = own;
  const { sheet, unbroken, cut, gap } = own.domain();
  const [x0, y0] = own.forward(origin) ?? [0, 0];
  const edge = 179.999_999_9 - gap;
  const raw: GeoRawProjection = (lon, lat) => {
    if (Number.isNaN(lon + lat)) return [NaN, NaN];
    // Each side of the cut keeps to its own edge of the map.
    const east = Math.max(-edge, Math.min(edge, lon / DEGREE));
    const north = Math.max(-90, Math.min(90, lat / DEGREE));
    // d3 centres the map on its own origin, which must therefore have an image.
    const point = own.forward([origin[0] + east, north]) ?? (lon === 0 && lat === 0 ? [x0, y0] : null);
    return point ? [(point[0] - x0) / radius, (point[1] - y0) / radius] : [NaN, NaN];
  };
  raw.invert = (x, y) => {
    const at = Number.isFinite(x + y) ? own.inverse([x * radius + x0, y * radius + y0]) : null;
    return at ? [(at[0] - origin[0]) * DEGREE, at[1] * DEGREE] : [NaN, NaN];
  };
  const clips = [...[...sheet, ...unbroken].map((cap) => toCap(cap, origin[0])), ...(cut ? [geoClipAntimeridian] : [])];
  const joined =
    (all: Clip[]): Clip =>
    (sink) =>
      all.reduceRight((stream, clip) => clip(stream), sink);
  const made = geoProjection(raw)
    .rotate([-origin[0], 0])
    .center([0, own.forward(origin) ? origin[1] : 0])
    .preclip(joined(clips))
    .precision(0.2);
  // d3's own `clipAngle` would clip about the equator, and would replace the sheet's clips.
  let angle: number | null = null;
  function clipAngle(...given: [(number | null)?]): GeoProjection | number | null {
    if (given.length === 0) return angle;
    angle = Number(given[0]) || null;
    return made.preclip(joined(angle ? [toCap({ center: origin, radius: angle + RIM }, origin[0]), ...clips] : clips));
  }
  return Object.assign(made, { clipAngle });
}
