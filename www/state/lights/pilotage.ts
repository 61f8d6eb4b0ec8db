// What a plot of one's own position adds to the chart: the lights in view, and the estimated position.
import { computed, effect, signal } from "@preact/signals";
import { defaults, errorEllipse, reckon, type Reckoned } from "littrow";
import { chartMarks, chartedIn } from "../../model/lights/charting.js";
import { stationOf, type Landmark } from "../../model/rows/marks.js";
import { FEW_FIXES, timed } from "../../model/chart/overlays.js";
import { currentMet, readRun, timedFixes } from "../../model/fixes/reckoning.js";
import { instant } from "../../model/plot/times.js";
import { wholeLibrary } from "../../solving/whole-library.js";
import { causeOf, fieldOf, refusedOf } from "../../text/sentences.js";
import { addition, lights, scope, type Addition } from "../chart/charted.js";
import { followLights } from "./list.js";
import { counting } from "../notices.js";
import { theme } from "../palette.js";
import { fixes, round } from "../fixes/solved.js";
import { stations } from "./stations.js";
import * as store from "../plot/store.js";

/** The milliseconds between reckonings. */
const TICK = 10_000;

const now = signal(Date.now());
const hasLibrary = signal(false);

export const charted = computed(() => {
  const own: Landmark[] = stations.value;
  return scope.value ? chartedIn(scope.value, [...lights.value, ...own.filter(({ list }) => list)]) : [];
});

export const timedOnes = computed(() => timedFixes(fixes.value));

export const run = computed(() => readRun(store.settings.value, timedOnes.value.at(-1)?.from.position ?? [0, 0]));

/** The reckoning from the last fix, narrowed by the lines of a round that is not yet a fix. */
export const estimate = computed((): { reckoned?: Reckoned; lines?: number; failure?: string } => {
  const [last, { run: steering }, { fix, observations }] = [timedOnes.value.at(-1), run.value, round.value];
  if (!last || !steering || !hasLibrary.value) return {};
  const lines = fix ? [] : observations.filter(({ time }) => !(instant(time) < last.from.time));
  try {
    void now.value;
    return { reckoned: reckon(last.from, { ...steering, time: Date.now(), observations: lines }), lines: lines.length };
  } catch (error) {
    const refused = refusedOf(error);
    const isLate = fieldOf(refused) === "time";
    return {
      failure: isLate
        ? "the last fix is over a week old, or its time is yet to come"
        : causeOf(refused, `the ${fieldOf(refused)}`),
    };
  }
});

export const current = computed(() => {
  const [[before, last], { run: steering }] = [timedOnes.value.slice(-2), run.value];
  if (!before || !last || !steering || !hasLibrary.value || !estimate.value.reckoned || last.from.time === before.from.time)
    return undefined;
  try {
    return currentMet(before, last, steering);
  } catch {
    // The two fixes are too far apart in time to say.
    return undefined;
  }
});

function additionNow(): Addition {
  const [{ reckoned }, from] = [estimate.value, timedOnes.value.at(-1)?.from.position];
  const used = round.value.group.entries
    .slice(0, FEW_FIXES)
    .map(stationOf)
    .filter((at) => at !== undefined);
  const marks = scope.value ? chartMarks(charted.value, scope.value, used) : [];
  if (!reckoned || !from) return { marks, shapes: [], framed: [], landmarks: charted.value };
  const [ink, { position }] = [defaults()[theme.value].pencil, reckoned];
  const outline = errorEllipse(reckoned).geometry.coordinates.flat();
  return {
    marks: [
      ...marks,
      {
        position,
        label: timed(run.value.run?.drift === undefined ? "DR" : "EP", new Date(now.value).toISOString()),
        symbol: "estimate",
      },
    ],
    shapes: [[from, position], ...outline].map((positions) => ({ positions, ink })),
    framed: [position],
    landmarks: charted.value,
  };
}

/** Keeps all that on the chart until the result is called. */
export function startPilotage(): () => void {
  const timer = setInterval(() => (now.value = Date.now()), TICK);
  const stops = [
    followLights(),
    effect(() => void (addition.value = additionNow())),
    run.subscribe(
      (read) =>
        read.run &&
        !hasLibrary.peek() &&
        counting(wholeLibrary()).then(
          () => (hasLibrary.value = true),
          () => undefined,
        ),
    ),
  ];
  return () => {
    clearInterval(timer);
    stops.forEach((stop) => stop());
    addition.value = { marks: [], shapes: [], framed: [], landmarks: [] };
  };
}
