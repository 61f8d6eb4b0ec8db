// The usual blunders in a sight, as candidate corrections. They are made here because they need the ephemeris; `locate()` weighs
// them.
import { LittrowError } from "../error.js";
import type { LonLat, Observation, SextantSight } from "../generated/shapes.js";

import { BODIES, instantOf } from "./almanac.js";
import { callSky } from "./engine.js";
import { observationOf, placed, type Placed } from "./sights.js";

/** A blunder that would explain why sights disagree. */
export interface SightSlip {
  /** What went wrong. */
  kind: "body" | "limb" | "degree" | "minute" | "hour" | "day";
  /** The indices of the sights that the blunder affects: one, or all of them for a wrong clock. */
  indices: number[];
  /** Each affected sight with the suggested correction applied. */
  corrected: SextantSight[];
  /** A description of the blunder, in the words of its warning. */
  message: string;
}

/** A candidate correction, both as sights and as the library takes it. */
export interface SightBlunder {
  kind: SightSlip["kind"];
  indices: number[];
  sights: SextantSight[];
  corrected: Observation[];
  odds: number;
  /** A phrase that describes the corrected sights, and completes "if they were". */
  words: string;
}

/**
 * The prior odds of each blunder; for comparison, those of a reciprocal bearing are 0.04. No log of real blunders was
 * available. A minute hand or a degree is misread when it is close to a mark. A wrong hour or day comes from the time zone, and
 * so is far likelier for a whole round than for one sight.
 */
const ODDS = { limb: 0.02, degree: 0.02, minute: 0.04, hour: 0.002, day: 0.002 };
const ODDS_OF_ALL = { minute: 0.02, hour: 0.05, day: 0.05 };

/**
 * The prior odds of mistaking one star for another, by their difference in azimuth. A star is mistaken for one within some 25°
 * of azimuth, and seldom for any other. Summed over all the stars, the odds are about 0.07.
 */
const oddsOfStar = (turn: number): number => 0.0002 + 0.006 * Math.exp(6 * (Math.cos((turn * Math.PI) / 180) - 1));

const SHIFTS = [
  ["minute", 60e3, "a minute"],
  ["hour", 3600e3, "an hour"],
  ["day", 86400e3, "a day"],
] as const;

/** Builds a candidate correction of some sights. The list is empty if the library refuses the corrected sights. */
function blunder(about: Omit<SightBlunder, "sights" | "corrected">, change: () => Placed[], position: LonLat): SightBlunder[] {
  try {
    const meant = change();
    return [{ ...about, sights: meant.map(({ sight }) => sight), corrected: meant.map((one) => observationOf(one, position)) }];
  } catch (error) {
    if (error instanceof LittrowError) return [];
    throw error;
  }
}

function retimed(all: Placed[], indices: number[], odds: typeof ODDS_OF_ALL, position: LonLat): SightBlunder[] {
  return SHIFTS.flatMap(([kind, shift, length]) =>
    [1, -1].flatMap((sign) => {
      const later = ({ sight }: Placed): Placed =>
        placed({ ...sight, time: new Date(instantOf(sight.time) + sign * shift).toISOString() });
      const words = `taken ${length} ${sign > 0 ? "later" : "earlier"}`;
      return blunder({ kind, indices, odds: odds[kind], words }, () => all.map(later), position);
    }),
  );
}

function renamed({ sight, place }: Placed, indices: number[], position: LonLat): SightBlunder[] {
  const azimuthOf = (own: Placed["place"]): number => callSky("sky_direction", [own, position]).azimuth;
  const azimuth = azimuthOf(place);
  return BODIES.filter((body) => !["Sun", "Moon", sight.body].includes(body)).flatMap((body) => {
    const other = placed({ ...sight, body });
    return blunder(
      { kind: "body", indices, odds: oddsOfStar(azimuthOf(other.place) - azimuth), words: body },
      () => [other],
      position,
    );
  });
}

/** Lists the possible blunders in one sight that was taken near `position`. */
export function blundersOfOne(one: Placed, index: number, position: LonLat): SightBlunder[] {
  const indices = [index];
  const changed = (kind: "limb" | "degree", words: string, fields: Partial<SextantSight>): SightBlunder[] =>
    blunder({ kind, indices, odds: ODDS[kind], words }, () => [{ ...one, sight: { ...one.sight, ...fields } }], position);
  const limb = one.sight.limb === "upper" ? "lower" : "upper";
  return [
    ...(one.place.semidiameter > 0 ? changed("limb", `of the ${limb} limb`, { limb }) : renamed(one, indices, position)),
    ...changed("degree", "a degree higher", { altitude: one.sight.altitude + 1 }),
    ...changed("degree", "a degree lower", { altitude: one.sight.altitude - 1 }),
    ...retimed([one], indices, ODDS, position),
  ];
}

/**
 * Lists the errors of clock or date that affect every sight. The sights then still agree with each other, so only a rough
 * position can reveal the error.
 */
export const blundersOfAll = (all: Placed[], position: LonLat): SightBlunder[] =>
  retimed(all, [...all.keys()], ODDS_OF_ALL, position);
