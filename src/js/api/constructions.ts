// Sections are those of Gougenheim, "On the plane representation of the spherical sub-tended angle".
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
  /** The point of the auxiliary sphere that corresponds to a position. */
  forward(position: LonLat): LonLat;
}

/** The auxiliary sphere and small circle of an angle, or of a bearing taken aboard (§2). */
export function auxiliarySphere(observation: Observation): AuxiliarySphere {
  const sphere = call("auxiliary_sphere", observation);
  const own = structuredClone(observation);
  return { ...sphere, forward: (position) => call("auxiliary_point", own, position) };
}

/** An inversion followed by a reflection. */
export interface OriginChange extends Inversion {
  /** A point of the first diagram, on the second. */
  forward(point: XY): XY | null;
}

/** What carries one diagram's grid to that of another origin on the same axis (§4, §5). */
export function changeOrigin(from: ProjectionLike, to: ProjectionLike): OriginChange {
  return {
    ...call("change_origin", from, to),
    forward: (point) => call("changed_point", from, to, point),
  };
}

/** The broken line of a bearing taken aboard (§6). */
export function brokenLine(observation: Observation): BrokenLine {
  return call("broken_line", observation);
}

/** A point of a transverse or Littrow diagram as the meeting of two circles; a circle is null where it is an axis (§9). */
export function gridPoint(diagram: ProjectionLike, position: LonLat): GridPoint {
  return call("grid_point", diagram, position);
}

/** Where a position line crosses some parallels and meridians, to carry to a paper chart (§10). */
export function locusTable(observation: Observation, options: LocusTableOptions): LocusPoint[] {
  return call("locus_table", observation, options);
}

/** The best diagram for bearings of a station taken about these positions, with the spread of its scale there (§10). */
export function recommendDiagram(station: LonLat, area: readonly LonLat[] = []): Recommendation {
  return call("recommend_diagram", station, area);
}

/** The curves of any projection's plane on which it has this scale. */
export function equalScale(projection: ProjectionLike, scale: number, options?: EqualScaleOptions): XY[][] {
  return call("equal_scale", projection, scale, options);
}

/** A blank plotting sheet as true-to-scale SVG, with a bar to check the print. */
export function plottingSheet(projection: ProjectionLike, options?: SheetOptions): string {
  return call("plotting_sheet", projection, options);
}
