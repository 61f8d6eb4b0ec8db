// The style of each kind of map. None but the online ones names any host; labels are set in the device's own font.
import { layers, namedFlavor } from "@protomaps/basemaps";
import { addProtocol, type LayerSpecification, type StyleSpecification } from "maplibre-gl";
import { Protocol } from "pmtiles";
import { checked } from "../../model/chart/map-archive.js";
import { HOSTS, type MapChoice } from "../../model/chart/maps.js";
import { chosenFile } from "../../state/chart/map.js";
import { plainLayers } from "./plain-style.js";

export interface Base {
  style: StyleSpecification | string;
  /** Plain text, since a file's own credit is not to be trusted as markup. */
  credit: string;
  /** West, south, east and north, where it covers only a part of the earth. */
  bounds?: [number, number, number, number];
}

const OSM = "© OpenStreetMap contributors";

const protocol = new Protocol();
addProtocol("pmtiles", protocol.tile);

export type Palette = "day" | "night";

/** At night a picture is turned light for dark, and its hues are turned back. */
const NIGHT = {
  "raster-brightness-min": 0.6,
  "raster-brightness-max": 0.02,
  "raster-hue-rotate": 180,
  "raster-saturation": -0.5,
};

function raster(source: { url: string } | { tiles: string[]; maxzoom: number }, palette: Palette): StyleSpecification {
  return {
    version: 8,
    sources: { base: { type: "raster", tileSize: 256, ...source } },
    layers: [{ id: "base", type: "raster", source: "base", paint: palette === "night" ? NIGHT : {} }],
  };
}

/** Icons would have to be fetched. */
function withoutIcons(layer: LayerSpecification): LayerSpecification {
  if (layer.type !== "symbol") return layer;
  const layout = Object.fromEntries(Object.entries(layer.layout ?? {}).filter(([name]) => !name.startsWith("icon-")));
  return { ...layer, layout: { ...layout, "text-font": ["sans-serif"] } };
}

async function ownFile(name: string, palette: Palette): Promise<Base> {
  const { archive, header, isVector } = await checked(await chosenFile());
  protocol.add(archive);
  const url = `pmtiles://${archive.source.getKey()}`;
  const { attribution = "", vector_layers: parts = [] } = (await archive.getMetadata()) as {
    attribution?: string;
    vector_layers?: { id: string; fields?: { kind?: string } }[];
  };
  const credit = new DOMParser().parseFromString(String(attribution), "text/html").body.textContent || name;
  const bounds: Base["bounds"] = [header.minLon, header.minLat, header.maxLon, header.maxLat];
  if (!isVector) return { style: raster({ url }, palette), credit, bounds };
  const isProtomaps = parts.some(({ id, fields }) => id === "earth" && fields?.kind !== undefined);
  const drawn = isProtomaps
    ? (layers("base", namedFlavor(palette === "night" ? "dark" : "light"), { lang: "en" }) as LayerSpecification[]).map(
        withoutIcons,
      )
    : plainLayers(
        parts.map(({ id }) => id),
        palette === "night",
      );
  return { style: { version: 8, sources: { base: { type: "vector", url } }, layers: drawn }, credit, bounds };
}

export async function baseOf(choice: MapChoice, palette: Palette): Promise<Base> {
  switch (choice.kind) {
    case "file":
      return ownFile(choice.name, palette);
    case "openfreemap":
      return {
        style: `https://${HOSTS.openfreemap}/styles/${palette === "night" ? "dark" : "liberty"}`,
        credit: `OpenFreeMap, © OpenMapTiles, ${OSM}`,
      };
    case "openstreetmap":
      return { style: raster({ tiles: [`https://${HOSTS.openstreetmap}/{z}/{x}/{y}.png`], maxzoom: 19 }, palette), credit: OSM };
    case "address":
      return { style: raster({ tiles: [choice.url], maxzoom: 19 }, palette), credit: `Tiles from ${new URL(choice.url).host}` };
  }
}
