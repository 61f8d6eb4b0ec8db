// A fix from sights. A circle of altitude is exact on the sphere, so that gives the start, with no assumed position.
import { LittrowError } from "../error.js";
import { fix } from "../fixing.js";
import type {
  Estimate,
  Fix,
  FixOptions,
  Located,
  LocateOptions,
  Observation,
  SextantSight,
  Warning,
} from "../generated/shapes.js";
import { locate } from "../locating.js";

import { instantOf } from "./almanac.js";
import { choice, misfitOf, widened } from "./doubts.js";
import { PER_DEGREE, lineOf, placed, reduced, type Placed } from "./sights.js";
import { slipsOfAll, slipsOfOne, type SightSlip } from "./slips.js";

/** With no `observations`, `sigma` and `sharedSigma` are those of the sights. With some, they are the bearings'. */
export interface SightOptions extends LocateOptions {
  /** Bearings and ranges to cross with the sights. `stationSigmas` and `sharedSigmas` are of these. */
  observations?: readonly Observation[];
}

/** Its residuals and its track are of the sights and then of the observations. A sight's residual is in metres, away from the body. */
export interface LocatedSights extends Located {
  /** The other crossings that fit as well. */
  alternatives: Estimate[];
  /** Each sight as a range that is exact at the fix, and then the observations: what a chart draws. */
  lines: Observation[];
  /** The error that each of those shares, as `locate()` takes it. */
  sharedSigmas: (number | null)[];
  /** The slips that would explain a disagreement, the likeliest first. Each has a warning too. */
  sightSlips: SightSlip[];
}

/** The degrees of index or dip that a round of sights has in common. */
const SHARED = 1 / 60;

/** Each pass leaves some thousandths of the last one's error. */
const PASSES = 3;

function placedAll(sights: readonly SextantSight[], sigma?: number): Placed[] {
  if (!Array.isArray(sights as unknown) || sights.length === 0)
    throw new LittrowError("invalid-argument", "sights must be a list of one or more");
  const all = sights.map((sight, index) => {
    try {
      const one = placed(sight && { ...sight, sigma: sight.sigma ?? sigma });
      lineOf(one);
      return one;
    } catch (error) {
      throw error instanceof LittrowError ? new LittrowError(error.code, `sights[${index}]: ${error.message}`) : error;
    }
  });
  const isRepeated = (one: Placed): boolean => all.some((other) => other !== one && other.place.body === one.place.body);
  const clock = ({ sight }: Placed): string => new Date(instantOf(sight.time)).toISOString().slice(11, 16);
  return all.map((one) => (isRepeated(one) ? { ...one, name: `${one.place.body} ${clock(one)}` } : one));
}

/** Lines that run together have no crossing, though they have a region. */
function crossingOf(lines: Observation[], options: FixOptions): Fix | undefined {
  try {
    return lines.length > 1 ? fix(lines, options) : undefined;
  } catch (error) {
    if (error instanceof LittrowError && error.code === "no-crossing") return undefined;
    throw error;
  }
}

/** The lines made exact on the ellipsoid at a crossing, and that crossing. */
function settled(sights: Placed[], others: readonly Observation[], start: Estimate & Pick<Fix, "track">, options: FixOptions) {
  let [found, lines] = [start, [] as Observation[]];
  for (let pass = 0; pass < PASSES; pass++) {
    const { position, track } = found;
    lines = [...sights.map((one, index) => lineOf(one, track?.[index] ?? position)), ...others];
    found = crossingOf(lines, { ...options, near: position }) ?? found;
  }
  return { position: found.position, ellipse: found.ellipse, lines };
}

/** The library's guesses at a mistyped station mean nothing for the point beneath a star. */
function withoutStationSlips(located: Located, count: number, lines: number): Located {
  const isKept = (index: number): boolean => !located.slips[index]?.indices.some((place) => place < count || place >= lines);
  const restated = located.slips.flatMap(({ leftOut, indices: [first = 0] }, index) =>
    leftOut && !isKept(index)
      ? { code: "outlier", message: `The region is without observation ${first + 1}, which disagrees with the rest.` }
      : [],
  );
  return {
    ...located,
    slips: located.slips.filter((_, index) => isKept(index)),
    warnings: [...located.warnings.filter((_, index) => isKept(index)), ...restated],
  };
}

