// How many digits of a position its region supports.
import type { FormatOptions, Located, LonLat } from "littrow";
import { NAUTICAL_MILE } from "../../text/numbers.js";
import { written } from "../plot/coordinates.js";

/** The last digit is worth at least this share of the region's half width. */
const FINEST_SHARE = 1 / 50;

/** A region's semi-minor axis in metres. A region of another shape is taken as an ellipse with its area and its reach. */
export const halfWidthOf = ({ ellipse, area, reach }: Pick<Located, "ellipse" | "area" | "reach">): number =>
  ellipse?.semiMinor ?? area / (Math.PI * reach);

/** A position with no more decimals than are of use. A grid reference keeps its usual form. */
export function positionWithin(position: LonLat, halfWidth: number, format: FormatOptions = {}): string {
  const minutes = Math.max(0, Math.min(3, Math.floor(Math.log10(NAUTICAL_MILE / (FINEST_SHARE * halfWidth))) || 0));
  const digits = ({ dm: minutes, decimal: minutes + 2, dms: Math.max(0, minutes - 2) } as Record<string, number>)[
    format.style ?? "dm"
  ];
  return written(position, format.grid ? format : { ...format, digits });
}
