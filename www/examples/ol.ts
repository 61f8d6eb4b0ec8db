import { errorEllipse, fix, init, locus } from "littrow/core";
import { register } from "littrow/ol";
import { Map, View } from "ol";
import GeoJSON from "ol/format/GeoJSON.js";
import VectorLayer from "ol/layer/Vector.js";
import "ol/ol.css";
import { fromLonLat } from "ol/proj.js";
import VectorSource from "ol/source/Vector.js";
import type { FlatStyle } from "ol/style/flat.js";
import { land, observations } from "./data.js";

await init();
const projection = register({ kind: "lambertConic", lon0: -14, lat0: 61 });
const found = fix(observations);

function layer(features: object[], style: FlatStyle): VectorLayer {
  const read = new GeoJSON().readFeatures({ type: "FeatureCollection", features }, { featureProjection: projection });
  return new VectorLayer({ source: new VectorSource({ features: read }), style });
}

const map = new Map({
  target: "map",
  view: new View({ projection, center: fromLonLat(found.position, projection), resolution: 2200 }),
  layers: [
    layer((await land("atlantic")).features, { "fill-color": "#eee0b9", "stroke-color": "#6f6650", "stroke-width": 0.6 }),
    layer(
      observations.map((observation) => locus(observation)),
      { "stroke-color": "#0067a5", "stroke-width": 1.6 },
    ),
    layer([errorEllipse(found)], { "fill-color": "#c24e00" }),
  ],
});
map.once("rendercomplete", () => (document.body.dataset.ready = "true"));
