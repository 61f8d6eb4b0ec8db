// The usual slips of a sight. Each is tried against the place where the other lines cross.
import { LittrowError } from "../error.js";
import { fix } from "../fixing.js";
import type { Estimate, FixOptions, Observation, SextantSight, LonLat } from "../generated/shapes.js";

import { BODIES, instantOf } from "./almanac.js";
import { directionOf } from "./finding.js";
import { PER_DEGREE, apart, lineOf, placed, reduced, type Placed } from "./sights.js";

/** A slip that would explain why sights disagree. */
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

interface Variant {
  kind: SightSlip["kind"];
  sight: SextantSight;
  words: string;
  /** How common it is, beside the others. */
  prior: number;
}

const MILE = 1852;

/** The sigmas by which a sight must miss to be doubted, and within which a mended one must fit. */
const DOUBTED = 4;
const FITTING = 3;

/** What the shared error may add to a miss, in metres. */
const SHARED = 1.5 * MILE;

/** How far from a rough position a fix may be before the clock is doubted, and how far a crossing is still likely. */
const ASTRAY = 35 * MILE;
const NEARBY = 200 * MILE;

/** The most slips that are named, and how many times less likely than the first the last may be. */
const NAMED = 3;
const LESS_LIKELY = 20;

/** Each sight is tried against all the others, so a long series is left to the robust fix. */
const MOST_TRIED = 30;

const SHIFTS = [
  ["minute", 60e3, "a minute"],
  ["hour", 3600e3, "an hour"],
  ["day", 86400e3, "a day"],
] as const;

function retimed(sight: SextantSight): Variant[] {
  return SHIFTS.flatMap(([kind, shift, words]) =>
    [1, -1].map((sign) => ({
      kind,
      sight: { ...sight, time: new Date(instantOf(sight.time) + sign * shift).toISOString() },
      words: `taken ${words} ${sign > 0 ? "later" : "earlier"}`,
      prior: kind === "minute" ? 1 : 0.5,
    })),
  );
}

/** A star is mistaken for one in the same part of the sky. */
function renamed(sight: SextantSight, position: LonLat): Variant[] {
  const azimuth = (body: string): number => directionOf(body, sight.time, position).azimuth;
  const named = azimuth(sight.body);
  return BODIES.filter((body) => !["Sun", "Moon", sight.body].includes(body)).map((body) => ({
    kind: "body",
    sight: { ...sight, body },
    words: body,
    prior: 0.01 + 0.3 * Math.exp(6 * (Math.cos(((azimuth(body) - named) * Math.PI) / 180) - 1)),
  }));
}

function variants({ sight, place }: Placed, position: LonLat): Variant[] {
  const limb = sight.limb === "upper" ? "lower" : "upper";
  const misread = [1, -1].map((step): Variant => ({
    kind: "degree",
    sight: { ...sight, altitude: sight.altitude + step },
    words: `a degree ${step > 0 ? "higher" : "lower"}`,
    prior: 1,
  }));
  const others: Variant[] =
    place.semidiameter > 0
      ? [{ kind: "limb", sight: { ...sight, limb }, words: `of the ${limb} limb`, prior: 2 }]
      : renamed(sight, position);
  return [...others, ...misread, ...retimed(sight)];
}

/** What the library refuses is no candidate. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LittrowError) return undefined;
    throw error;
  }
}

/** By how many sigmas a sight misses a crossing, and that sigma in metres. */
function miss(one: Placed, { position, ellipse }: Estimate): { sigmas: number; sigma: number } {
  const { intercept, azimuth, sigma: own } = reduced(one, position);
  const turn = ((azimuth - ellipse.azimuth) * Math.PI) / 180;
  // The ellipse is that of 95%, which is 2.45 sigmas.
  const crossing = Math.hypot(ellipse.semiMajor * Math.cos(turn), ellipse.semiMinor * Math.sin(turn)) / 2.45;
  const sigma = Math.hypot(own * PER_DEGREE, crossing, SHARED);
  return { sigmas: Math.abs(intercept) / sigma, sigma };
}

