// Sections are those of Gougenheim, "On the plane representation of the spherical sub-tended angle".
import { call } from "./engine.js";
import type { Circle, Extent, LonLat, XY } from "./types/geometry.js";
import type { LocusOptions, Observation } from "./types/observation.js";
import type { ProjectionLike, ProjectionSpec } from "./types/projection.js";

/** The sphere on which a subtended angle is a small circle. Its equator is the great circle of the base. */
export interface AuxiliarySphere {
  /** The pole of the small circle. */
  center: LonLat;
  /** Its radius in degrees. */
  radius: number;
  /** The length of the base in degrees. */
  base: number;
  /** The point of the auxiliary sphere that corresponds to a position. */
  forward(position: LonLat): LonLat;
}

/** The auxiliary sphere and small circle of an angle, or of a bearing taken aboard (§2). */
export function auxiliarySphere(observation: Observation): AuxiliarySphere {
  const sphere = call<Omit<AuxiliarySphere, "forward">>("auxiliarySphere", observation);
  const own = structuredClone(observation);
  return { ...sphere, forward: (position) => call("auxiliaryPoint", own, position) };
}

/** An inversion followed by a reflection. */
export interface OriginChange {
  center: XY;
  /** The square of the radius of inversion. */
  power: number;
  /** The axis in which to reflect. */
  mirror: "x" | "y";
  /** A point of the first diagram, on the second. */
  forward(point: XY): XY | null;
}

/** What carries one diagram's grid to that of another origin on the same axis (§4, §5). */
export function changeOrigin(from: ProjectionLike, to: ProjectionLike): OriginChange {
  return {
    ...call<Omit<OriginChange, "forward">>("changeOrigin", from, to),
    forward: (point) => call("changedPoint", from, to, point),
  };
}

/** The line that carries a bearing from its station to the pole on one grid. */
export interface BrokenLine {
  /** Read on Littrow's graduation. */
  station: XY;
  /** Where the graduation changes. */
  corner: XY;
  /** Read on the inverted graduation. */
  pole: XY;
  /** The position that the corner stands for on both. */
  position: LonLat;
}

/** The broken line of a bearing taken aboard (§6). */
export function brokenLine(observation: Observation): BrokenLine {
  return call("brokenLine", observation);
}

/** A point of a transverse or Littrow diagram as the meeting of two circles; a circle is null where it is an axis (§9). */
export function gridPoint(
  diagram: ProjectionLike,
  position: LonLat,
): { parallel: Circle | null; meridian: Circle | null; point: XY } {
  return call("gridPoint", diagram, position);
}

/** A point of a position line. */
export interface LocusPoint {
  position: LonLat;
  /** The line's azimuth there. */
  azimuth: number;
  /** Metres to the nearest station. */
  distance: number;
}

/** Where a position line crosses some parallels and meridians, to carry to a paper chart (§10). */
export function locusTable(
  observation: Observation,
  options: LocusOptions & { latitudes?: readonly number[]; longitudes?: readonly number[] },
): LocusPoint[] {
  return call("locusTable", observation, options);
}

/** The best diagram for bearings of a station taken about these positions, with the spread of its scale there (§10). */
export function recommendDiagram(
  station: LonLat,
  area: readonly LonLat[] = [],
): { spec: ProjectionSpec; scaleRatio: number; reason: string } {
  return call("recommendDiagram", station, area);
}

/** Where and how finely curves of equal scale are sought. */
export interface EqualScaleOptions {
  /** By default three radii about a diagram's origin, or a sixth of one about a grid's. */
  extent?: Extent;
  /** Which scale, where they differ with direction; the root of the area scale by default. */
  measure?: "mean" | "meridian" | "parallel" | "greatest" | "least";
  /** Cells each way, 2 to 1,000; 200 by default. */
  cells?: number;
}

/** The curves of any projection's plane on which it has this scale. */
export function equalScale(projection: ProjectionLike, scale: number, options?: EqualScaleOptions): XY[][] {
  return call("equalScale", projection, scale, options);
}

/** The paper and scale of a plotting sheet. */
export interface SheetOptions {
  /** A4 by default. */
  paper?: "A4" | "A3" | "Letter";
  /** True by default. */
  landscape?: boolean;
  /** Degrees between grid lines; 2 by default. */
  spacing?: 1 | 2 | 5 | 10;
  /** Millimetres to the earth's radius; 100 by default. */
  scale?: number;
  /** The position in the middle; the origin by default. */
  center?: LonLat;
}

/** A blank plotting sheet as true-to-scale SVG, with a bar to check the print. */
export function plottingSheet(projection: ProjectionLike, options?: SheetOptions): string {
  return call("plottingSheet", projection, options);
}
