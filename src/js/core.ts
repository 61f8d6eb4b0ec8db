/**
 * Projections, loci and fixes alone, in a smaller module.
 *
 * @module littrow/core
 */
import { load } from "./engine.js";
import { binary } from "./modules/core.js";

export * from "./shared.js";

/** Starts the library. Await it once before anything else; more calls cost nothing. */
export function init(): Promise<void> {
  return load(binary);
}
