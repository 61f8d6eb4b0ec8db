// The diagram and the chart: what each is given to draw, and what comes of touching it.
import { formatPosition, travel, type LonLat, type Observation, type ProjectionSpec } from "littrow";
import { mount, type Chart, type ChartOptions } from "littrow/chart";
import fineCoast from "littrow/coast-10m.bin?url";
import { DIAGRAMS, type DiagramName } from "../model/diagrams.js";
import { draggedFields } from "../model/entries.js";
import { framing, looksAlike } from "../model/framing.js";
import { nameOf, withEntry } from "../model/plot.js";
import { chartCaption, chartSpec, diagramCaption, diagramSpec, recommended, stationsOf } from "../model/projections.js";
import { theme, themed } from "../shared/page.js";
import { COAST_CELLS } from "./coast.js";
import type { Street } from "./map/street.js";
import { overlays } from "./overlays.js";
import { editRow } from "./rows.js";
import { isPhone, screen, setScreen } from "./screen.js";
import type { Shown } from "./shown.js";
import * as store from "./store.js";

export type PlateName = "diagram" | "chart";

/** The most observations handed to a plate. */
const DRAWN = 1000;

/** The milliseconds between drawings of the plate that is not being dragged on. */
const FOLLOWING = 100;

export const plates = {} as Record<PlateName, Chart> & { street?: Street };

export interface Contents {
  options: Record<PlateName, ChartOptions>;
  captions: Record<PlateName, string>;
  /** The observations that are drawn, as they were read, and the place of each among the entries. */
  observations: Observation[];
  places: number[];
  diagram: DiagramName;
  chart: ProjectionSpec;
  /** A diagram to offer, where this one cannot show the fix. */
  better?: DiagramName;
  /** Whether the two plates would look the same. */
  isAlike: boolean;
}

let drawn: Contents | undefined;
let dragging: { plate: PlateName; followed: number } | undefined;

/** The projections are held through a drag. */
export function contentsOf(shown: Shown): Contents {
  const { plot, round, outcome, cause } = shown;
  const { view } = plot;
  const chosen = round.places.indexOf(plot.selected);
  const every = Math.ceil(round.observations.length / DRAWN);
  const indices = [...round.observations.keys()].filter((index) => index % every === 0 || index === chosen);
  const pick = <T>(all: T[]): T[] => indices.map((index) => all[index] as T);
  const observation = round.observations[chosen];
  const fix = round.fix && {
    ...round.fix,
    residuals: pick(round.fix.residuals),
    track: round.fix.track && pick(round.fix.track),
  };
  // Part of a log does not give the whole run, and with no fix the run may be what is wrong: such lines are drawn as taken.
  const still = !fix || every > 1 ? { course: undefined, speed: undefined } : {};
  const observations = pick(round.observations).map((one) => ({ ...one, ...still }));
  const own = [...(fix ? [fix.position] : []), ...observations.flatMap(stationsOf)];
  const extras = overlays(shown, own);

  const held = cause === "drag" ? drawn : undefined;
  const named = Object.hasOwn(DIAGRAMS, view.diagram ?? "") ? (view.diagram as DiagramName) : undefined;
  const diagram = held?.diagram ?? named ?? recommended(observation ?? observations[0], fix ? [fix.position] : []);
  const chart = held?.chart ?? chartSpec(view, extras.fit ?? own).spec;
  const projection = diagramSpec(diagram, observation ?? observations[0]);
  const { extent, reason, isUpsideDown } = fix ? framing(projection, fix.position, fix.reach, own) : {};
  const better = reason ? recommended(observation ?? observations[0], own.slice(0, 1)) : undefined;
  const said = reason
    ? `${DIAGRAMS[diagram].title} cannot show this plot: ${reason}.`
    : diagramCaption(diagram, observation, nameOf(plot, plot.selected)) + (isUpsideDown ? " North is downwards." : "");
  const captions = {
    diagram: said,
    chart: chartCaption(chart, view),
  };
  const label = (name: PlateName): string =>
    `${captions[name]} Arrow keys pan, plus and minus zoom, and 0 resets. The plot in words follows.`;
  const shared: ChartOptions = {
    observations,
    fix: fix ?? null,
    fixOptions: { ...outcome.options, ...still },
    colors: pick(round.places),
    selected: chosen < 0 ? null : indices.indexOf(chosen),
    bands: view.bands,
    cooperative: isPhone() && !screen.placing,
  };
  const options = {
    diagram: {
      ...shared,
      projection,
      extent,
      coast: !reason,
      tissot: view.tissot,
      equalScale: view.equalScale,
      label: label("diagram"),
    },
    chart: { ...shared, ...extras, projection: chart, selectedShortcuts: view.shortcuts, label: label("chart") },
  };
  return {
    options,
    captions,
    observations: pick(round.observations),
    places: pick(round.places),
    diagram,
    chart,
    better: better === diagram ? undefined : better,
    isAlike: held?.isAlike ?? (!named && looksAlike(extras.fit ?? own)),
  };
}

