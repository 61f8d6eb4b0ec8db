// The apparent place of each body, as the Nautical Almanac gives it.
import { errorAt } from "../error.js";
import type { BodyPlace, SextantSight, Warning } from "../generated/shapes.js";
import {
  BaryState,
  Body,
  C_AUDAY,
  EquatorFromVector,
  GeoVector,
  KM_PER_AU,
  MakeTime,
  RotateVector,
  Rotation_EQJ_EQD,
  SiderealTime,
  Vector,
} from "../modules/ephemeris.js";
import { callSky } from "./engine.js";
import { bodyNamed } from "./names.js";
import { STARS } from "./stars.js";

type Time = SextantSight["time"];
type Instant = ReturnType<typeof MakeTime>;

/** A body's place in degrees. */
export interface AlmanacEntry extends BodyPlace {
  /** The body's name as the almanac writes it. */
  body: string;
  /** Includes `unchecked-date` if the time is outside the years 2020 to 2035. */
  warnings: Warning[];
}

const DEGREE = Math.PI / 180;
const MILLIARCSECOND = DEGREE / 3.6e6;

/** Radii in kilometres. A planet is sighted as a point. */
const EARTH_RADIUS = 6378.137;
const RADII: Record<string, number> = { Sun: 696_000, Moon: 1737.4, Venus: 0, Mars: 0, Jupiter: 0, Saturn: 0 };

const CHECKED_YEARS = [2020, 2035] as const;
const KNOWN_YEARS = [1700, 2200] as const;

/** The Sun, the Moon, four planets, the 57 stars and Polaris. */
export const BODIES: readonly string[] = [...Object.keys(RADII), ...Object.keys(STARS)];

/** Converts a time to milliseconds since 1970. */
export const instantOf = (time: Time): number => callSky("sky_instant", [time]);

/** Returns the direction of a star in J2000 equatorial coordinates, corrected for proper motion and annual aberration. */
function towardStar([ra, dec, east, north]: readonly [number, number, number, number, number], at: Instant): Vector {
  const moved = (at.tt / 365.25) * MILLIARCSECOND;
  const [lon, lat] = [ra * DEGREE + (east * moved) / Math.cos(dec * DEGREE), dec * DEGREE + north * moved];
  const { vx, vy, vz } = BaryState(Body.Earth, at);
  const level = Math.cos(lat);
  return new Vector(level * Math.cos(lon) + vx / C_AUDAY, level * Math.sin(lon) + vy / C_AUDAY, Math.sin(lat) + vz / C_AUDAY, at);
}

function dateWarnings(year: number): Warning[] {
  if (!(year >= KNOWN_YEARS[0] && year <= KNOWN_YEARS[1]))
    throw errorAt("invalid-time", ["time"], `is in ${year}, and the almanac runs from ${KNOWN_YEARS.join(" to ")}`);
  const message = `The almanac was checked from ${CHECKED_YEARS.join(" to ")}, and this is ${year}.`;
  return year < CHECKED_YEARS[0] || year > CHECKED_YEARS[1] ? [{ code: "unchecked-date", message }] : [];
}

/** Returns a body's apparent geocentric place. The time is taken as UT1, from which UTC differs by up to 0.9 s, or 0.2′. */
export function almanac(body: string, time: Time): AlmanacEntry {
  const [name, date] = [bodyNamed(body, BODIES), new Date(instantOf(time))];
  const [warnings, star, at] = [dateWarnings(date.getUTCFullYear()), STARS[name], MakeTime(date)];
  const toward = star ? towardStar(star, at) : GeoVector(name as Body, at, true);
  const { ra, dec, dist } = EquatorFromVector(RotateVector(Rotation_EQJ_EQD(at), toward));
  const subtended = (radius = 0): number => (star ? 0 : Math.asin(radius / (dist * KM_PER_AU)) / DEGREE);
  return {
    body: name,
    gha: (15 * (SiderealTime(at) - ra) + 360) % 360,
    declination: dec,
    semidiameter: subtended(RADII[name]),
    parallax: subtended(EARTH_RADIUS),
    warnings,
  };
}