/** Where all the lines but one agree that the observer was, when that one was taken. */
function crossingsWithout(index: number, lines: Observation[], options: FixOptions): Estimate[] {
  const { time, course = options.course, speed = options.speed } = lines[index] as Observation;
  const isRunning = [options, ...lines].some((one) => one.speed !== undefined);
  const others = lines.filter((_, place) => place !== index);
  const run = isRunning && { time, course: options.course ?? course, speed: options.speed ?? speed };
  const found = attempt(() => fix(others, { ...options, ...run, robust: false, confidence: 0.95 }));
  const isAgreed = found?.residuals.every(
    ({ value }, place) => Math.abs(value) < DOUBTED * Math.hypot(others[place]?.sigma ?? Infinity, SHARED),
  );
  return found && isAgreed ? [found, ...found.alternatives] : [];
}

/** Stars are sighted in twilight, and the ship is near where she is thought to be. */
function likelihoodAt(position: LonLat, { sight, place }: Placed, near?: LonLat): number {
  const sun = directionOf("Sun", sight.time, position).altitude;
  const isSeen = place.parallax > 0 || (sun < 0 && sun > -18);
  return (isSeen ? 1 : 0.1) * (near ? 1 / (1 + (apart(near, position) / NEARBY) ** 4) : 1);
}

/** The slips of one sight. `lines` are the sights' on the sphere, and then any other observations. */
export function slipsOfOne(sights: Placed[], lines: Observation[], options: FixOptions): SightSlip[] {
  if (lines.length < 3 || lines.length > MOST_TRIED) return [];
  const found = sights.flatMap((one, index) => {
    const crossings = crossingsWithout(index, lines, options);
    if (crossings.some((crossing) => miss(one, crossing).sigmas < DOUBTED)) return [];
    return crossings.flatMap((crossing) =>
      variants(one, crossing.position).flatMap(({ kind, sight, words, prior }) => {
        const { sigmas, sigma } = attempt(() => miss(placed(sight), crossing)) ?? { sigmas: Infinity, sigma: 1 };
        if (sigmas > FITTING) return [];
        const weight = (prior * Math.exp(-(sigmas ** 2) / 2) * likelihoodAt(crossing.position, one, options.near)) / sigma;
        const message = `The sights would agree if observation ${index + 1} (${one.sight.body}) were ${words}.`;
        return { weight, slip: { kind, indices: [index], corrected: [sight], message } };
      }),
    );
  });
  const least = Math.max(...found.map(({ weight }) => weight)) / LESS_LIKELY;
  const likely = found.filter(({ weight }) => weight >= least).sort((a, b) => b.weight - a.weight);
  return [...new Map(likely.map(({ slip }) => [slip.message, slip])).values()].slice(0, NAMED);
}

/** A clock or a date that is wrong for all the sights leaves them agreed, and only a rough position can show it. */
export function slipsOfAll(sights: Placed[], position: LonLat, options: FixOptions): SightSlip[] {
  const { near } = options;
  if (!near || sights.length > MOST_TRIED || apart(near, position) < ASTRAY) return [];
  const all = sights.map(({ sight }) => retimed(sight));
  const tried = (all[0] ?? []).map(({ kind, words }, place) => {
    const corrected = all.map((each) => (each[place] as Variant).sight);
    const moved = attempt(
      () =>
        fix(
          corrected.map((sight) => lineOf(placed(sight))),
          { ...options, time: undefined },
        ).position,
    );
    const message = `The fix is far from the rough position, and would be near it if every sight were ${words}.`;
    return { way: moved ? apart(near, moved) : Infinity, slip: { kind, indices: [...sights.keys()], corrected, message } };
  });
  const [best] = tried.sort((a, b) => a.way - b.way);
  return best && best.way < Math.min(NEARBY, apart(near, position) / 3) ? [best.slip] : [];
}
