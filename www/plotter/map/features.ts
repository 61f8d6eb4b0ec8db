// What the chart draws, as GeoJSON for the map.
import { exportPlot, locus, type Colors, type Located, type LonLat, type Observation } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { corrections } from "../../model/rows/reading.js";
import { stationsOf } from "../../model/chart/projections.js";

type Feature = GeoJSON.Feature<
  GeoJSON.Geometry,
  { role: string; label?: string; color?: string; index?: number; radius?: number }
>;

const MOST_LINES = 120;

const feature = (geometry: GeoJSON.Geometry, properties: Feature["properties"]): Feature => ({
  type: "Feature",
  geometry,
  properties,
});
const point = (coordinates: LonLat, properties: Feature["properties"]): Feature =>
  feature({ type: "Point", coordinates }, { radius: 5, ...properties });

/** An export has the lines advanced by the run and freed of the compass's error, but needs a fix. */
function linesOf(observations: readonly Observation[], options: ChartOptions["fixOptions"] = {}): [GeoJSON.Geometry, number][] {
  const numbered = observations.map((one, index) => ({ ...one, name: String(index) }));
  try {
    const { features } = JSON.parse(
      exportPlot(numbered, "geojson", { ...options, tolerance: 2, clip: true }),
    ) as GeoJSON.FeatureCollection;
    return features
      .filter(({ properties }) => properties?.role === "line")
      .map(({ geometry, properties }) => [geometry, Number(properties?.name)]);
  } catch {
    return observations.map((one, index) => [locus(one, corrections(options)).geometry, index]);
  }
}

export function featuresOf(
  { observations = [], fixOptions, colors = [], fix, regions = [], marks = [], shapes = [] }: ChartOptions,
  { ink, pencil, lines }: Colors,
): GeoJSON.FeatureCollection {
  const [drawn, located] = [observations.slice(0, MOST_LINES), fix as Located | null];
  const color = (index: number): string | undefined => lines[(colors[index] ?? index) % lines.length];
  const tracks = [...shapes.map(({ positions }) => [...positions]), ...(located?.track ? [located.track] : [])];
  return {
    type: "FeatureCollection",
    features: [
      ...[...regions, ...(located ? [located.region] : [])].map(({ geometry }) => feature(geometry, { role: "region" })),
      ...(located?.density ?? []).map(({ geometry }) => feature(geometry, { role: "density" })),
      ...linesOf(drawn, fixOptions).map(([geometry, index]) => feature(geometry, { role: "line", color: color(index) })),
      ...tracks.map((coordinates) => feature({ type: "LineString", coordinates }, { role: "line", color: ink })),
      ...drawn.flatMap((one, index) =>
        stationsOf(one).map((at) => point(at, { role: "mark", label: one.name, color: color(index), index })),
      ),
      ...marks.map(({ position, label, symbol, minor, ink: own }) => {
        const styles = {
          here: [lines[1], 9],
          flag: [lines[2], 7],
          light: [lines[3], 4],
          landmark: [ink, 3],
          estimate: [pencil, 6],
          deadReckoning: [pencil, 4],
          fix: [ink, 4],
        } as const;
        const [tint, radius] = symbol ? styles[symbol] : [own ?? pencil, minor ? 3.5 : 5];
        return point(position, { role: "mark", label, color: tint, radius });
      }),
      ...(located ? [point(located.position, { role: "mark", label: "Fix", color: ink, radius: 5.5 })] : []),
    ],
  };
}