const once = (warnings: Warning[]): Warning[] => [...new Map(warnings.map((one) => [one.message, one])).values()];

/** The position and its region from sights, alone or with bearings and ranges, standing or running. */
export function locateSights(sights: readonly SextantSight[], options: SightOptions = {}): LocatedSights {
  const {
    observations: others = [],
    sigma,
    sharedSigma,
    sharedSigmas: ofOthers,
    stationSigmas,
    errors,
    maxRange,
    levels,
    here,
    ...plain
  } = options ?? {};
  if (!Array.isArray(others as unknown)) throw new LittrowError("invalid-argument", "options.observations must be a list");
  const isAlone = others.length === 0;
  const all = placedAll(sights, isAlone ? sigma : undefined);
  const [rough, onSphere] = [[...all.map((one) => lineOf(one)), ...others], { ...plain, earth: "sphere" } as const];
  const slipsOfSights = slipsOfOne(all, rough, onSphere);
  const first = crossingOf(rough, onSphere);
  const misfit = misfitOf(first, rough);
  const robust = plain.robust || (rough.length > 3 && (misfit > 0 || slipsOfSights.length > 0));
  const start = robust ? crossingOf(rough, { ...onSphere, robust }) : first;
  const [best, ...rest] = (start ? [start, ...start.alternatives] : []).map((crossing) =>
    settled(all, others, crossing, { ...plain, robust }),
  );
  const alternatives = rest.map(({ position, ellipse }) => ({ position, ellipse }));
  const chosen = choice(best, alternatives, plain.near, start?.time ?? sights[0]?.time);

  const shared = (isAlone ? (sharedSigma ?? SHARED) : SHARED) * PER_DEGREE;
  const sharedSigmas = [...all.map(() => shared), ...others.map((_, index) => ofOthers?.[index] ?? null)];
  const padded = <Item>(list: Item[], item: Item): Item[] => [...list, ...chosen.lines.map(() => item)];
  const bearings = isAlone
    ? {}
    : { sigma, sharedSigma, errors, stationSigmas: stationSigmas && padded([...all.map(() => 0), ...stationSigmas], 0) };
  // A range on the ellipsoid is exact at one crossing alone, so a region of several parts is found on the sphere.
  const isSpread = !best || (rest.length > 0 && isAlone && chosen.lines.length === 0);
  const wide = widened(isSpread ? rough : best.lines, all.length, robust ? 0 : misfit);
  const region = {
    ...(isSpread ? onSphere : plain),
    ...bearings,
    robust,
    levels,
    here,
    sharedSigmas: padded(sharedSigmas, null),
    near: best?.position ?? plain.near,
  };
  const located = withoutStationSlips(locate([...wide.lines, ...chosen.lines], region), all.length, rough.length);

  const sightSlips = slipsOfSights.length > 0 || !best || !isAlone ? slipsOfSights : slipsOfAll(all, best.position, onSphere);
  const warnings = once([
    ...sightSlips.map(({ message }) => ({ code: "sight-slip", message })),
    ...wide.warnings,
    ...chosen.warnings,
    ...(start?.warnings.filter(({ code }) => code === "poor-cut") ?? []),
    ...all.flatMap((one) => reduced(one, located.position).warnings),
    ...(maxRange === undefined
      ? []
      : [{ code: "unused-range", message: "The greatest range does not apply with sights, and was not used." }]),
  ]);
  return {
    ...located,
    residuals: located.residuals.slice(0, rough.length),
    ...(located.track && { track: located.track.slice(0, rough.length) }),
    warnings: [
      ...located.warnings.filter(({ code }) => code === "slip" || !warnings.some((own) => own.code === code)),
      ...warnings,
    ],
    alternatives,
    lines: best && isSpread ? best.lines : wide.lines,
    sharedSigmas,
    sightSlips,
  };
}
