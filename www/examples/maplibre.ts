import { band, errorEllipse, fix, init, locus } from "littrow/core";
import { Map, setWorkerUrl } from "maplibre-gl";
import worker from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import "maplibre-gl/dist/maplibre-gl.css";
import { land, observations } from "./data.js";

await init();
setWorkerUrl(worker);
const found = fix(observations);

const map = new Map({
  container: "map",
  center: found.position,
  zoom: 4,
  attributionControl: false,
  style: {
    version: 8,
    sources: {
      land: { type: "geojson", data: await land("atlantic") },
      bands: { type: "geojson", data: { type: "FeatureCollection", features: observations.map((one) => band(one)) } },
      lines: { type: "geojson", data: { type: "FeatureCollection", features: observations.map((one) => locus(one)) } },
      ellipse: { type: "geojson", data: errorEllipse(found) },
    },
    layers: [
      { id: "land", source: "land", type: "fill", paint: { "fill-color": "#eee0b9", "fill-outline-color": "#6f6650" } },
      { id: "bands", source: "bands", type: "fill", paint: { "fill-color": "#0067a5", "fill-opacity": 0.15 } },
      { id: "lines", source: "lines", type: "line", paint: { "line-color": "#0067a5", "line-width": 1.6 } },
      { id: "ellipse", source: "ellipse", type: "fill", paint: { "fill-color": "#c24e00" } },
    ],
  },
});
void map.once("idle", () => (document.body.dataset.ready = "true"));
