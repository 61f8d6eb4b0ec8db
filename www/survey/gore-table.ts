// Gore's table of sheet corners, its constants in words, and its index map.
import { eulerConic, projection, type Earth, type SheetLayout, type SheetRow } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { grouped, plain } from "../text/numbers.js";

export type Figures = Record<"limit1" | "limit2" | "south" | "north" | "west" | "east" | "height" | "width" | "scale", number>;

export interface GoreTable {
  rows: string[][];
  constants: string;
  map: ChartOptions;
}

const MOST_SHEETS = 600;

const latitude = (degrees: number): string => `${plain(Math.abs(degrees), 4)}°${degrees < 0 ? "S" : degrees > 0 ? "N" : ""}`;

function indexMap(rows: SheetRow[], { west: edge, east: end, width }: Figures): ChartOptions {
  const columns = Math.ceil((end - edge) / width - 1e-9);
  if (columns < 1 || end - edge > 360) throw new Error("the east edge must be east of the west edge, by at most 360°");
  if (columns * rows.length > MOST_SHEETS)
    throw new Error(`that makes ${columns * rows.length} sheets, and the index map holds at most ${MOST_SHEETS}`);
  const sheets = Array.from({ length: columns }, (_, column) =>
    rows.map((row) => ({ ...row, west: edge + column * width, east: edge + (column + 1) * width })),
  ).flat();
  return {
    shapes: sheets.map(({ west, south, east, north }) => ({
      positions: [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    })),
    marks: sheets.map(({ west, south, east, north }, index) => ({
      position: [(west + east) / 2, (south + north) / 2],
      label: String(index + 1),
      dot: false,
    })),
  };
}

export function goreTable(figures: Figures, ellipsoid: string, unit: SheetLayout["unit"]): GoreTable {
  const { limit1, limit2, south, north, west, east, height, width, scale } = figures;
  const earth = ellipsoid === "gore" ? (projection("goreIndia").spec as { earth: Earth }).earth : (ellipsoid as Earth);
  const conic = eulerConic(limit1, limit2, { lon0: (west + east) / 2, earth });
  const rows = conic.sheets({ south, north, height, width, scale, unit });
  const percent = (lat: number): string =>
    `${plain(100 * Math.abs(conic.scaleError(Math.max(-89.99, Math.min(89.99, lat)))), 2)}%`;
  return {
    map: { ...indexMap(rows, figures), projection: conic.spec },
    rows: rows.map((row) => [
      `${latitude(row.south)} to ${latitude(row.north)}`,
      ...[row.height, row.upper[1], row.upper[0], row.lower[1], row.lower[0]].map((length) => length.toFixed(3)),
    ]),
    constants:
      `The cone's constant is ${conic.coneConstant.toFixed(6)}. Parallels are true at ${conic.trueParallels.map(latitude).join(" and ")}, ` +
      `${percent(conic.worstLatitude)} short at ${latitude(conic.worstLatitude)}, and ${percent(limit1)} and ${percent(limit2)} long at the limits. ` +
      `Corners are measured from the foot of each sheet's central meridian, in ${unit === "inch" ? "inches" : unit}, at 1:${grouped(scale)}.`,
  };
}
