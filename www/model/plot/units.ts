// Lengths, areas and speeds in the plot's own units.
import { NAUTICAL_MILE, area, figures, miles } from "../../text/numbers.js";
import type { View } from "./plot.js";

const MILE = 1609.344;

/** The metres in each unit that a distance may be typed in. */
export const LENGTHS = { nm: NAUTICAL_MILE, km: 1000, mi: MILE, m: 1 };

export interface Units {
  title: string;
  /** The unit of a distance that is typed with none. */
  bare: keyof typeof LENGTHS;
  length(metres: number): string;
  area(squareMetres: number): string;
  speed(metresPerSecond: number): string;
}

const hourly = (metres: number, unit: string) => (speed: number) => `${((speed * 3600) / metres).toFixed(1)}\u00a0${unit}`;

export const UNITS = {
  nautical: {
    title: "Nautical",
    bare: "nm",
    length: miles,
    area: (size) => (size < 1e6 ? area(size) : figures(size / NAUTICAL_MILE ** 2, "square NM")),
    speed: hourly(NAUTICAL_MILE, "kn"),
  },
  metric: {
    title: "Metric",
    bare: "km",
    length: (metres) => (metres < 1000 ? figures(metres, "m") : figures(metres / 1000, "km")),
    area,
    speed: hourly(1000, "km/h"),
  },
  miles: {
    title: "Miles",
    bare: "mi",
    length: (metres) => (metres < MILE / 4 ? figures(metres / 0.9144, "yd") : figures(metres / MILE, "mi")),
    area: (size) => (size < MILE ** 2 ? figures((640 * size) / MILE ** 2, "acres") : figures(size / MILE ** 2, "square miles")),
    speed: hourly(MILE, "mph"),
  },
} satisfies Record<string, Units>;

export const unitsName = ({ units = "" }: View): keyof typeof UNITS =>
  Object.hasOwn(UNITS, units) ? (units as keyof typeof UNITS) : "nautical";

export const unitsOf = (view: View): Units => UNITS[unitsName(view)];

/**
 * Returns the unit of a row's distances that are typed with none. The row stores it, so that changing the plot's units moves
 * nothing.
 */
export function bareUnit(unit = ""): keyof typeof LENGTHS {
  return Object.hasOwn(LENGTHS, unit) ? (unit as keyof typeof LENGTHS) : "nm";
}

export const unitName = (unit?: string): string => bareUnit(unit).replace("nm", "NM");
