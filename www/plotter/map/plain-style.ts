// A plain style for vector tiles that are not of Protomaps' present schema: its earlier ones, OpenMapTiles', or any.
import type { LayerSpecification } from "maplibre-gl";

const FILLS = {
  earth: "#f2efe6",
  natural: "#dce8cf",
  landcover: "#dce8cf",
  landuse: "#e6e8d8",
  park: "#dce8cf",
  water: "#b9d6e6",
  buildings: "#d6cfc2",
  building: "#d6cfc2",
};
const LINES = { physical_line: "#9cc3d9", waterway: "#9cc3d9", transit: "#b5aea2", roads: "#a39b8c", transportation: "#a39b8c" };
const ALONG = ["roads", "transportation_name"];
const AT = ["pois", "poi", "physical_point", "mountain_peak", "places", "place"];

/** The same hue, dark for light. */
function darkened(color: string): string {
  const channels = [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
  const shift = 265 - Math.max(...channels) - Math.min(...channels);
  return `rgb(${channels.map((channel) => Math.round(0.8 * Math.max(0, channel + shift))).join()})`;
}

/** `listed` are the layers that the file says it has, which may be none. Those that are not known are outlined. */
export function plainLayers(listed: string[], isNight: boolean): LayerSpecification[] {
  const shade = (color: string): string => (isNight ? darkened(color) : color);
  const from = (kind: string, name: string) => ({ id: `${kind}-${name}`, source: "base", "source-layer": name });
  const has = (name: string): boolean => listed.length === 0 || listed.includes(name);
  const known = [...Object.keys(FILLS), ...Object.keys(LINES), ...ALONG, ...AT];
  const lines = [
    ...Object.entries(LINES),
    ...listed.filter((name) => !known.includes(name)).map((name) => [name, "#6f6650"] as const),
  ];
  const label = (name: string, placement: "line" | "point"): LayerSpecification => ({
    ...from("label", name),
    type: "symbol",
    minzoom: name.startsWith("poi") ? 16 : 0,
    layout: {
      "text-field": ["get", "name"],
      "text-font": ["sans-serif"],
      "text-size": placement === "line" ? 11 : 13,
      "symbol-placement": placement,
    },
    paint: { "text-color": shade("#4a463e"), "text-halo-color": shade("#ffffff"), "text-halo-width": 1.2 },
  });
  return [
    ...Object.entries(FILLS)
      .filter(([name]) => has(name))
      .map(([name, color]): LayerSpecification => ({
        ...from("fill", name),
        type: "fill",
        filter: ["==", ["geometry-type"], "Polygon"],
        paint: { "fill-color": shade(color) },
      })),
    ...lines
      .filter(([name]) => has(name))
      .map(([name, color]): LayerSpecification => ({
        ...from("line", name),
        type: "line",
        paint: { "line-color": shade(color) },
      })),
    ...ALONG.filter(has).map((name) => label(name, "line")),
    ...AT.filter(has).map((name) => label(name, "point")),
  ];
}
