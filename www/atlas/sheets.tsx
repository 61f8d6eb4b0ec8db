// The form that makes blank plotting sheets.
import { parsePosition, plottingSheet, type SheetOptions } from "littrow";
import { DIAGRAMS, DIAGRAM_CHOICES, type DiagramName } from "../model/diagrams.js";
import { $, download, markField, options } from "../shared/dom.js";
import { parseNumber } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";

const text = (id: string): string => $<HTMLInputElement>(`sheet-${id}`).value;

/** The sheet, unless a field is wrong. */
function sheet(): string | undefined {
  const fields = ["station", "center", "scale"];
  fields.forEach((id) => markField($(`sheet-${id}`), undefined));
  let at = "station";
  try {
    const spec = DIAGRAMS[text("diagram") as DiagramName].about(parsePosition(text(at)));
    const center = text((at = "center")).trim() ? parsePosition(text(at)) : undefined;
    const scale = parseNumber(text((at = "scale")));
    return plottingSheet(spec, {
      paper: text("paper"),
      landscape: text("way") === "landscape",
      spacing: Number(text("spacing")),
      scale,
      center,
    } as SheetOptions);
  } catch (error) {
    const message = messageOf(error).replace("options.", "the ");
    markField($(`sheet-${fields.find((id) => message.includes(id)) ?? at}`), message);
    return undefined;
  }
}

export function startSheets(): void {
  options($("sheet-diagram"), DIAGRAM_CHOICES);
  const preview = $<HTMLImageElement>("sheet-preview");
  const show = (): void => {
    const svg = sheet();
    URL.revokeObjectURL(preview.src);
    preview.hidden = $<HTMLButtonElement>("sheet-download").disabled = !svg;
    if (svg) preview.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  };
  $("sheets").oninput = show;
  $("sheet-download").onclick = () => download(`${text("diagram")} ${text("paper")}.svg`, sheet() ?? "", "image/svg+xml");
  show();
}
