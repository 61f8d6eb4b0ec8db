// The coordinates in which the user wants the fixes, besides degrees and minutes.
import { formatPosition, type FormatOptions, type LonLat, type Notation, type ProjectionSpec } from "littrow";
import { messageOf } from "../../text/sentences.js";
import type { View } from "./plot.js";

const STYLES = ["dm", "dms", "decimal", "utm", "mgrs", "maidenhead"];

/**
 * Parses the chosen coordinates: a notation's name, or a grid's name, PROJ string or spec. Invalid text gives a fault and the
 * default format.
 */
export function readCoordinates({ coordinates = "" }: View): { format?: FormatOptions; fault?: string } {
  const text = coordinates.trim();
  if (!text) return {};
  if (STYLES.includes(text.toLowerCase())) return { format: { style: text.toLowerCase() as Notation } };
  try {
    const format = { grid: text.startsWith("{") ? (JSON.parse(text) as ProjectionSpec) : text };
    written([0, 0], format);
    return { format };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** Formats a position in the given format, or in degrees and minutes where the format's grid does not reach. */
export function written(position: LonLat, format?: FormatOptions): string {
  try {
    return formatPosition(position, format);
  } catch (error) {
    if ((error as { code?: string }).code !== "no-image") throw error;
    return formatPosition(position);
  }
}
