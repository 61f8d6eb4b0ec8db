// Guides the user to the fix or to the place for the next bearing, from their position and the way they face.
import { computed, signal } from "@preact/signals";
import type { LonLat } from "littrow";
import { pointing, startCompass, stopCompass, type Pointing } from "../../devices/compass.js";
import { keepAwake } from "../../devices/wake.js";
import { isAboard } from "../../model/season/season.js";
import type { Solution } from "../../model/fixes/solution.js";
import { goalOf, wayTo, type Standpoint } from "../../model/hunt/way.js";
import { car, isLive } from "./car.js";
import { askHere, here, suggestion } from "./here.js";
import { remembering } from "../remembering.js";
import { round } from "../fixes/solved.js";
import * as store from "../plot/store.js";

/** The milliseconds between updates of the compass on the screen. */
const TICK = 150;

export const compass = signal<Pointing | undefined>(undefined);
let ticking: number | undefined;

/** Follows the compass until the plot is closed. Call this from a tap, since only then does Safari ask for permission. */
export async function followCompass(): Promise<void> {
  if (ticking !== undefined) return;
  const stop = new AbortController();
  stop.signal.onabort = () => {
    clearInterval(ticking);
    stopCompass();
    [ticking, compass.value] = [undefined, undefined];
  };
  const started = startCompass();
  ticking = window.setInterval(() => (compass.value = pointing()), TICK);
  keepAwake(stop.signal);
  const opening = store.opening.value;
  stop.signal.addEventListener(
    "abort",
    store.opening.subscribe((now) => now !== opening && stop.abort()),
  );
  await started.catch((error) => {
    stop.abort();
    throw error;
  });
}

export function guideMe(): void {
  // Without a compass the arrow goes by the way that the user has walked.
  followCompass().catch(() => undefined);
  void askHere();
}

/** The user's position. In a live session this is the car's position. */
export const userPosition = computed(() => (isLive.value ? car.value.standpoint : here.value)?.position);

export const standpoint = computed((): Standpoint | undefined => {
  if (isLive.value) return car.value.standpoint;
  const [{ position, motion } = {}, pointed] = [here.value, compass.value];
  if (!position) return undefined;
  if (pointed) return { position, facing: { bearing: pointed.bearing, isMagnetic: true, by: "phone" } };
  return { position, facing: motion?.course === undefined ? undefined : { bearing: motion.course, by: "course" } };
});

/** Whether the fix is of something to go to. */
export const isHunt = computed(() => round.value.group.entries.length > 0 && !isAboard(round.value.group, round.value.settings));

/** The place for the next bearing, if it is off the way to the fix. */
export const detour = computed(() => {
  const next = suggestion.value;
  return next && next.distance > 0 && !(next.ahead && round.value.fix) ? next.position : undefined;
});

/** The user's choice of the next place over the fix. It is held, since the best place moves on as it is neared. */
const chosen = signal<{ position: LonLat; solution: Solution } | undefined>(undefined);

export function chooseDetour(isWanted: boolean): void {
  chosen.value = isWanted && detour.value ? { position: detour.value, solution: round.value.solution } : undefined;
}

/** The first place that was suggested for the current bearings. It is used while there is no fix. */
const firstDetour = remembering<{ position?: LonLat; solution: Solution }>((last) => {
  const { solution } = round.value;
  return last?.solution === solution && last.position ? last : { solution, position: detour.value };
});

export const nextPlace = computed(() => {
  if (!round.value.fix) return firstDetour.value.position;
  return chosen.value?.solution === round.value.solution ? chosen.value.position : undefined;
});

export const way = computed(() => {
  const [from, next] = [standpoint.value, nextPlace.value];
  const { fix } = round.value;
  const goal = next ?? (fix && from && goalOf(fix, from.position));
  if (!from || !goal || !isHunt.value) return undefined;
  return {
    ...wayTo(from, goal),
    to: next ? "flag" : goal === fix?.position ? "fix" : "middle of the region",
    reach: fix?.reach ?? Infinity,
  };
});
