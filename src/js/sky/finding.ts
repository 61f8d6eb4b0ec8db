// The sky from a rough position: star identification, the choice of stars for a round, and compass error.
import { LittrowError, errorAt } from "../error.js";
import type { BodyDirection, SextantSight, LonLat } from "../generated/shapes.js";

import { BODIES, almanac, instantOf } from "./almanac.js";
import { callSky } from "./engine.js";
import { reduceSight } from "./sights.js";
import { STARS } from "./stars.js";

type Time = SextantSight["time"];

/** A body, and where to look for it. */
export interface BodyInSky extends BodyDirection {
  /** The body's name. */
  body: string;
}

/** The stars to take at a twilight. */
export interface Twilight {
  /** The time at which the Sun is 6° below the horizon, or the time given if it is twilight already. */
  time: string;
  /** Three bodies that are bright, well above the horizon and well spread, in order of azimuth. */
  bodies: BodyInSky[];
}

const POINTS = BODIES.filter((body) => body !== "Sun" && body !== "Moon");

/** The degrees by which a star's altitude and bearing may differ from a sight's, given a rough position and a glance at the compass. */
const [ALTITUDE_OFF, BEARING_OFF] = [2, 20];

/**
 * The altitudes between which a star is easy to bring down, and the Sun's altitudes between which both stars and horizon are
 * visible.
 */
const [LOWEST, HIGHEST] = [15, 70];
const [DARKEST, BEST, LIGHTEST] = [-12, -6, -3];

const turn = (degrees: number): number => ((((degrees + 180) % 360) + 360) % 360) - 180;

/** Returns a body's altitude and azimuth in degrees, with no refraction or parallax. */
export const directionOf = (body: string, time: Time, position: LonLat): BodyDirection =>
  callSky("sky_direction", [almanac(body, time), position]);

/** Returns the compass error from a compass bearing of a body: the degrees to add to make bearings true, east positive. */
export function compassError(body: string, time: Time, position: LonLat, bearing: number): number {
  if (!(typeof bearing === "number" && bearing >= 0 && bearing <= 360))
    throw errorAt("invalid-argument", ["bearing"], "must be from 0° to 360°");
  const { altitude, azimuth } = directionOf(body, time, position);
  if (altitude < -2)
    throw new LittrowError("below-horizon", `${body} was ${(-altitude).toFixed(0)}° below the horizon there and then`);
  if (altitude > 80) throw new LittrowError("near-zenith", `${body} was too near the zenith to have a sure bearing`);
  return turn(azimuth - bearing);
}

/** Lists the stars and planets that match a sight, the likeliest first. A rough true `bearing` narrows the list. */
export function identify(sight: Omit<SextantSight, "body">, position: LonLat, bearing?: number): BodyInSky[] {
  const all = POINTS.map((body) => {
    const { observed, computed, azimuth } = reduceSight({ ...sight, body }, position);
    const off = Math.hypot((observed - computed) / ALTITUDE_OFF, turn(azimuth - (bearing ?? azimuth)) / BEARING_OFF);
    return { off, found: { body, altitude: computed, azimuth } };
  });
  return all
    .filter(({ off }) => off < 1)
    .sort((a, b) => a.off - b.off)
    .map(({ found }) => found);
}

function nextTwilight(position: LonLat, from: number): number | undefined {
  const sun = (minutes: number): number => directionOf("Sun", from + minutes * 60e3, position).altitude;
  if (sun(0) > DARKEST && sun(0) < LIGHTEST) return from;
  const isLight = sun(0) > BEST;
  // The Sun sinks a quarter of a degree in a minute at most, so no step passes the moment.
  for (let minutes = 0; minutes < 1440; minutes += Math.max(1, Math.floor(4 * Math.abs(sun(minutes) - BEST))))
    if (sun(minutes) > BEST !== isLight) return from + minutes * 60e3;
  return undefined;
}

/**
 * Chooses the best three stars or planets for the twilight at or after a time. Returns undefined if the next 24 hours have no
 * twilight.
 */
export function bestThree(position: LonLat, time: Time): Twilight | undefined {
  const when = nextTwilight(position, instantOf(time));
  if (when === undefined) return undefined;
  const up = POINTS.map((body) => ({ body, ...directionOf(body, when, position) }))
    .filter(({ altitude }) => altitude > LOWEST && altitude < HIGHEST)
    .sort((a, b) => a.azimuth - b.azimuth);
  const threes = up.flatMap((a, i) => up.slice(i + 1).flatMap((b, j) => up.slice(i + j + 2).map((c) => [a, b, c] as const)));
  // Azimuths 120° apart cancel an error common to the three sights. One magnitude of faintness costs as much as 15° of uneven
  // spacing.
  const cost = ([a, b, c]: (typeof threes)[number]): number =>
    Math.hypot(b.azimuth - a.azimuth - 120, c.azimuth - b.azimuth - 120, c.azimuth - a.azimuth - 240) +
    15 * [a, b, c].reduce((sum, { body }) => sum + Math.max(0, STARS[body]?.[4] ?? 0), 0);
  const [best = up] = threes.sort((one, other) => cost(one) - cost(other));
  return { time: new Date(when).toISOString(), bodies: [...best] };
}
