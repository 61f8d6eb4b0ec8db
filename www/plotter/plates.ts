// The diagram and the chart.
import { formatPosition, travel, type LonLat, type Observation, type ProjectionSpec } from "littrow";
import { mount, type Chart, type ChartOptions } from "littrow/chart";
import fineCoast from "littrow/coast-10m.bin?url";
import { DIAGRAMS, DIAGRAM_CHOICES, type DiagramName } from "../shared/diagrams.js";
import { $, markField, messageOf, options } from "../shared/dom.js";
import { theme, themed } from "../shared/page.js";
import { SURVEY_TITLES } from "../shared/specs.js";
import { draggedFields } from "./entries.js";
import { setValue } from "./forms.js";
import { nameOf, withEntry, type Plot } from "./plot.js";
import { CHART_CHOICES, chartSpec, diagramCaption, diagramSpec, recommended, stationsOf } from "./projections.js";
import type { Outcome } from "./solve.js";
import * as store from "./store.js";

/** The most observations handed to a plate. */
const DRAWN = 1000;

export const plates = {} as Record<"diagram" | "chart", Chart>;

let shown: { outcome: Outcome; indices: number[]; diagram: DiagramName; chart: ProjectionSpec } | undefined;

function dragTo(index: number, observation: Observation, done: boolean): void {
  const own = shown?.indices[index] ?? -1;
  const [before, place] = [shown?.outcome.observations[own], shown?.outcome.places[own]];
  if (!before || place === undefined) return;
  store.edit({ ...withEntry(store.current(), place, draggedFields(before, observation)), selected: place }, "drag", "drag");
  if (done) store.finish();
}

function chosenChart(plot: Plot, positions: LonLat[]): ProjectionSpec {
  $("custom-chart").hidden = plot.view.chart !== "custom";
  try {
    const spec = chartSpec(plot.view, positions);
    markField($("view-chartSpec"), undefined);
    return spec;
  } catch (error) {
    markField($("view-chartSpec"), plot.view.chartSpec?.trim() && messageOf(error));
    return chartSpec({}, positions);
  }
}

export function showPlates(plot: Plot, outcome: Outcome, cause: store.Cause): void {
  const { view } = plot;
  const chosen = outcome.places.indexOf(plot.selected);
  const every = Math.ceil(outcome.observations.length / DRAWN);
  const indices = [...outcome.observations.keys()].filter((index) => index % every === 0 || index === chosen);
  const pick = <T>(all: T[]): T[] => indices.map((index) => all[index] as T);
  const observation = outcome.observations[chosen];
  const fix = outcome.fix && {
    ...outcome.fix,
    residuals: pick(outcome.fix.residuals),
    track: outcome.fix.track && pick(outcome.fix.track),
  };
  // Part of a log does not give the whole run, and with no fix the run may be what is wrong: such lines are drawn as taken.
  const asTaken = !fix || every > 1;
  const observations = pick(outcome.observations).map((one) => (asTaken ? { ...one, course: undefined, speed: undefined } : one));
  const positions = [...(fix ? [fix.position] : []), ...observations.flatMap(stationsOf)];

  const held = cause === "drag" ? shown : undefined;
  const named = Object.hasOwn(DIAGRAMS, view.diagram ?? "") ? (view.diagram as DiagramName) : undefined;
  const diagram = held?.diagram ?? named ?? recommended(observation ?? observations[0], fix ? [fix.position] : []);
  const chart = held?.chart ?? chosenChart(plot, positions);
  const shared: ChartOptions = {
    observations,
    fix: fix ?? null,
    fixOptions: asTaken ? { ...outcome.options, course: undefined, speed: undefined } : outcome.options,
    colors: pick(outcome.places),
    selected: chosen < 0 ? null : indices.indexOf(chosen),
    bands: view.bands,
  };
  const caption = diagramCaption(diagram, observation, nameOf(plot, plot.selected));
  const polar = chart.kind === "stereographic" && Math.abs(chart.lat0 ?? 0) === 90;
  const chartCaption = `${polar ? "Polar stereographic" : (SURVEY_TITLES[chart.kind] ?? "Your own")} chart: the same lines, on WGS84.`;
  const keys = " Arrow keys pan, plus and minus zoom, and 0 resets. The plot in words follows.";
  const projection = diagramSpec(diagram, observation ?? observations[0]);
  plates.diagram.update(
    { ...shared, projection, tissot: view.tissot, equalScale: view.equalScale, label: caption + keys },
    { keepView: cause === "drag" },
  );
  plates.chart.update(
    { ...shared, projection: chart, shortcuts: view.shortcuts, label: chartCaption + keys },
    { keepView: cause === "drag" },
  );
  shown = { outcome, indices, diagram, chart };
  if (cause === "open") Object.values(plates).forEach((plate) => plate.fit());
  $("diagram-caption").textContent = caption;
  $("chart-caption").textContent = chartCaption;
  setValue("view-diagram", view.diagram);
  setValue("view-chart", view.chart);
  setValue("view-chartSpec", view.chartSpec);
}

export function startPlates(): void {
  options($("view-diagram"), [["", "Recommended"], ...DIAGRAM_CHOICES]);
  options($("view-chart"), CHART_CHOICES);
  for (const name of ["diagram", "chart"] as const) {
    const plate = mount($(name), {
      theme: theme(),
      fineCoast,
      scaleBar: name === "chart",
      onChange: dragTo,
      onSelect: (index) => store.look({ selected: shown?.outcome.places[shown.indices[index] ?? 0] ?? 0 }),
      onPointer: (position) => ($(`${name}-readout`).textContent = position ? formatPosition(position) : ""),
    });
    plates[name] = themed(plate);
    $(`${name}-in`).onclick = () => plate.zoom(2);
    $(`${name}-out`).onclick = () => plate.zoom(0.5);
    $(`${name}-fit`).onclick = () => plate.fit();
  }
  $("zoom-fix").onclick = () => {
    const fix = shown?.outcome.fix;
    if (fix)
      plates.chart.fit(
        [0, 90, 180, 270].map((azimuth) => travel(fix.position, azimuth, Math.min(1.5 * fix.ellipse.semiMajor, 5e6))),
      );
    $("chart").scrollIntoView({ block: "nearest" });
  };
}
