// From a plot to the fix of each of its groups. It touches no document, so that a worker can do it for a long log.
import { fix, locate, type FixOptions, type Located, type Observation, type RegionOptions } from "littrow";
import { readEntry, readSettings, type Reading } from "../model/entries.js";
import type { Entry, Plot, Settings } from "../model/plot.js";
import { groupOf, isBegun, isComplete } from "../model/rules.js";
import { messageOf } from "../text/sentences.js";

/** One group of a plot. */
export interface Round {
  group: string;
  /** The observations in its fix, the place of each among the entries, and the metres by which its station may be out. */
  observations: Observation[];
  places: number[];
  stationSigmas: number[];
  /** The entries that are switched on and have an error, and those that lack their position or value. */
  faulty: number[];
  waiting: number[];
  /** The region, which one line gives too; and the same if it amounts to a fix. */
  located?: Located;
  fix?: Located;
  /** Why there is no fix. */
  failure?: string;
}

export interface Outcome {
  options: FixOptions;
  region: RegionOptions;
  rounds: Round[];
  /** Why nothing at all could be worked out. */
  failure?: string;
}

export const blankRound = (group: string): Round => ({
  group,
  observations: [],
  places: [],
  stationSigmas: [],
  faulty: [],
  waiting: [],
});

/** What each entry was last read as, and what each group last gave. An edit changes one of many. */
const readings = new WeakMap<Entry, Reading & { settings: Settings }>();
const solved = new WeakMap<Observation, Pick<Round, "observations" | "located" | "fix" | "failure">>();

/** The groups in order of first appearance, not yet solved. */
export function readRounds({ entries, settings }: Plot): Outcome {
  const { options, region, faults } = readSettings(settings);
  const rounds = new Map<string, Round>();
  entries.forEach((entry, place) => {
    if (entry.off || !isBegun(entry)) return;
    const round = rounds.get(groupOf(entry)) ?? blankRound(groupOf(entry));
    rounds.set(round.group, round);
    if (!isComplete(entry)) return void round.waiting.push(place);
    if (readings.get(entry)?.settings !== settings) readings.set(entry, { settings, ...readEntry(entry, settings, options) });
    const { observation, stationSigma = 0 } = readings.get(entry) ?? {};
    if (!observation) return void round.faulty.push(place);
    round.observations.push(observation);
    round.places.push(place);
    round.stationSigmas.push(stationSigma);
  });
  const failure = Object.keys(faults).length > 0 ? "one of the fix settings is wrong" : undefined;
  return { options, region, rounds: [...rounds.values()], failure };
}

function located({ observations, places, stationSigmas }: Round, { options, region }: Outcome): Partial<Round> {
  try {
    const found = locate(observations, { ...options, ...region, stationSigmas });
    const isOneLine = found.warnings.some(({ code }) => code === "one-line");
    return isOneLine
      ? { located: found, failure: "one line gives no fix; add another that cuts it" }
      : { located: found, fix: found };
  } catch (error) {
    const failure = messageOf(error)
      .replace(/observations\[(\d+)\]\./, (_, index: string) => `observation ${(places[Number(index)] ?? 0) + 1}: its `)
      .replace("options.maxRange", "the greatest range")
      .replace("options.", "the setting ");
    return { failure };
  }
}

/** While a line is dragged only the least squares follows it. The region is found again when it is let go. */
function dragged({ observations }: Round, { options }: Outcome, before: Located): Partial<Round> {
  try {
    const { position, residuals, track, compassError, ellipse } = fix(observations, options);
    const region = { ...before.region, geometry: { ...before.region.geometry, coordinates: [] } };
    const moved = {
      ...before,
      position,
      residuals,
      track,
      compassError,
      region,
      density: [],
      ellipse: before.ellipse && ellipse,
    };
    return { located: moved, fix: moved };
  } catch {
    return { located: before, failure: "the lines do not cross" };
  }
}

/** `beforeDrag` is the outcome from which a drag began. */
export function solve(plot: Plot, beforeDrag?: Outcome): Outcome {
  const outcome = readRounds(plot);
  const solveRound = (round: Round, index: number): Round => {
    const { observations } = round;
    const [first] = observations;
    if (!first || outcome.failure) return round;
    const known = solved.get(first);
    if (known?.observations.length === observations.length && known.observations.every((one, at) => one === observations[at]))
      return { ...round, ...known };
    const before = beforeDrag?.rounds[index]?.located;
    if (before) return { ...round, ...dragged(round, outcome, before) };
    solved.set(first, { observations, ...located(round, outcome) });
    return { ...round, ...solved.get(first) };
  };
  return { ...outcome, rounds: outcome.rounds.map(solveRound) };
}

/** The round of the selected entry. */
export function plotted({ entries, selected }: Plot, { rounds, failure }: Outcome): Round {
  const group = groupOf(entries[selected]);
  const round = rounds.find((one) => one.group === group) ?? blankRound(group);
  return round.fix ? round : { ...round, failure: failure ?? round.failure ?? "a fix needs at least two observations" };
}
