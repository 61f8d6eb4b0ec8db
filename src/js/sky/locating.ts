// A fix from sights. `locate()` does the solving; this looks up the bodies, and offers the blunders that need the ephemeris.
import { LittrowError, errorAt } from "../error.js";
import type { CandidateCorrection, Located, LocateOptions, Observation, SextantSight, Warning } from "../generated/shapes.js";
import { locate } from "../api/locating.js";

import { instantOf } from "./almanac.js";
import { blundersOfAll, blundersOfOne, type SightBlunder } from "./blunders.js";
import { apart, observationOf, placed, reduced, type Placed } from "./sights.js";

/**
 * The options of `locateSights()`. With no `observations`, `sigma` and `sharedSigma` apply to the sights. Otherwise they apply
 * to the bearings.
 */
export interface SightOptions extends Omit<LocateOptions, "candidates"> {
  /** Bearings and ranges to cross with the sights. `stationSigmas` and `sharedSigmas` refer to these observations. */
  observations?: readonly Observation[];
}

/** What `locate()` was given and what it found. The sights come first, and then the other observations. */
export interface Weighed {
  located: Located;
  sights: Placed[];
  observations: Observation[];
  /** The blunders offered to `locate()` as candidates. A suggestion's `candidate` is an index into this list. */
  blunders: SightBlunder[];
  candidates: CandidateCorrection[];
}

// The next two thresholds only save the work of offering blunders that could never be suggested.
/**
 * The residual in degrees above which a sight is suspect. The smallest blunder is a minute of time, which moves a line by up to
 * 15′.
 */
const SUSPICIOUS_RESIDUAL = 3 / 60;
/** The distance in metres from `near` beyond which a fix is suspect: twice the usual accuracy of dead reckoning. */
const SUSPICIOUS_DISTANCE = 50e3;

/**
 * The most sights whose blunders are offered. With this many lines or fewer, the wrong one need not have the largest residual.
 */
const SUSPECTS = 4;

function placedAll(sights: readonly SextantSight[], sigma?: number): Placed[] {
  if (!Array.isArray(sights as unknown) || sights.length === 0)
    throw errorAt("invalid-argument", ["sights"], "must be a list of one or more");
  const all = sights.map((sight, index) => {
    try {
      const one = placed(sight && { ...sight, sigma: sight.sigma ?? sigma });
      observationOf(one);
      return one;
    } catch (error) {
      if (!(error instanceof LittrowError)) throw error;
      const path = ["sights", index, ...(error.path ?? []).filter((step) => step !== "sight")];
      throw new LittrowError(error.code, `sights[${index}]: ${error.message}`, { ...error, path });
    }
  });
  const isRepeated = (one: Placed): boolean => all.some((other) => other !== one && other.place.body === one.place.body);
  const clock = ({ sight }: Placed): string => new Date(instantOf(sight.time)).toISOString().slice(11, 16);
  return all.map((one) => (isRepeated(one) ? { ...one, name: `${one.place.body} ${clock(one)}` } : one));
}

function blundersOf(sights: Placed[], { position, residuals, track }: Located, { near }: SightOptions): SightBlunder[] {
  const missOf = (index: number): number => Math.abs(residuals[index]?.value ?? 0);
  const worst = [...sights.entries()].sort(([a], [b]) => missOf(b) - missOf(a)).slice(0, SUSPECTS);
  const missing = worst.filter(([index]) => missOf(index) > SUSPICIOUS_RESIDUAL);
  const areAllSuspect = residuals.length <= SUSPECTS && (missing.length > 0 || residuals.length > sights.length);
  const suspects = residuals.length < 3 ? [] : areAllSuspect ? worst : missing;
  const isFarOff = near && apart(near, position) > SUSPICIOUS_DISTANCE;
  return [
    ...suspects.flatMap(([index, one]) => blundersOfOne(one, index, track?.[index] ?? position)),
    ...(isFarOff ? blundersOfAll(sights, position) : []),
  ];
}

