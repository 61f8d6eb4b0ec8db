import * as L from "leaflet";
import "leaflet/dist/leaflet.css";
import { errorEllipse, fix, init, locus } from "littrow/core";
import { crs } from "littrow/leaflet";
import { land, observations } from "./data.js";

await init();
const found = fix(observations);
const [lon, lat] = found.position;
const map = L.map("map", { crs: crs(L, { kind: "stereographic", lon0: -14, lat0: 61 }), attributionControl: false }).setView(
  [lat, lon],
  6,
);

L.geoJSON(await land("atlantic"), { style: { color: "#6f6650", weight: 0.6, fillColor: "#eee0b9", fillOpacity: 1 } }).addTo(map);
for (const observation of observations)
  L.geoJSON(locus(observation), { style: { color: "#0067a5", weight: 1.6, smoothFactor: 0.2 } as L.PolylineOptions }).addTo(map);
L.geoJSON(errorEllipse(found), { style: { color: "#c24e00", fillOpacity: 1 } }).addTo(map);
document.body.dataset.ready = "true";
