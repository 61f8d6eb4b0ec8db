import { geoGraticule10, geoPath, type GeoPermissibleObjects } from "d3-geo";
import { fix, init, locus } from "littrow/core";
import { d3Projection } from "littrow/d3";
import { land, observations } from "./data.js";

await init();
const path = geoPath(
  d3Projection({ kind: "littrow", lon0: -20.2883 })
    .center([0, 47])
    .scale(190)
    .translate([450, 300])
    .clipExtent([
      [0, 0],
      [900, 560],
    ]),
);

function draw(shape: GeoPermissibleObjects, fill: string, stroke: string, width = 1): void {
  const element = document.createElementNS("http://www.w3.org/2000/svg", "path");
  for (const [name, value] of Object.entries({ d: path(shape), fill, stroke, "stroke-width": width }))
    element.setAttribute(name, String(value));
  document.querySelector("#map svg")?.append(element);
}

draw(await land("world"), "#eee0b9", "#6f6650", 0.6);
draw(geoGraticule10(), "none", "#4f6b7566", 0.6);
observations.forEach((observation, index) => draw(locus(observation), "none", index === 0 ? "#c24e00" : "#0067a5", 1.6));
draw({ type: "Point", coordinates: fix(observations).position }, "#1d282e", "white");
document.body.dataset.ready = "true";