/** Rewrites the warning about a candidate blunder in a navigator's words. */
function worded(warning: Warning, blunders: SightBlunder[], sights: Placed[]): Warning {
  const { suggestion, indices: [first = 0, ...rest] = [] } = warning;
  const blunder = blunders[suggestion?.candidate ?? -1];
  if (!blunder) return warning;
  const field = { body: "body", limb: "limb", degree: "altitude", minute: "time", hour: "time", day: "time" }[blunder.kind];
  const which = rest.length > 0 ? "every sight" : `observation ${first + 1} (${sights[first]?.sight.body})`;
  const outcome = rest.length > 0 || sights.length < 3 ? "The fix would be where it is expected" : "The sights would agree";
  const message = `${outcome} if ${which} were ${blunder.words}.${suggestion?.leftOut ? " It is left out." : ""}`;
  return { ...warning, code: "sight-slip", message, reason: blunder.words, field };
}

/** Collects the warnings from the reduction of each sight. Each warning appears once, with the indices of all its sights. */
function workingWarnings(sights: Placed[], { position }: Located): Warning[] {
  const found = new Map<string, Warning>();
  sights.forEach((one, index) => {
    for (const warning of reduced(one, position).warnings)
      found.set(warning.message, { ...warning, indices: [...(found.get(warning.message)?.indices ?? []), index] });
  });
  return [...found.values()];
}

/** Locates sights as altitudes. It does so a second time if they disagree, or if the Moon's parallax needs the position. */
export function weighSights(given: readonly SextantSight[], options: SightOptions = {}): Weighed {
  const { observations: others = [], stationSigmas, sharedSigmas, ...plain } = options ?? {};
  if (!Array.isArray(others as unknown)) throw errorAt("invalid-argument", ["options", "observations"], "must be a list");
  const sights = placedAll(given, others.length === 0 ? plain.sigma : undefined);
  const all = {
    ...plain,
    stationSigmas: stationSigmas && [...sights.map(() => 0), ...stationSigmas],
    sharedSigmas: [...sights.map(() => null), ...others.map((_, index) => sharedSigmas?.[index] ?? null)],
  };
  let observations = [...sights.map((one) => observationOf(one)), ...others];
  let located = locateAmong(observations, all, sights.length);
  const blunders = blundersOf(sights, located, plain);
  const candidates = blunders.map(({ kind, indices, corrected, odds, words }) => {
    return {
      kind,
      indices,
      corrected,
      odds,
      reason: `the lines would agree if ${indices.length > 1 ? "they" : "it"} were ${words}`,
    };
  });
  if (blunders.length > 0 || sights.some(({ place }) => place.body === "Moon")) {
    const { position, track } = located;
    observations = [...sights.map((one, index) => observationOf(one, track?.[index] ?? position)), ...others];
    located = locateAmong(observations, { ...all, candidates }, sights.length);
  }
  const warnings = [...located.warnings.map((one) => worded(one, blunders, sights)), ...workingWarnings(sights, located)];
  return { located: { ...located, warnings }, sights, observations, blunders, candidates };
}

/** Calls `locate()`, and rewrites the path of any error to match the arguments of `locateSights()`. */
function locateAmong(observations: Observation[], options: LocateOptions, sights: number): Located {
  try {
    return locate(observations, options);
  } catch (error) {
    const [argument, index, ...rest] = (error instanceof LittrowError && error.path) || [];
    if (!(error instanceof LittrowError) || argument !== "observations" || typeof index !== "number") throw error;
    const owner = index < sights ? ["sights", index] : ["options", "observations", index - sights];
    const name = `${owner.slice(0, -1).join(".")}[${owner.at(-1)}]${rest.map((step) => `.${step}`).join("")}`;
    const message = error.detail ? `${name} ${error.detail}` : error.message;
    throw new LittrowError(error.code, message, { ...error, path: [...owner, ...rest] });
  }
}
