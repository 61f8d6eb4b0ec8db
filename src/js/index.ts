/**
 * The whole library. Positions are `[lon, lat]`, angles are degrees clockwise from true north, and lengths are metres.
 *
 * @module littrow
 */
import { load } from "./engine.js";
import { binary } from "./modules/full.js";

export * from "./shared.js";
export * from "./defaults.js";
export * from "./navigation.js";
export * from "./locating.js";
export * from "./pilotage.js";
export * from "./files.js";
export * from "./feed.js";
export * from "./constructions.js";
export * from "./projective.js";
export * from "./survey.js";
export * from "./trials.js";

/** Starts the library. Await it once before anything else; more calls cost nothing. */
export function init(): Promise<void> {
  return load(binary);
}
