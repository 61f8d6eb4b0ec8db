// Where the phone is, and from that where to take the next bearing.
import { computed, effect, signal } from "@preact/signals";
import type { Suggestion } from "littrow";
import { followPosition } from "../../devices/position.js";
import { isStale, withMotion, type Here } from "../../model/hunt/here.js";
import { isAboard } from "../../model/season/season.js";
import type { Solution } from "../../model/fixes/solution.js";
import { MINUTE } from "../../model/plot/times.js";
import { inWorker } from "../../solving/bridge.js";
import { isLive } from "./car.js";
import { counting, dismiss, notify } from "../notices.js";
import { round } from "../fixes/solved.js";

/** The milliseconds for which a position is reused without asking again. */
const FRESH = 5_000;

/** The most bearings for which a next place is worth finding. */
const MOST_BEARINGS = 500;

export const here = signal<Here | undefined>(undefined);
const suggested = signal<{ solution?: Solution; place?: Suggestion }>({});

/** The suggested place for the next bearing. It may lag the position briefly, but always belongs to the current bearings. */
export const suggestion = computed(() => (suggested.value.solution === round.value.solution ? suggested.value.place : undefined));

let following = new AbortController();
const awaiting = new Set<(found?: Here) => void>();

function settle(answer: Here | string): void {
  if (awaiting.size === 0) return;
  if (typeof answer === "string") notify("position", `${answer}, or type the position.`);
  awaiting.forEach((tell) => tell(typeof answer === "string" ? undefined : answer));
  awaiting.clear();
}

function onFound(found: Here, course?: number): void {
  here.value = withMotion(found, here.value, course);
  if (!isStale(found)) dismiss("position");
  const minutes = Math.round((Date.now() - found.time) / MINUTE);
  settle(isStale(found) ? `The phone's last position is ${minutes} min old, and you may have moved. Wait for a new one` : found);
}

/**
 * Asks for the phone's position, and keeps `here` updated from then on. On failure it shows the reason and resolves to
 * undefined.
 */
export function askHere(): Promise<Here | undefined> {
  if (here.value && Date.now() - here.value.time < FRESH) return Promise.resolve(here.value);
  // Restart the geolocation watch: an old one is suspended with the screen, but a new one always answers.
  following.abort();
  following = new AbortController();
  return new Promise((tell) => {
    awaiting.add(tell);
    followPosition(onFound, settle, following.signal);
  });
}

export function startSuggesting(): void {
  effect(() => {
    const [{ group, located, observations, stationSigmas, sharedSigmas, settings, solution, isDragged }, from] = [
      round.value,
      here.value,
    ];
    const isHunt = observations.length <= MOST_BEARINGS && !isAboard(group, settings);
    if (!from || !located || !isHunt || isDragged || isLive.value) return;
    const stop = new AbortController();
    const asked = inWorker(
      (solver) => solver.suggest({ observations, stationSigmas, sharedSigmas }, settings, from.position),
      stop,
    );
    void counting(asked.catch(() => undefined).then((place) => stop.signal.aborted || (suggested.value = { solution, place })));
    return () => stop.abort();
  });
}
