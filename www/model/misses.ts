// By how much the straight lines that are usually ruled would miss a fix.
import { residual, shortcuts, type LonLat } from "littrow";
import { corrections } from "../model/entries.js";
import type { Outcome, Round } from "./solve.js";

/** Where the observer was when an observation was taken. */
export const aboard = ({ fix }: Round, index: number): LonLat | undefined => fix?.track?.[index] ?? fix?.position;

/** In metres: the great circle, the rhumb line, and that with half the convergency. */
export function missesOf(round: Round, index: number, { options }: Outcome): number[] | undefined {
  const [observation, position] = [round.observations[index], aboard(round, index)];
  if (observation?.kind !== "to" || !position) return undefined;
  // With the bearing's own error taken out, what is left is the fault of the shortcut alone.
  const perfect = {
    ...observation,
    bearing: (observation.bearing - residual(observation, position, corrections(options)) + 360) % 360,
  };
  return shortcuts(perfect, position, { ...corrections(options), tolerance: 1e6 }).map(({ miss }) => miss);
}
