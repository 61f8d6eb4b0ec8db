// The phone's own position.
import type { Here } from "../model/hunt/here.js";

/** The milliseconds to wait for a position. */
const PATIENCE = 20_000;

const REASONS: Record<number, string> = {
  1: "This page is not allowed your position. Allow it in the browser's settings for this site",
  2: "The phone cannot find its position. Go into the open",
  3: "No position came in time. Go into the open and try again",
};

/** The speed in metres a second at or above which the device's own course is trusted. */
const UNDER_WAY = 2;

/** Converts a position's timestamp to milliseconds since 1970. Desktop Safari counts from 2001. */
function sinceUnixEpoch(timestamp: number): number {
  const fromApple = timestamp + Date.UTC(2001, 0, 1);
  return Math.abs(fromApple - Date.now()) < Math.abs(timestamp - Date.now()) ? fromApple : timestamp;
}

/** Follows the position until the signal is aborted. `onFailure` is given the cause and its remedy. */
export function followPosition(
  onFound: (here: Here, course?: number) => void,
  onFailure: (why: string) => void,
  signal: AbortSignal,
): void {
  if (!navigator.geolocation || !isSecureContext) return onFailure("This browser gives no position here. Use an https address");
  const watch = navigator.geolocation.watchPosition(
    ({ coords: { longitude, latitude, accuracy, heading, speed }, timestamp }) =>
      onFound(
        { position: [longitude, latitude], accuracy, time: sinceUnixEpoch(timestamp) },
        (speed ?? 0) >= UNDER_WAY ? (heading ?? undefined) : undefined,
      ),
    ({ code }) => onFailure(REASONS[code] ?? "There is no position. Try again"),
    { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE },
  );
  signal.addEventListener("abort", () => navigator.geolocation.clearWatch(watch));
}
