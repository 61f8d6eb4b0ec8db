// Section numbers in this file refer to Gougenheim, "On the plane representation of the spherical sub-tended angle".
import { call } from "../engine.js";
import type {
  AuxiliaryCircle,
  BrokenLine,
  EqualScaleOptions,
  GridPoint,
  Inversion,
  LocusPoint,
  LocusTableOptions,
  LonLat,
  Observation,
  Recommendation,
  SheetOptions,
  XY,
} from "../generated/shapes.js";
import type { ProjectionLike } from "../types/loose.js";

/** The sphere on which a subtended angle is a small circle. Its equator is the great circle of the base. */
export interface AuxiliarySphere extends AuxiliaryCircle {
  /** Returns the point of the auxiliary sphere that corresponds to a position. */
  forward(position: LonLat): LonLat;
}

/** Returns the auxiliary sphere and small circle of an angle, or of a bearing taken aboard (Gougenheim, §2). */
export function auxiliarySphere(observation: Observation): AuxiliarySphere {
  const sphere = call("auxiliary_sphere", observation);
  const own = structuredClone(observation);
  return { ...sphere, forward: (position) => call("auxiliary_point", own, position) };
}

/** An inversion followed by a reflection. */
export interface OriginChange extends Inversion {
  /** Maps a point of the first diagram to the second. */
  forward(point: XY): XY | null;
}

/** Returns the transformation from one diagram's grid to that of another origin on the same axis (Gougenheim, §4 and §5). */
export function changeOrigin(from: ProjectionLike, to: ProjectionLike): OriginChange {
  return {
    ...call("change_origin", from, to),
    forward: (point) => call("changed_point", from, to, point),
  };
}

/** Returns the broken-line construction of a bearing taken aboard (Gougenheim, §6). */
export function brokenLine(observation: Observation): BrokenLine {
  return call("broken_line", observation);
}

/**
 * Constructs a point of a transverse or Littrow diagram as the intersection of two circles (Gougenheim, §9). A circle is null
 * where it degenerates to an axis.
 */
export function gridPoint(diagram: ProjectionLike, position: LonLat): GridPoint {
  return call("grid_point", diagram, position);
}

/** Lists where a position line crosses some parallels and meridians, for transfer to a paper chart (Gougenheim, §10). */
export function locusTable(observation: Observation, options: LocusTableOptions): LocusPoint[] {
  return call("locus_table", observation, options);
}

/**
 * Returns the best diagram for bearings of a station taken near the positions in `area`, with the spread of the diagram's scale
 * there (Gougenheim, §10).
 */
export function recommendDiagram(station: LonLat, area: readonly LonLat[] = []): Recommendation {
  return call("recommend_diagram", station, area);
}

/** Returns the curves in a projection's plane along which the projection has the given scale. */
export function equalScale(projection: ProjectionLike, scale: number, options?: EqualScaleOptions): XY[][] {
  return call("equal_scale", projection, scale, options);
}

/** Returns a blank plotting sheet as true-to-scale SVG, with a scale bar for checking the print. */
export function plottingSheet(projection: ProjectionLike, options?: SheetOptions): string {
  return call("plotting_sheet", projection, options);
}
