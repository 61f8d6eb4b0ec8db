// The third pane: a street or topographic map under the plot. This is loaded only when it is chosen.
import { defaults, type Colors, type LonLat, type XY } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { LngLatBounds, Map, setWorkerUrl, type GeoJSONSource, type LayerSpecification } from "maplibre-gl";
import worker from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import "maplibre-gl/dist/maplibre-gl.css";
import type { MapChoice } from "../../model/chart/maps.js";
import { scopeOf } from "../../model/chart/scope.js";
import { wholeLibrary } from "../../solving/whole-library.js";
import { noteScope } from "../../state/chart/charted.js";
import { featuresOf } from "./features.js";
import { baseOf, type Palette } from "./style.js";

export interface Street {
  credit: string;
  /** Draws, and tells whether the map covers the plot. */
  update(contents: ChartOptions): boolean;
  /** Lets the view follow the plot again. */
  release(): void;
  fit(positions?: readonly LonLat[]): void;
  zoom(steps: number, about?: LonLat): void;
  destroy(): void;
}

export interface Handlers {
  onTap(position: LonLat, pixelOf: (position: LonLat) => XY): void;
  onSelect(index: number): void;
  /** No tile could be had. */
  onFailure(why: string): void;
}

/** The milliseconds after the first error within which some tile must come. */
const PATIENCE = 1500;

const of = (...roles: string[]) => ({
  source: "plot",
  filter: ["in", ["get", "role"], ["literal", roles]] as ["in", ["get", string], ["literal", string[]]],
});

function plotLayers(font: string, { ink, pencil, paper }: Colors): LayerSpecification[] {
  return [
    { id: "plot-shade", type: "fill", ...of("region", "density"), paint: { "fill-color": pencil, "fill-opacity": 0.16 } },
    { id: "plot-outline", type: "line", ...of("region"), paint: { "line-color": ink, "line-width": 1.2 } },
    { id: "plot-casing", type: "line", ...of("line"), paint: { "line-color": paper, "line-width": 4, "line-opacity": 0.7 } },
    { id: "plot-lines", type: "line", ...of("line"), paint: { "line-color": ["get", "color"], "line-width": 2 } },
    {
      id: "plot-marks",
      type: "circle",
      ...of("mark"),
      paint: {
        "circle-color": ["get", "color"],
        "circle-radius": ["get", "radius"],
        "circle-stroke-color": paper,
        "circle-stroke-width": 1.5,
      },
    },
    {
      id: "plot-labels",
      type: "symbol",
      ...of("mark"),
      layout: {
        "text-field": ["get", "label"],
        "text-font": [font],
        "text-size": 14,
        "text-variable-anchor": ["left", "right", "top"],
        "text-radial-offset": 0.7,
      },
      paint: { "text-color": ["get", "color"], "text-halo-color": paper, "text-halo-width": 2 },
    },
  ];
}

/** A page is not told why a request failed. If the same one gets through when its answer is not to be read, that was CORS. */
async function whyNoTiles({ url, status }: { message: string; url?: string; status?: number }): Promise<string> {
  if (status) return `its host answered ${status}`;
  if (!url) return "what its host sends cannot be drawn";
  try {
    await fetch(url, { mode: "no-cors", cache: "no-store" });
    return "its host answers, but does not let other sites read its tiles (it sends no CORS header)";
  } catch {
    return "its tiles did not come, as when there is no signal";
  }
}

function started(container: HTMLElement, style: Awaited<ReturnType<typeof baseOf>>["style"]): Map {
  if (!document.createElement("canvas").getContext("webgl2")) throw new Error("this browser has no WebGL");
  setWorkerUrl(worker);
  // The chart serves near the poles, and a turned map would mislead about bearings.
  const map = new Map({ container, style, attributionControl: false, dragRotate: false, touchPitch: false, maxZoom: 19 });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  return map;
}

export async function mountStreet(
  container: HTMLElement,
  choice: MapChoice,
  palette: Palette,
  { onTap, onSelect, onFailure }: Handlers,
): Promise<Street> {
  const [{ style, credit, bounds }] = await Promise.all([baseOf(choice, palette), wholeLibrary()]);
  const [map, colors] = [started(container, style), defaults()[palette]];
  let [contents, hasTiles, isMoved, timer] = [{} as ChartOptions, false, false, undefined as number | undefined];
  map.on("sourcedata", ({ sourceId, tile }) => (hasTiles ||= sourceId !== "plot" && tile !== undefined));
  map.on("error", ({ error }) => {
    const explain = async (): Promise<void> =>
      onFailure(choice.kind === "file" ? "the file is damaged" : await whyNoTiles(error));
    timer ??= window.setTimeout(() => hasTiles || explain(), PATIENCE);
  });
  map.on("movestart", ({ originalEvent }) => (isMoved ||= originalEvent !== undefined));
  map.on("style.load", () => {
    map.addSource("plot", { type: "geojson", data: featuresOf(contents, colors) });
    plotLayers(choice.kind === "openfreemap" ? "Noto Sans Regular" : "sans-serif", colors).forEach((layer) =>
      map.addLayer(layer),
    );
  });
  map.on("moveend", () => {
    const box = map.getBounds();
    noteScope(
      scopeOf(
        map.getCenter().wrap().toArray(),
        [box.getNorthEast(), box.getNorthWest(), box.getSouthEast(), box.getSouthWest()].map((at) => at.wrap().toArray()),
      ),
    );
  });
  map.on("idle", () => (container.dataset.drawn = "true"));
  map.on("click", ({ lngLat, point }) => {
    const index: unknown =
      map.getLayer("plot-marks") && map.queryRenderedFeatures(point, { layers: ["plot-marks"] })[0]?.properties.index;
    if (typeof index === "number") onSelect(index);
    else onTap(lngLat.wrap().toArray(), (at) => [map.project(at).x, map.project(at).y]);
  });

  function frame(positions = contents.fit): void {
    const first = positions?.[0];
    const beside = ([lon, lat]: LonLat): LonLat => [
      lon - 360 * Math.round((lon - (first?.[0] ?? 0)) / 360),
      Math.max(-85, Math.min(85, lat)),
    ];
    const box = first ? positions.reduce((held, at) => held.extend(beside(at)), new LngLatBounds()) : bounds;
    if (box) map.fitBounds(box, { padding: 64, maxZoom: 17, animate: false });
  }

  return {
    credit,
    release: () => void (isMoved = false),
    update(changed) {
      contents = changed;
      delete container.dataset.drawn;
      void map.getSource<GeoJSONSource>("plot")?.setData(featuresOf(contents, colors));
      if (!isMoved) frame();
      map.triggerRepaint();
      return !bounds || !contents.fit || contents.fit.some((at) => new LngLatBounds(bounds).contains(at));
    },
    fit(positions) {
      isMoved = positions !== undefined;
      frame(positions);
    },
    zoom(steps, about) {
      isMoved = true;
      map.easeTo({
        zoom: map.getZoom() + steps,
        around: about && map.getBounds().contains(about) ? about : undefined,
        duration: 0,
      });
    },
    destroy() {
      clearTimeout(timer);
      map.remove();
    },
  };
}
