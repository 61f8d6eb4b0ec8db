// An area as it is typed, and the projection that fits it.
import { designProjection, parsePosition, type Design, type DesignOptions, type LonLat } from "littrow";
import { messageOf } from "../text/sentences.js";

/** The lines of any GeoJSON, to draw. */
function linesOf(value: unknown): LonLat[][] {
  if (!Array.isArray(value)) {
    const { features, geometry, geometries, coordinates } = (value ?? {}) as Record<string, unknown>;
    const inner = features ?? geometry ?? geometries ?? coordinates;
    return inner ? linesOf(inner) : [];
  }
  if (typeof value[0] === "number") return [[value as LonLat]];
  return Array.isArray(value[0]) && typeof value[0][0] === "number" ? [value as LonLat[]] : value.flatMap(linesOf);
}

function readArea(typed: string): { type: string; coordinates?: LonLat[] } {
  const text = typed.trim();
  if (/^[[{]/.test(text)) return JSON.parse(text) as { type: string };
  const positions = text.split("\n").flatMap((line, index) => {
    try {
      return line.trim() ? [parsePosition(line)] : [];
    } catch (error) {
      throw new Error(`line ${index + 1}: ${messageOf(error)}`, { cause: error });
    }
  });
  return { type: "LineString", coordinates: [...positions, ...positions.slice(0, 1)] };
}

export interface Fitting {
  /** The area's outline, thinned for drawing. */
  lines: LonLat[][];
  design?: Design;
  fault?: string;
}

/** Parses an area and fits a projection to it. With no options the area is only parsed. */
export function fitted(typed: string, options?: DesignOptions): Fitting {
  let lines: LonLat[][] = [];
  try {
    const source = readArea(typed);
    const all = linesOf(source);
    const every = Math.ceil(all.flat().length / 4000);
    lines = all.slice(0, 500).map((line) => line.filter((_, index) => index % every === 0));
    return { lines, design: options && designProjection(source, options) };
  } catch (error) {
    return { lines, fault: messageOf(error) };
  }
}
