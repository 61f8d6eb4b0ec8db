// The phone's own position.
import type { LonLat } from "littrow";
import { setScreen } from "../screen.js";

export interface Here {
  position: LonLat;
  /** The metres within which it is right 19 times in 20. */
  accuracy: number;
  time: number;
}

/** The milliseconds for which a position serves without asking again, and after which it is refused. */
const FRESH = 5_000;
const STALE = 60_000;
const PATIENCE = 20_000;

const REASONS: Record<number, string> = {
  1: "This page is not allowed your position. Allow it in the browser's settings for this site",
  2: "The phone cannot find its position. Go into the open",
  3: "No position came in time. Go into the open and try again",
};

let watch: number | undefined;
let waiting: { resolve(here: Here): void; reject(error: Error): void }[] = [];

export let here: Here | undefined;

export const isStale = ({ time }: Here): boolean => Date.now() - time > STALE;

function settle(answer: Here | string): void {
  for (const one of waiting) {
    if (typeof answer === "string") one.reject(new Error(`${answer}, or type the position.`));
    else one.resolve(answer);
  }
  waiting = [];
}

function found({ coords, timestamp }: GeolocationPosition): void {
  here = { position: [coords.longitude, coords.latitude], accuracy: coords.accuracy, time: timestamp };
  const minutes = Math.round((Date.now() - timestamp) / 60_000);
  settle(isStale(here) ? `The phone's last position is ${minutes} min old, and you may have moved. Wait for a new one` : here);
  setScreen();
}

/** Where the phone is now. From then on `here` follows it. */
export function findHere(): Promise<Here> {
  if (here && Date.now() - here.time < FRESH) return Promise.resolve(here);
  return new Promise((resolve, reject) => {
    waiting.push({ resolve, reject });
    if (!navigator.geolocation || !isSecureContext) return settle("This browser gives no position here. Use an https address");
    // A watch sleeps with the screen, and a new one always answers.
    if (watch !== undefined) navigator.geolocation.clearWatch(watch);
    const failed = ({ code }: GeolocationPositionError): void => settle(REASONS[code] ?? "There is no position. Try again");
    watch = navigator.geolocation.watchPosition(found, failed, { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE });
  });
}
