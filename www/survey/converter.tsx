// Converts pasted coordinates both ways.
import { computed, signal } from "@preact/signals";
import { formatPosition, parsePosition, type Projection, type XY } from "littrow";
import { typedProjection } from "../model/chart/specs.js";
import { focusOn } from "../state/screen.js";
import { parseNumber } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";
import { Field } from "../ui/field.js";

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

type Side = "geographic" | "grid";

const spec = signal("italyWestCoast");

/** The box that was last typed in, from which the other is filled. */
const typed = signal<{ side: Side; text: string }>({ side: "geographic", text: "43°50′29.68″N 7°30′38.27″E" });

const converted = computed((): { text: string; fault?: string; specFault?: string } => {
  let grid: Projection;
  try {
    grid = typedProjection(spec.value);
  } catch (error) {
    return { text: "", specFault: messageOf(error) };
  }
  const faults: string[] = [];
  const lines = typed.value.text.split("\n").map((line, index) => {
    try {
      return line.trim() && (typed.value.side === "grid" ? toPosition : toGrid)(grid, line);
    } catch (error) {
      faults.push(`Line ${index + 1}: ${messageOf(error)}`);
      return "?";
    }
  });
  const more = faults.length > 5 ? `. ${faults.length - 5} more lines are marked with ?` : "";
  return { text: lines.join("\n"), fault: faults.slice(0, 5).join(". ") + more || undefined };
});

export function convertWith(chosen: string): void {
  spec.value = chosen;
  focusOn("geographic");
}

export function Converter() {
  const box = (side: Side, label: string) => {
    const { text, fault } =
      side === typed.value.side ? { ...converted.value, ...typed.value } : { ...converted.value, fault: undefined };
    return (
      <Field
        id={side}
        label={label}
        shape="lines"
        rows={5}
        value={text}
        fault={fault}
        onText={(text) => (typed.value = { side, text })}
      />
    );
  };
  return (
    <section class="part screen">
      <h2>Convert coordinates</h2>
      <p class="prose">
        Type or paste on either side, one point a line. Positions are on the projection's own ellipsoid; no datum is shifted.
      </p>
      <div class="fields">
        <Field
          id="convert-spec"
          label="PROJ string, spec, or preset (madagascar, italyWestCoast, goreIndia)"
          shape="lines"
          rows={2}
          wide
          value={spec.value}
          fault={converted.value.specFault}
          onText={(text) => (spec.value = text)}
        />
        {box("geographic", "Latitude and longitude")}
        {box("grid", "Easting and northing (m)")}
      </div>
    </section>
  );
}
