/**
 * All of `littrow/core`, with regions and calibration, and with no readers or charts.
 *
 * @module littrow/locate
 */
import { load } from "./engine.js";
import { binary } from "./modules/locate.js";

export * from "./shared.js";
export * from "./api/locating.js";

/** Starts the library. Await it once before anything else; more calls cost nothing. */
export function init(): Promise<void> {
  return load(binary);
}
