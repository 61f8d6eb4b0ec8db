// What the four examples share: the sample log, and land round the North Atlantic.
import type { FeatureCollection, MultiPolygon } from "geojson";
import type { Observation } from "littrow/core";

export const observations: Observation[] = [
  { name: "Vestmannaeyjar", kind: "to", station: [-20.2883, 63.3997], bearing: 307.8 },
  { name: "Djupivogur", kind: "to", station: [-14.2768, 64.6525], bearing: 353.5 },
  { name: "Myggenes", kind: "to", station: [-7.5878, 62.1068], bearing: 70.8 },
  { name: "Barra", kind: "to", station: [-7.449, 57.0257], bearing: 140.3 },
];

/** Natural Earth, which the build writes beside the page. */
export async function land(name: "atlantic" | "world"): Promise<FeatureCollection<MultiPolygon>> {
  return (await fetch(`${name}.json`)).json() as Promise<FeatureCollection<MultiPolygon>>;
}
