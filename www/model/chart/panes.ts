// What the diagram and the chart are each given to draw.
import { geodesic, travel, type Extent, type LonLat, type Observation, type ProjectionSpec } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { DIAGRAMS, type DiagramName } from "./diagrams.js";
import { around, framing, looksAlike, type Framing } from "./framing.js";
import { timed } from "./overlays.js";
import { nameOf, type View } from "../plot/plot.js";
import { chartCaption, chartSpec, diagramCaption, diagramSpec, recommended, stationsOf } from "./projections.js";
import type { Round } from "../fixes/round.js";
import { isSight } from "../plot/rules.js";
import { isAboard } from "../season/season.js";
import { thinned } from "./thinned.js";
import { unitsName } from "../plot/units.js";

export type PaneName = "diagram" | "chart";

/** The most observations handed to a pane. */
const DRAWN = 1000;

export interface Contents {
  options: Record<PaneName, ChartOptions>;
  captions: Record<PaneName, string>;
  /** The observations that are drawn, as they were read, and the place of each among the entries. */
  observations: Observation[];
  places: number[];
  diagram: DiagramName;
  chart: ProjectionSpec;
  /** A diagram to offer, where this one cannot show the fix. */
  better?: DiagramName;
  /** Whether the two panes would look the same. */
  isAlike: boolean;
  isDragged: boolean;
}

/** The metres of sea that are shown about a fix by sights, and about one line of a sight. */
const OFFING = { fix: 22e3, line: 40e3 };

/** The metres in a degree of altitude. */
const PER_DEGREE = 111_195;

/** Positions that show the line of a sight: where it passes a rough position, or with none, its whole circle. */
function aboutSight(observation: Observation | undefined, near?: LonLat): LonLat[] {
  if (observation?.kind !== "altitude") return [];
  const radius = (90 - observation.altitude) * PER_DEGREE;
  if (!near)
    return [observation.station, ...around(observation.station, radius)].map(([lon, lat]) => [
      lon,
      Math.max(-70, Math.min(70, lat)),
    ]);
  const { azimuth } = geodesic(observation.station, near, { earth: "sphere" });
  return [near, ...around(travel(observation.station, azimuth, radius, { earth: "sphere" }), OFFING.line)];
}

/** The fix of a round, and then its stations. The point beneath a star is too far off to count as one. */
export function positionsOf({ fix, observations, entries, options }: Round, reckoned?: LonLat): LonLat[] {
  const sights = entries.filter(isSight).length;
  const offing =
    sights === 0 ? [] : fix ? around(fix.position, OFFING.fix) : aboutSight(observations[0], options.near ?? reckoned);
  return [...(fix ? [fix.position] : []), ...offing, ...thinned(observations.slice(sights), DRAWN).flatMap(stationsOf)];
}

/** The stereographic about a fix, on which every circle of altitude is a circle. */
function skyDiagram({ fix, observations }: Round): { projection: ProjectionSpec; extent: Extent; caption: string } {
  const [lon0, lat0] = fix?.position ?? observations.flatMap(stationsOf)[0] ?? [0, 0];
  // A hemisphere is two radii from the middle.
  const half = 2.15 * 6371e3;
  return {
    projection: { kind: "stereographic", lon0, lat0, earth: "sphere" },
    extent: [-half, -half, half, half],
    caption: "Stereographic: each altitude is exactly a circle here, round the point beneath its body.",
  };
}

/** The lines and the fix, which both panes have. */
function linesOf(round: Round, selected: number): Pick<Contents, "observations" | "places"> & { options: ChartOptions } {
  const chosen = round.places.indexOf(selected);
  const every = Math.ceil(round.observations.length / DRAWN);
  const indices = [...round.observations.keys()].filter((index) => index % every === 0 || index === chosen);
  const pick = <T>(all: T[]): T[] => indices.map((index) => all[index] as T);
  const fix = round.fix && {
    ...round.fix,
    residuals: pick(round.fix.residuals),
    track: round.fix.track && pick(round.fix.track),
  };
  // Part of a log does not give the whole run, and with no fix the run may be what is wrong: such lines are drawn as taken.
  const still = !fix || every > 1 ? { course: undefined, speed: undefined } : {};
  const [observations, places] = [pick(round.observations), pick(round.places)];
  const options = {
    observations: observations.map((one) => ({ ...one, ...still })),
    fix: fix ?? null,
    fixOptions: { ...round.options, ...still },
    fixLabel: isAboard(round.group, round.settings) ? timed("Fix", round.solution.time) : "Fix",
    colors: places,
    selected: chosen < 0 ? null : indices.indexOf(chosen),
  };
  return { observations, places, options };
}

/** `extras` go on the chart. The projections of `before` are held through a drag. */
export function contentsOf(round: Round, selected: number, view: View, extras: ChartOptions, before?: Contents): Contents {
  const { observations, places, options: lines } = linesOf(round, selected);
  const [{ fix, isDragged = false }, own, chosen] = [round, positionsOf(round), round.places.indexOf(selected)];
  const [held, observation] = [isDragged ? before : undefined, round.observations[chosen]];
  const centered = observation ?? observations[0];
  const named = Object.hasOwn(DIAGRAMS, view.diagram ?? "") ? (view.diagram as DiagramName) : undefined;
  const best = (): DiagramName => recommended(centered, fix ? [fix.position] : []);
  const diagram = held?.diagram ?? named ?? best();
  const chart = held?.chart ?? chartSpec(view, extras.fit ?? own).spec;
  const sky = !named && isSight(round.entries[Math.max(0, chosen)]) ? skyDiagram(round) : undefined;
  const projection = sky?.projection ?? diagramSpec(diagram, centered);
  const { extent, reason, isUpsideDown }: Framing = sky ?? (fix ? framing(projection, fix.position, fix.reach, own) : {});
  const captions = {
    diagram: sky
      ? sky.caption
      : reason
        ? `${DIAGRAMS[diagram].title} cannot show this plot: ${reason}.`
        : diagramCaption(diagram, observation, nameOf(round.entries[chosen], selected)) +
          (isUpsideDown ? " North is downwards." : ""),
    chart: chartCaption(chart, view),
  };
  const shared = (name: PaneName): ChartOptions => ({
    ...lines,
    // The selected line has a ring to turn it by.
    ...(extras.editable === false && { editable: false, selected: null }),
    bands: view.bands,
    label: `${captions[name]} Arrow keys pan, plus and minus zoom, and 0 resets. The plot in words follows.`,
  });
  const { tissot, equalScale } = view;
  return {
    options: {
      diagram: { ...shared("diagram"), projection, extent, coast: !reason, tissot, equalScale },
      chart: { ...shared("chart"), ...extras, projection: chart, selectedShortcuts: view.shortcuts, scaleUnits: unitsName(view) },
    },
    ...{ captions, observations, places, diagram, chart, isDragged },
    better: reason && best() !== diagram ? best() : undefined,
    isAlike: held?.isAlike ?? (!named && !sky && looksAlike(extras.fit ?? own)),
  };
}
