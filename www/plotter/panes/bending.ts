// Bends the diagram's grid from Littrow's to one of exponent 2, or back.
// Every frame is a true diagram of that family, whose origin moves along the station's meridian.
import type { LonLat, ProjectionSpec } from "littrow";
import { DIAGRAMS, type DiagramName } from "../../model/chart/diagrams.js";
import { framing } from "../../model/chart/framing.js";
import { positionsOf } from "../../model/chart/panes.js";
import { drawn } from "../../state/chart/panes.js";
import { round } from "../../state/fixes/solved.js";
import { panes } from "./charts.js";

/** In milliseconds. */
const DURATION = 1100;

/** The latitude of the origin in the latest frame, while an animation runs. */
let running: { origin: number } | undefined;

/** The latitude of a diagram's origin, if the diagram is of the family. */
function originOf(name: DiagramName | undefined, station: LonLat): number | undefined {
  const spec = name && DIAGRAMS[name].about(station);
  return spec?.kind === "littrow" ? 0 : spec?.kind === "transverse" ? spec.lat0 : undefined;
}

export async function bend(target: DiagramName, station: LonLat): Promise<void> {
  const from = running?.origin ?? originOf(drawn.value?.diagram, station);
  const to = originOf(target, station);
  if (from === undefined || to === undefined || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const own = (running = { origin: from });
  const shown = round.value;
  const positions = positionsOf(shown);
  const start = performance.now();
  try {
    for (let share = 0; share < 1 && running === own && round.value === shown;) {
      const projection: ProjectionSpec = { kind: "transverse", lon0: station[0], lat0: own.origin };
      const extent = shown.fix && framing(projection, shown.fix.position, shown.fix.reach, positions).extent;
      panes.diagram.update({ projection, extent }, { refit: true });
      await new Promise(requestAnimationFrame);
      share = Math.min(1, (performance.now() - start) / DURATION);
      own.origin = from + ((to - from) * (1 - Math.cos(Math.PI * share))) / 2;
    }
  } finally {
    if (running === own) running = undefined;
  }
}
