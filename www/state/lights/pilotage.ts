// What a plot of one's own position adds to the chart: the lights in view, and the passage.
import { computed, effect } from "@preact/signals";
import { FEW_FIXES } from "../../model/chart/overlays.js";
import { chartMarks, chartedIn } from "../../model/lights/charting.js";
import { markWarnings, statedLine } from "../../model/lights/leading.js";
import { stationOf, type Landmark } from "../../model/rows/marks.js";
import { NO_ADDITION, addition, lights, scope, type Addition } from "../chart/charted.js";
import { round } from "../fixes/solved.js";
import { followPassage, overlay } from "../log/passage.js";
import { followLights } from "./list.js";
import { stations } from "./stations.js";

export const charted = computed(() => {
  const own: Landmark[] = stations.value;
  return scope.value ? chartedIn(scope.value, [...lights.value, ...own.filter(({ list }) => list)]) : [];
});

function additionNow(): Addition {
  const used = round.value.group.entries
    .slice(0, FEW_FIXES)
    .map(stationOf)
    .filter((at) => at !== undefined);
  const listed = [...lights.value, ...stations.value];
  const marks = scope.value ? chartMarks(charted.value, scope.value, used) : [];
  return {
    ...NO_ADDITION,
    ...overlay.value,
    marks: [...marks, ...(overlay.value?.marks ?? [])],
    landmarks: charted.value,
    warnings: markWarnings(round.value.group.entries.slice(0, FEW_FIXES), listed),
    statedLine: (entry) => statedLine(entry, listed),
  };
}

/** Keeps the lights and the passage on the chart. Returns a function that stops this. */
export function startPilotage(): () => void {
  const stops = [followLights(), followPassage(), effect(() => void (addition.value = additionNow()))];
  return () => {
    stops.forEach((stop) => stop());
    addition.value = NO_ADDITION;
  };
}
