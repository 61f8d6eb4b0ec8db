// The phone's own position.
import type { Here } from "../model/here.js";

/** The milliseconds for which one is awaited. */
const PATIENCE = 20_000;

const REASONS: Record<number, string> = {
  1: "This page is not allowed your position. Allow it in the browser's settings for this site",
  2: "The phone cannot find its position. Go into the open",
  3: "No position came in time. Go into the open and try again",
};

/** Follows the position until the signal is aborted. `onFailure` is given the cause and its remedy. */
export function followPosition(onFound: (here: Here) => void, onFailure: (why: string) => void, signal: AbortSignal): void {
  if (!navigator.geolocation || !isSecureContext) return onFailure("This browser gives no position here. Use an https address");
  const watch = navigator.geolocation.watchPosition(
    ({ coords, timestamp }) =>
      onFound({ position: [coords.longitude, coords.latitude], accuracy: coords.accuracy, time: timestamp }),
    ({ code }) => onFailure(REASONS[code] ?? "There is no position. Try again"),
    { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE },
  );
  signal.addEventListener("abort", () => navigator.geolocation.clearWatch(watch));
}
