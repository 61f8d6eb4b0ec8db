/**
 * The whole library. Positions are `[lon, lat]`, angles are degrees clockwise from true north, and lengths are metres.
 *
 * @module littrow
 */
import { load } from "./engine.js";
import { binary } from "./modules/full.js";

export * from "./shared.js";
export * from "./api/defaults.js";
export * from "./api/navigation.js";
export * from "./api/locating.js";
export * from "./api/pilotage.js";
export * from "./api/files.js";
export * from "./api/formats.js";
export * from "./api/feed.js";
export * from "./api/constructions.js";
export * from "./api/projective.js";
export * from "./api/survey.js";
export * from "./api/trials.js";

/** Starts the library. Await it once before anything else; more calls cost nothing. */
export function init(): Promise<void> {
  return load(binary);
}
