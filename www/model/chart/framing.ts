// How a diagram is framed about a fix, or why it cannot be.
import { projection, travel, type Extent, type LonLat, type ProjectionSpec, type XY } from "littrow";

/** How many times longer one way than the other a small circle may be drawn, before the diagram says nothing useful. */
const SQUEEZED = 12;

/** How many times farther out than the fix, or than the earth's radius, a station may be and still be framed. */
const FAR = 3;

/** The degrees that the stations and the fix span, under which chart and diagram look alike: about 50 miles. */
const ALIKE = 0.8;

export interface Framing {
  extent?: Extent;
  /** Why the fix cannot be shown. */
  reason?: string;
  isUpsideDown?: boolean;
}

export function framing(spec: ProjectionSpec, fix: LonLat, reach: number, stations: LonLat[]): Framing {
  const diagram = projection(spec);
  // A position of the far sheet has an image too, but what is drawn there is its twin.
  const image = (at: LonLat): XY | undefined => {
    const point = diagram.forward(at);
    const back = point && diagram.inverse(point);
    return back && Math.abs(back[1] - at[1]) < 1e-4 && Math.cos(((back[0] - at[0]) * Math.PI) / 180) > 0.9999 ? point : undefined;
  };
  const images = (metres: number): (XY | undefined)[] => around(fix, metres).map(image);
  const [center, [north, east]] = [image(fix), images(10)];
  if (!center || !north || !east) return { reason: "the fix is on the half of the earth that it does not show" };
  const [a, b, c, d] = [east[0] - center[0], east[1] - center[1], north[0] - center[0], north[1] - center[1]];
  if (a * a + b * b + c * c + d * d > SQUEEZED * Math.abs(a * d - b * c))
    return { reason: "it squeezes the fix's surroundings almost into a line" };
  const limit = FAR * Math.max(1, Math.hypot(...center));
  const points = [...stations.map(image), ...images(reach)].filter((point) => point && Math.hypot(...point) < limit) as XY[];
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const values = [center, ...points].map((point) => point[axis] ?? 0);
    return [Math.min(...values), Math.max(...values)];
  }) as [XY, XY];
  const margin = 0.18 * Math.max(right - left, top - bottom, 1e-6);
  const extent: Extent = [left - margin, bottom - margin, right + margin, top + margin];
  return {
    extent:
      spec.kind === "transverse"
        ? towardPole(extent, spec.lat0 ?? 0, diagram.forward([0, 90 * Math.sign(spec.lat0 || 1)]))
        : extent,
    isUpsideDown: d < -Math.abs(c),
  };
}

/** The width in radii from which a plot is framed with the pole. */
const OCEAN_WIDE = 0.5;

/**
 * Widens the frame of a large plot to the pole, where a bearing's arc ends, so that the arc is seen to be a circle. It widens
 * less as the origin nears the equator and the pole recedes, so that the frame moves smoothly while the grid bends.
 */
function towardPole([left, bottom, right, top]: Extent, origin: number, pole: XY | null): Extent {
  const width = right - left;
  if (!pole || width < OCEAN_WIDE) return [left, bottom, right, top];
  const most = width * Math.min(1, Math.abs(origin) / 45);
  const beyond = (gap: number): number => Math.max(0, Math.min(most, gap + 0.1 * width));
  return [left, bottom - beyond(bottom - pole[1]), right, top + beyond(pole[1] - top)];
}

/** In degrees, and good only for ordering and for near positions. */
export const roughlyApart = ([lon0, lat0]: LonLat, [lon, lat]: LonLat): number =>
  Math.hypot((((lon - lon0 + 540) % 360) - 180) * Math.cos((lat * Math.PI) / 180), lat - lat0);

export const looksAlike = (positions: readonly LonLat[]): boolean =>
  positions.every((at) => roughlyApart(positions[0] ?? at, at) < ALIKE);

/** Four positions so many metres from one. */
export const around = (position: LonLat, metres: number): LonLat[] =>
  [0, 90, 180, 270].map((azimuth) => travel(position, azimuth, metres));
