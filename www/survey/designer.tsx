// Draw or import an area, and see the projection that fits it.
import {
  decodeText,
  designProjection,
  formatPosition,
  parsePosition,
  projection,
  type Design,
  type DesignOptions,
  type LonLat,
} from "littrow";
import { mount, type Chart } from "littrow/chart";
import fineCoast from "littrow/coast-10m.bin?url";
import { SURVEY_TITLES } from "../model/specs.js";
import { $, button, fill, h, markField, table } from "../shared/dom.js";
import { theme, themed } from "../shared/page.js";
import { plain } from "../text/numbers.js";
import { messageOf } from "../text/sentences.js";
import { convertWith } from "./converter.js";
import { MADAGASCAR } from "./madagascar.js";

const area = (): HTMLTextAreaElement => $("area");
const isDrawing = (): boolean => $("draw").ariaPressed === "true";
let chart: Chart;

/** The lines of any GeoJSON, to draw. */
function linesOf(value: unknown): LonLat[][] {
  if (!Array.isArray(value)) {
    const { features, geometry, geometries, coordinates } = (value ?? {}) as Record<string, unknown>;
    const inner = features ?? geometry ?? geometries ?? coordinates;
    return inner ? linesOf(inner) : [];
  }
  if (typeof value[0] === "number") return [[value as LonLat]];
  return Array.isArray(value[0]) && typeof value[0][0] === "number" ? [value as LonLat[]] : value.flatMap(linesOf);
}

function readArea(): { type: string; coordinates?: LonLat[] } {
  const text = area().value.trim();
  if (/^[[{]/.test(text)) return JSON.parse(text) as { type: string };
  const positions = text.split("\n").flatMap((line, index) => {
    try {
      return line.trim() ? [parsePosition(line)] : [];
    } catch (error) {
      throw new Error(`line ${index + 1}: ${messageOf(error)}`, { cause: error });
    }
  });
  return { type: "LineString", coordinates: [...positions, ...positions.slice(0, 1)] };
}

const perMillion = (error: number): string => plain(error * 1e6, error < 1e-5 ? 2 : 0);

function showDesign(design: Design, chosen: number): void {
  const { conic, ranking } = design;
  const { spec } = ranking[chosen] ?? design;
  const size =
    conic.semiMajor === null
      ? `a strip ${plain(conic.semiMinor / 500, 0)} km wide`
      : `${plain(conic.semiMajor / 500, 0)} km by ${plain(conic.semiMinor / 500, 0)} km`;
  $("conic").textContent =
    `Tissot's limiting conic is ${size}, about ${formatPosition(conic.center, { digits: 1 })}, with azimuth ${conic.azimuth.toFixed(1)}° and elongation ${conic.elongation.toFixed(2)}.`;
  const rows = ranking.map((fitted, index) => {
    const choose = button(SURVEY_TITLES[fitted.kind] ?? fitted.kind, () => {
      showDesign(design, index);
      $("ranking").querySelectorAll("button")[index]?.focus();
    });
    choose.ariaPressed = String(index === chosen);
    return [choose, perMillion(fitted.worstScaleError), (fitted.worstCorrection * 3600).toFixed(3)];
  });
  fill($("ranking"), table(["Projection", "Worst scale error, mm a km", "Worst arc-to-chord, ″ a km"], rows));
  $<HTMLTextAreaElement>("spec").value = JSON.stringify(spec);
  $<HTMLTextAreaElement>("proj").value = projection(spec).toProjString() ?? "PROJ has no projection of this shape.";
  if (!isDrawing())
    chart.update({
      projection: spec,
      equalScale: true,
      label: `The area on the fitted ${SURVEY_TITLES[spec.kind]} projection, with curves of equal scale.`,
    });
}

function redesign(): void {
  $("design").hidden = true;
  try {
    const source = readArea();
    const lines = linesOf(source);
    const every = Math.ceil(lines.flat().length / 4000);
    const shapes = lines.slice(0, 500).map((line) => ({ positions: line.filter((_, index) => index % every === 0), color: 0 }));
    chart.update(
      {
        shapes,
        marks: isDrawing()
          ? lines
              .flat()
              .slice(0, 200)
              .map((position) => ({ position }))
          : [],
        equalScale: false,
      },
      { keepView: isDrawing() },
    );
    if (isDrawing()) return markField(area(), undefined);
    const options = {
      earth: $<HTMLSelectElement>("earth").value,
      criterion: $<HTMLSelectElement>("criterion").value,
    } as DesignOptions;
    showDesign(designProjection(source, options), 0);
    chart.fit();
    $("design").hidden = false;
    markField(area(), undefined);
  } catch (error) {
    markField(area(), messageOf(error));
  }
}

function setDrawing(drawing: boolean): void {
  $("draw").ariaPressed = String(drawing);
  $("draw").textContent = drawing ? "Finish and fit" : "Draw an area";
  $("draw-help").hidden = !drawing;
}

/** Replaces the area, keeping the last one a click away. */
function replaceArea(text: string): void {
  const before = area().value;
  const restore = (): void => {
    setDrawing(false);
    replaceArea(before);
  };
  fill($("restore"), before.trim() && button("Back to the last area", restore));
  area().value = text;
  redesign();
}

export function startDesigner(): void {
  const onClick = (position: LonLat): void => {
    if (!isDrawing()) return;
    area().value += `${formatPosition(position, { digits: 2 })}\n`;
    redesign();
  };
  chart = themed(
    mount($("area-chart"), { projection: "mercator", theme: theme(), cooperative: true, scaleBar: true, fineCoast, onClick }),
  );
  $("draw").onclick = () => {
    setDrawing(!isDrawing());
    if (!isDrawing()) return redesign();
    chart.update({ projection: "mercator", shapes: [], equalScale: false });
    chart.fit([
      [-100, -45],
      [100, 65],
    ]);
    replaceArea("");
  };
  const picker = $<HTMLInputElement>("area-file");
  $("area-open").onclick = () => picker.click();
  picker.onchange = async () => {
    try {
      const file = picker.files?.[0];
      setDrawing(false);
      if (file) replaceArea(decodeText(await file.arrayBuffer()));
    } catch (error) {
      markField(area(), messageOf(error));
    }
    picker.value = "";
  };
  area().onchange = $("earth").onchange = $("criterion").onchange = redesign;
  $("area-in").onclick = () => chart.zoom(2);
  $("area-out").onclick = () => chart.zoom(0.5);
  $("copy-spec").onclick = () => {
    $<HTMLTextAreaElement>("spec").select();
    void navigator.clipboard?.writeText($<HTMLTextAreaElement>("spec").value).then(
      () => fill($("copied"), h("small", {}, "Copied.")),
      () => undefined,
    );
  };
  $("use-spec").onclick = () => convertWith($<HTMLTextAreaElement>("spec").value);
  replaceArea(MADAGASCAR.map((position) => formatPosition(position, { digits: 1 })).join("\n"));
}
