// Gore's table of sheet corners, with its index map.
import { eulerConic, projection, type Earth, type LonLat, type SheetLayout } from "littrow";
import { mount } from "littrow/chart";
import { $, fill, markField, table } from "../shared/dom.js";
import { theme, themed } from "../shared/page.js";
import { parseNumber, plain } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";

const FIELDS = ["limit1", "limit2", "south", "north", "west", "east", "height", "width", "scale"] as const;
const MOST_SHEETS = 600;

const latitude = (degrees: number): string => `${plain(Math.abs(degrees), 4)}°${degrees < 0 ? "S" : degrees > 0 ? "N" : ""}`;

function readFields(): Record<(typeof FIELDS)[number], number> | undefined {
  const entries = FIELDS.map((name) => {
    const field = $<HTMLInputElement>(`gore-${name}`);
    try {
      markField(field, undefined);
      return [name, parseNumber(field.value.replaceAll(" ", ""))] as const;
    } catch (error) {
      markField(field, messageOf(error));
      return [name, NaN] as const;
    }
  });
  return entries.some(([, value]) => Number.isNaN(value))
    ? undefined
    : (Object.fromEntries(entries) as ReturnType<typeof readFields>);
}

export function startGore(): void {
  const chart = themed(
    mount($("index-map"), {
      projection: "goreIndia",
      theme: theme(),
      cooperative: true,
      label: "The index map: the sheets, numbered down each column from the north-west.",
    }),
  );
  const show = (): void => {
    const fields = readFields();
    $("gore-error").textContent = "";
    $("gore-result").hidden = true;
    if (!fields) return;
    try {
      const { limit1, limit2, south, north, west, east, height, width, scale } = fields;
      const chosen = $<HTMLSelectElement>("gore-earth").value;
      const earth = chosen === "gore" ? (projection("goreIndia").spec as { earth: Earth }).earth : (chosen as Earth);
      const unit = $<HTMLSelectElement>("gore-unit").value as SheetLayout["unit"];
      const conic = eulerConic(limit1, limit2, { lon0: (west + east) / 2, earth });
      const rows = conic.sheets({ south, north, height, width, scale, unit });
      const columns = Math.ceil((east - west) / width - 1e-9);
      if (columns < 1 || east - west > 360) throw new Error("the east edge must be east of the west edge, by at most 360°");
      if (columns * rows.length > MOST_SHEETS)
        throw new Error(`that makes ${columns * rows.length} sheets, and the index map holds at most ${MOST_SHEETS}`);
      const sheets = Array.from({ length: columns }, (_, column) =>
        rows.map((row) => ({ ...row, west: west + column * width, east: west + (column + 1) * width })),
      ).flat();
      const outline = (s: (typeof sheets)[number]): LonLat[] => [
        [s.west, s.south],
        [s.east, s.south],
        [s.east, s.north],
        [s.west, s.north],
        [s.west, s.south],
      ];
      const cells = rows.map((row) => [
        `${latitude(row.south)} to ${latitude(row.north)}`,
        ...[row.height, row.upper[1], row.upper[0], row.lower[1], row.lower[0]].map((length) => length.toFixed(3)),
      ]);
      fill(
        $("sheet-table"),
        table(
          ["Sheet", "Height", "Upper corner, north", "Upper corner, east", "Lower corner, north", "Lower corner, east"],
          cells,
        ),
      );
      const percent = (lat: number): string =>
        `${plain(100 * Math.abs(conic.scaleError(Math.max(-89.99, Math.min(89.99, lat)))), 2)}%`;
      $("gore-constants").textContent =
        `The cone's constant is ${conic.coneConstant.toFixed(6)}. Parallels are true at ${conic.trueParallels.map(latitude).join(" and ")}, ` +
        `${percent(conic.worstLatitude)} short at ${latitude(conic.worstLatitude)}, and ${percent(limit1)} and ${percent(limit2)} long at the limits. ` +
        `Corners are measured from the foot of each sheet's central meridian, in ${unit === "inch" ? "inches" : unit}, at 1:${scale.toLocaleString("en")}.`;
      $("gore-result").hidden = false;
      chart.update({
        projection: conic.spec,
        shapes: sheets.map((sheet) => ({ positions: outline(sheet) })),
        marks: sheets.map((s, index) => ({
          position: [(s.west + s.east) / 2, (s.south + s.north) / 2],
          label: String(index + 1),
          dot: false,
        })),
      });
    } catch (error) {
      $("gore-error").textContent = `No table: ${messageOf(error).replace("options.", "")}.`;
    }
  };
  $("gore-form").oninput = show;
  $("gore-print").onclick = () => print();
  show();
}