export function drawPlate(name: PlateName, contents: Contents, cause: store.Cause): void {
  drawn = contents;
  if (cause === "drag" && dragging && dragging.plate !== name) {
    if (performance.now() - dragging.followed < FOLLOWING) return;
    dragging.followed = performance.now();
  }
  plates[name].update(contents.options[name], { keepView: cause === "drag" });
  if (cause === "open") plates[name].fit();
}

function dragTo(plate: PlateName, index: number, observation: Observation, done: boolean): void {
  const [before, place] = [drawn?.observations[index], drawn?.places[index]];
  if (!before || place === undefined) return;
  dragging = done ? undefined : (dragging ?? { plate, followed: 0 });
  store.edit({ ...withEntry(store.current(), place, draggedFields(before, observation)), selected: place }, "drag", "drag");
  if (done) store.finish();
}

export const selectDrawn = (index: number): void => store.look({ selected: drawn?.places[index] ?? 0 });

export function placeAt(position: LonLat): void {
  if (!screen.placing) return;
  // The view is held, so that the chart does not jump from under the finger.
  plates.chart.pan(0, 0);
  setScreen({ placing: false });
  editRow({ station: formatPosition(position, { digits: 3 }) });
}

export function mountPlate(name: PlateName, element: HTMLElement, onPointer: (text: string) => void): void {
  plates[name] = themed(
    mount(element, {
      theme: theme(),
      fineCoast,
      coastCells: COAST_CELLS,
      holdToDrag: true,
      scaleBar: name === "chart",
      onChange: (...change) => dragTo(name, ...change),
      onSelect: selectDrawn,
      onClick: placeAt,
      onPointer: (position) => onPointer(position ? formatPosition(position) : ""),
    }),
  );
}

/** Magnifies about the fix if that is in view, so that it stays there. */
export function zoomPlate(name: PlateName, factor: number): void {
  const [plate, fix] = [plates[name], drawn?.options[name].fix];
  const [x = -1, y = -1] = (fix && plate.pixelOf(fix.position)) ?? [];
  plate.zoom(factor, x > 0 && y > 0 && x < plate.canvas.clientWidth && y < plate.canvas.clientHeight ? [x, y] : undefined);
}

export function zoomTo(position: LonLat, reach: number): void {
  const around = [0, 90, 180, 270].map((azimuth) => travel(position, azimuth, Math.min(1.2 * reach, 5e6)));
  for (const plate of [plates.chart, plates.diagram, plates.street]) plate?.fit(around);
  document.querySelector("figure:not([hidden])")?.scrollIntoView({ block: "nearest" });
}

/** The corners of what the chart shows. */
export function chartView(): LonLat[] {
  const { chart } = plates;
  const [width, height] = [chart.canvas.clientWidth, chart.canvas.clientHeight];
  return [0, width].flatMap((x) => [0, height].map((y) => chart.positionAt([x, y]))).filter((at) => at !== null);
}
