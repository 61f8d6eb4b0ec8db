import { formatPosition, init, locate, type Observation } from "littrow";
import { mount } from "littrow/chart";

await init();
const observations: Observation[] = [
  { kind: "to", station: [-14.2768, 64.6525], bearing: 353.5, sigma: 1 },
  { kind: "to", station: [-7.5878, 62.1068], bearing: 70.8, sigma: 1 },
];
const fix = locate(observations);
document.querySelector("#position")!.textContent = formatPosition(fix.position, { digits: 0 });
await mount(document.querySelector("#map")!, { observations, fix }).ready;
document.body.dataset.ready = "true";
