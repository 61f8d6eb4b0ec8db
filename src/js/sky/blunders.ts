// The usual blunders of a sight, as candidate corrections. They need the ephemeris; the library weighs them.
import { LittrowError } from "../error.js";
import type { LonLat, Observation, SextantSight } from "../generated/shapes.js";

import { BODIES, instantOf } from "./almanac.js";
import { callSky } from "./engine.js";
import { observationOf, placed, type Placed } from "./sights.js";

/** A blunder that would explain why sights disagree. */
export interface SightSlip {
  /** What went wrong. */
  kind: "body" | "limb" | "degree" | "minute" | "hour" | "day";
  /** The places of the sights that it affects: one, or all for a wrong clock. */
  indices: number[];
  /** Each of those as it seems to have been meant. */
  corrected: SextantSight[];
  /** The same in words, as its warning has it. */
  message: string;
}

/** A candidate correction, both as sights and as the library takes it. */
export interface SightBlunder {
  kind: SightSlip["kind"];
  indices: number[];
  sights: SextantSight[];
  corrected: Observation[];
  odds: number;
  /** What the sights would be, after "if they were". */
  words: string;
}

/**
 * The odds of each blunder before the lines are crossed, beside a reciprocal bearing's 0.04. No log of real blunders was at
 * hand. A minute hand or a degree is misread when it is close to a mark; a wrong hour or day comes of the zone, and so is
 * far likelier for a whole round than for one sight.
 */
const ODDS = { limb: 0.02, degree: 0.02, minute: 0.04, hour: 0.002, day: 0.002 };
const ODDS_OF_ALL = { minute: 0.02, hour: 0.05, day: 0.05 };

/**
 * A star is mistaken for one in the same part of the sky, within some 25° of azimuth, and seldom for another. Over all the
 * stars this comes to about 0.07.
 */
const oddsOfStar = (turn: number): number => 0.0002 + 0.006 * Math.exp(6 * (Math.cos((turn * Math.PI) / 180) - 1));

const SHIFTS = [
  ["minute", 60e3, "a minute"],
  ["hour", 3600e3, "an hour"],
  ["day", 86400e3, "a day"],
] as const;

/** A correction of some sights. There is none if the library refuses what they would become. */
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

/** The blunders of one sight, which was taken somewhere near a position. */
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

/** A clock or a date that is wrong for every sight. That leaves them agreed, so only a rough position can show it. */
export const blundersOfAll = (all: Placed[], position: LonLat): SightBlunder[] =>
  retimed(all, [...all.keys()], ODDS_OF_ALL, position);
