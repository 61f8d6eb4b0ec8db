// The form of Gore's sheet table.
import type { SheetLayout } from "littrow";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { useChart } from "../site/chart.js";
import { parseNumber } from "../text/numbers.js";
import { causeOf, messageOf, refusedOf } from "../text/sentences.js";
import { Button, Table } from "../ui/controls.js";
import { useForm } from "../ui/form.js";
import { EARTHS } from "./earths.js";
import { goreTable, type Figures, type GoreTable } from "./gore-table.js";

const LABELS: Record<keyof Figures, string> = {
  limit1: "Southern limit (°)",
  limit2: "Northern limit (°)",
  south: "Map, south edge (°)",
  north: "Map, north edge (°)",
  west: "Map, west edge (°)",
  east: "Map, east edge (°)",
  height: "Sheet height (°)",
  width: "Sheet width (°)",
  scale: "Scale, 1 to",
};
const NAMES = Object.keys(LABELS) as (keyof Figures)[];
const INDIA = {
  limit1: "8",
  limit2: "40",
  south: "4",
  north: "40",
  west: "60",
  east: "104",
  height: "4",
  width: "4",
  scale: "1000000",
  unit: "inch",
  earth: "gore",
};
const HEAD = ["Sheet", "Height", "Upper corner, north", "Upper corner, east", "Lower corner, north", "Lower corner, east"];

function tableOf(texts: typeof INDIA): { table?: GoreTable; failure?: string; faults: Partial<typeof LABELS> } {
  const [figures, faults] = [{} as Figures, {} as Partial<typeof LABELS>];
  for (const name of NAMES) {
    try {
      figures[name] = parseNumber(texts[name].replaceAll(" ", ""));
    } catch (error) {
      faults[name] = messageOf(error);
    }
  }
  try {
    return Object.keys(faults).length > 0
      ? { faults }
      : { faults, table: goreTable(figures, texts.earth, texts.unit as SheetLayout["unit"]) };
  } catch (error) {
    return { faults, failure: `No table: ${causeOf(refusedOf(error))}.` };
  }
}

export function Gore() {
  const [texts, field] = useForm("gore-", INDIA);
  const { table, failure, faults } = useMemo(() => tableOf(texts), [texts]);
  const label = "The index map: the sheets, numbered down each column from the north-west.";
  const [frame, chart] = useChart({ projection: "goreIndia", cooperative: true, label });
  useLayoutEffect(() => void (table && chart().update(table.map)), [table]);
  return (
    <section class="part">
      <h2>Gore's sheet table</h2>
      <div id="gore-form" class="screen">
        <p class="prose">
          Euler's conic errs equally at its two limits and between them. These are Gore's figures for India; south and west are
          negative.
        </p>
        <div class="fields">
          {NAMES.map((name) => field(name, LABELS[name], { fault: faults[name] }))}
          {field("unit", "Unit", { choices: Object.entries({ inch: "Inches", mm: "Millimetres", cm: "Centimetres" }) })}
          {field("earth", "Ellipsoid", { choices: [["gore", "Gore's Everest"], ...EARTHS] })}
        </div>
        <p id="gore-error" class="error" role="status">
          {failure}
        </p>
      </div>
      <div class="split" id="gore-result" hidden={!table}>
        <div>
          <p class="prose" id="gore-constants">
            {table?.constants}
          </p>
          <div id="sheet-table" class="scroll" tabIndex={0} role="group" aria-label="Sheet corners">
            <Table head={HEAD} rows={table?.rows ?? []} />
          </div>
          <p class="screen">
            <Button id="gore-print" onClick={() => print()}>
              Print the table and index map
            </Button>
          </p>
        </div>
        <div class="frame" id="index-map" ref={frame} />
      </div>
    </section>
  );
}
