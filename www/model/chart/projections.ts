// Which projection each of the two panes takes.
import { LittrowError, figure, projection, recommendDiagram, type LonLat, type Observation, type ProjectionSpec } from "littrow";
import { messageOf } from "../../text/sentences.js";
import { DIAGRAMS, type DiagramName } from "./diagrams.js";
import type { View } from "../plot/plot.js";
import { SURVEY_TITLES, typedProjection } from "./specs.js";

/** The latitude beyond which Mercator's chart gives way to a polar one. */
const POLAR = 78;

export const CHART_CHOICES: [string, string][] = [
  ["", "Mercator, or polar"],
  ["polar", "Polar stereographic"],
  ...Object.entries(SURVEY_TITLES),
  ["custom", "My own projection…"],
];

export function stationsOf(observation: Observation): LonLat[] {
  return observation.kind === "angle" ? [observation.left, observation.right] : [observation.station];
}

/** The recommended diagram's name. An angle has its figure only on exponent 2 through its two marks. */
export function recommended(observation: Observation | undefined, area: LonLat[]): DiagramName {
  if (!observation) return "littrow";
  if (observation.kind === "angle") return "exponent2";
  if (observation.kind === "from") return "gnomonic";
  const { spec } = recommendDiagram(observation.station, area);
  return spec.kind !== "transverse" ? "littrow" : Math.abs(spec.lat0 ?? 0) === 90 ? "polar" : "medium";
}

export function diagramSpec(name: DiagramName, observation: Observation | undefined): ProjectionSpec {
  if (name === "exponent2" && observation?.kind === "angle")
    return { kind: "exponent2", through: [observation.left, observation.right] };
  const [lon, lat] = (observation && stationsOf(observation)[0]) ?? [0, 45];
  return DIAGRAMS[name].about([lon, Math.max(-89.9, Math.min(89.9, lat))]);
}

export function diagramCaption(name: DiagramName, observation: Observation | undefined, label: string): string {
  const { title } = DIAGRAMS[name];
  if (!observation) return `${title}. Select an observation to centre the diagram on it.`;
  const curve = `${title}: ${label} is a curve here.`;
  if (observation.kind === "altitude") return `${curve} An altitude is a circle on the stereographic: choose Recommended.`;
  if (observation.kind === "range") return `${curve} Only bearings and angles become lines or circles.`;
  try {
    const bare =
      observation.kind === "angle"
        ? observation
        : { kind: observation.kind, station: observation.station, bearing: observation.bearing };
    const { type } = figure(bare, diagramSpec(name, observation));
    const grid = name === "medium" || name === "polar" ? "Exponent 2" : title;
    return `${grid}: ${label}'s ${observation.kind === "angle" ? "angle" : "bearing"} is exactly ${type === "arc" ? "a circle" : type === "conic" ? "a conic" : "a straight line"} here.`;
  } catch (error) {
    if (error instanceof LittrowError) return `${curve} Choose Recommended to see it as a line or circle.`;
    throw error;
  }
}

/** The chart about the first of some positions. Its origin is rounded, so that it seldom changes as the fix moves. */
function namedChart(chart: string, positions: readonly LonLat[]): ProjectionSpec {
  const [lon, lat] = positions[0] ?? [0, 45];
  const [lon0, pole] = [Math.round(lon / 15) * 15, lat < 0 ? -90 : 90];
  if (
    chart === "polar" ||
    (!Object.hasOwn(SURVEY_TITLES, chart) && (Math.abs(lat) > POLAR || positions.some((at) => at[1] * Math.sign(pole) > 84)))
  ) {
    return { kind: "stereographic", lon0, lat0: pole };
  }
  if (chart === "mercator" || !Object.hasOwn(SURVEY_TITLES, chart)) return { kind: "mercator", lon0 };
  // A cone needs an origin off the equator and the pole.
  const lat0 = Math.max(1, Math.min(89, Math.round(Math.abs(lat)))) * Math.sign(pole);
  return projection({ kind: chart, lon0: Math.round(lon), lat0 } as ProjectionSpec).spec;
}

/** The chosen chart. One of the user's own that cannot be read gives a fault and the usual. */
export function chartSpec(
  { chart = "", chartSpec: typed = "" }: View,
  positions: readonly LonLat[],
): { spec: ProjectionSpec; fault?: string } {
  try {
    return { spec: chart === "custom" ? typedProjection(typed).spec : namedChart(chart, positions) };
  } catch (error) {
    return { spec: namedChart("", positions), fault: typed.trim() && messageOf(error) };
  }
}

export function chartCaption(chart: ProjectionSpec, { shortcuts }: View): string {
  const isPolar = chart.kind === "stereographic" && Math.abs(chart.lat0 ?? 0) === 90;
  const title = isPolar ? "Polar stereographic" : (SURVEY_TITLES[chart.kind] ?? "Your own");
  return `${title} chart: the true curves${shortcuts ? ", and dashed, the shortcuts" : ", on WGS84"}.`;
}
