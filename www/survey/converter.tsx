// Converts pasted coordinates both ways.
import { formatPosition, parsePosition, type Projection, type XY } from "littrow";
import { typedProjection } from "../model/specs.js";
import { $, markField } from "../shared/dom.js";
import { parseNumber } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";

const box = (id: string): HTMLTextAreaElement => $(id);

function toGrid(grid: Projection, line: string): string {
  const point = grid.forward(parsePosition(line));
  if (!point) throw new Error("it has no image on this projection");
  return point.map((value) => value.toFixed(grid.radius === 1 ? 10 : 3)).join("\t");
}

function toPosition(grid: Projection, line: string): string {
  const loose = line.trim().split(/\s*[;\t]\s*|,?\s+/);
  const parts = loose.length === 1 && /\..*,.*\./.test(line) ? line.split(",") : loose;
  if (parts.length !== 2) throw new Error("write an easting and a northing, parted by a space or a tab");
  const position = grid.inverse(parts.map((part) => parseNumber(part)) as XY);
  if (!position) throw new Error("no position has these coordinates");
  return formatPosition(position, { style: "dms", digits: 5 });
}

/** The box that was last typed in, from which the other is filled. */
let source: "geographic" | "grid" = "geographic";

function convert(): void {
  const target = source === "grid" ? "geographic" : "grid";
  let grid: Projection;
  try {
    grid = typedProjection(box("convert-spec").value);
  } catch (error) {
    box(target).value = "";
    return markField(box("convert-spec"), messageOf(error));
  }
  const faults: string[] = [];
  const converted = box(source)
    .value.split("\n")
    .map((line, index) => {
      try {
        return line.trim() && (source === "grid" ? toPosition : toGrid)(grid, line);
      } catch (error) {
        faults.push(`Line ${index + 1}: ${messageOf(error)}`);
        return "?";
      }
    });
  box(target).value = converted.join("\n");
  markField(
    box(source),
    faults.slice(0, 5).join(". ") + (faults.length > 5 ? `. ${faults.length - 5} more lines are marked with ?` : ""),
  );
  for (const id of [target, "convert-spec"]) markField(box(id), undefined);
}

export function convertWith(spec: string): void {
  box("convert-spec").value = spec;
  convert();
  box("geographic").focus();
}

export function startConverter(): void {
  for (const id of ["geographic", "grid"] as const) {
    box(id).oninput = () => {
      source = id;
      convert();
    };
  }
  box("convert-spec").oninput = convert;
  convert();
}
