// Quantities as the text of a field or a cell.
import { plain } from "./numbers.js";

/** A value as a count of some unit, to six decimals. A missing value has no text. */
export const inUnits = (value: number | undefined, unit = 1): string | undefined =>
  value === undefined ? undefined : plain(value / unit, 6);
