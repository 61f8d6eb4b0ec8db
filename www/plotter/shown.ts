// All that the page is drawn from, worked out again only as far as it has changed.
import { locate, type Suggestion } from "littrow";
import type { Plot } from "../model/plot.js";
import { messageOf } from "../text/sentences.js";
import { inBackground } from "./background.js";
import { tracksOf, type Tracks } from "./rounds.js";
import { setScreen } from "./screen.js";
import { here, type Here } from "./sensors/position.js";
import { plotted, solve, type Outcome, type Round } from "./solve.js";
import type { Cause } from "./store.js";

export interface Shown {
  plot: Plot;
  cause: Cause;
  outcome: Outcome;
  /** The round of the selected entry. */
  round: Round;
  tracks: Tracks;
  here?: Here;
  suggestion?: Suggestion;
}

/** The entries beyond which the fixes are computed in a worker. */
const LONG = 500;
const PENDING: Outcome = { options: {}, region: {}, rounds: [], failure: "working…" };

let last: { plot: Plot; outcome: Outcome; isFinal: boolean; owed?: Cause } | undefined;
let solving: AbortController | undefined;

function outcomeOf(plot: Plot, cause: Cause): Outcome {
  const isSame = last?.plot.entries === plot.entries && last.plot.settings === plot.settings;
  if (last && isSame && (last.isFinal || cause === "drag")) return last.outcome;
  solving?.abort();
  if (plot.entries.length <= LONG) {
    last = { plot, outcome: solve(plot, cause === "drag" ? last?.outcome : undefined), isFinal: cause !== "drag" };
    return last.outcome;
  }
  last = { plot, outcome: PENDING, isFinal: true };
  solving = new AbortController();
  void inBackground<Outcome>({ plot }, solving.signal)
    .catch((error): Outcome => ({ ...PENDING, failure: messageOf(error) }))
    .then((outcome) => {
      last = { plot, outcome, isFinal: true, owed: cause === "open" ? cause : undefined };
      setScreen();
    });
  return PENDING;
}

let suggested: { round: Round["located"]; here: Here; suggestion?: Suggestion } | undefined;

/** Where to take the next bearing of a transmitter from. */
function suggestionFor({ located, observations, stationSigmas }: Round, { options, region }: Outcome): Suggestion | undefined {
  if (!here || !located || observations.length > LONG || !observations.every(({ kind }) => kind === "from")) return undefined;
  if (suggested?.round !== located || suggested.here !== here) {
    const { suggestion } = locate(observations, { ...options, ...region, stationSigmas, here: here.position, levels: [] });
    suggested = { round: located, here, suggestion };
  }
  return suggested.suggestion;
}

export function shownFor(plot: Plot, given: Cause): Shown {
  const outcome = outcomeOf(plot, given);
  // A long plot is framed when its fixes arrive.
  const cause = last?.owed ?? given;
  if (last) last.owed = undefined;
  const round = plotted(plot, outcome);
  const suggestion = cause === "drag" ? undefined : suggestionFor(round, outcome);
  return { plot, cause, outcome, round, tracks: tracksOf(plot, outcome), here, suggestion };
}

export const isPending = ({ outcome }: Shown): boolean => outcome === PENDING;
