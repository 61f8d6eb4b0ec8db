// The form that makes blank plotting sheets.
import { parsePosition, plottingSheet, type SheetOptions } from "littrow";
import { useEffect, useMemo } from "preact/hooks";
import { download } from "../devices/download.js";
import { DIAGRAMS, DIAGRAM_CHOICES, type DiagramName } from "../model/chart/diagrams.js";
import { parseNumber } from "../text/numbers.js";
import { causeOf, fieldOf, refusedOf } from "../text/sentences.js";
import { Button } from "../ui/controls.js";
import { useForm } from "../ui/form.js";

const INITIAL = {
  diagram: "littrow",
  station: "45°N 0°E",
  paper: "A4",
  way: "landscape",
  spacing: "2",
  scale: "100",
  center: "35°N 0°E",
};
const TYPED = ["station", "center", "scale"] as const;

/** Returns the sheet as SVG, or the error message of one field. */
function sheetOf(texts: typeof INITIAL): { svg?: string; faults: Partial<typeof INITIAL> } {
  let at: (typeof TYPED)[number] = "station";
  try {
    const spec = DIAGRAMS[texts.diagram as DiagramName].about(parsePosition(texts[at]));
    const center = texts[(at = "center")].trim() ? parsePosition(texts[at]) : undefined;
    const scale = parseNumber(texts[(at = "scale")]);
    const options = { paper: texts.paper, landscape: texts.way === "landscape", spacing: Number(texts.spacing), scale, center };
    return { svg: plottingSheet(spec, options as SheetOptions), faults: {} };
  } catch (error) {
    const refused = refusedOf(error);
    return { faults: { [TYPED.find((name) => name === fieldOf(refused)) ?? at]: causeOf(refused, `the ${fieldOf(refused)}`) } };
  }
}

export function Sheets() {
  const [texts, field] = useForm("sheet-", INITIAL);
  const { svg, faults } = sheetOf(texts);
  const preview = useMemo(() => svg && URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })), [svg]);
  useEffect(() => () => URL.revokeObjectURL(preview ?? ""), [preview]);
  return (
    <section class="part" id="sheets">
      <h2>Blank plotting sheets</h2>
      <div class="split">
        <div>
          <p class="prose">
            Any diagram, true to scale. Print it at actual size, and check the bar with a ruler. With the station on longitude 0°,
            one sheet serves every station: count longitudes from its meridian.
          </p>
          <div class="fields">
            {field("diagram", "Diagram", { choices: DIAGRAM_CHOICES })}
            {field("station", "Station", { fault: faults.station })}
            {field("paper", "Paper", { choices: ["A4", "A3", "Letter"].map((name) => [name, name]) })}
            {field("way", "Way up", { choices: Object.entries({ landscape: "Landscape", portrait: "Portrait" }) })}
            {field("spacing", "Spacing", { choices: ["2", "1"].map((step) => [step, `${step}°`]) })}
            {field("scale", "Millimetres to the earth's radius", { shape: "number", fault: faults.scale })}
            {field("center", "Middle of the sheet", { wide: true, placeholder: "the origin", fault: faults.center })}
          </div>
          <div class="controls">
            <Button
              id="sheet-download"
              disabled={!svg}
              onClick={() => download(`${texts.diagram} ${texts.paper}.svg`, [svg ?? ""], "image/svg+xml")}
            >
              Download SVG
            </Button>
          </div>
        </div>
        {preview && <img id="sheet-preview" alt="The plotting sheet as it will print" src={preview} />}
      </div>
    </section>
  );
}
