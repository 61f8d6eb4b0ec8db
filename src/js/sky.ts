/**
 * Sextant sights: the almanac, the corrections, and a fix with its region.
 *
 * @module littrow/sky
 */
import { load } from "./engine.js";
import { binary } from "./modules/locate.js";
import { loadSky } from "./sky/engine.js";

export { LittrowError } from "./error.js";
export type { BodyDirection, BodyPlace, SextantSight, SightReduction, SightStep, SightTable } from "./generated/shapes.js";
export { BODIES, almanac, type AlmanacEntry } from "./sky/almanac.js";
export { bestThree, compassError, directionOf, identify, type BodyInSky, type Twilight } from "./sky/finding.js";
export { locateSights, type LocatedSights } from "./sky/located-sights.js";
export { meridianPassage, noonLatitude } from "./sky/noon.js";
export type { SightOptions } from "./sky/locating.js";
export { logEntries, readSights, reduceSight, sightLine, sightObservation } from "./sky/sights.js";
export type { SightSlip } from "./sky/blunders.js";

/** Starts the WebAssembly modules of `littrow/sky` and `littrow/locate`. Await it once before anything else. */
export async function init(): Promise<void> {
  await load(binary);
  await loadSky();
}
