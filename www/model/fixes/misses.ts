// By how much the straight lines that are usually ruled would miss a fix.
import { residual, shortcuts } from "littrow";
import { corrections } from "../rows/reading.js";
import { aboard, type Round } from "./round.js";

/** In metres: the great circle, the rhumb line, and that with half the convergency. */
export function missesOf(round: Round, index: number): number[] | undefined {
  const [observation, position, { options }] = [round.observations[index], aboard(round, index), round];
  if (observation?.kind !== "to" || !position) return undefined;
  // With the bearing's own error taken out, what is left is the fault of the shortcut alone.
  const perfect = {
    ...observation,
    bearing: (observation.bearing - residual(observation, position, corrections(options)) + 360) % 360,
  };
  return shortcuts(perfect, position, { ...corrections(options), tolerance: 1e6 }).map(({ miss }) => miss);
}
