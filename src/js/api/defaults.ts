import { call } from "../engine.js";
import type { Defaults } from "../generated/shapes.js";

/** Returns the library's default values and the colours of its charts, for a form or a legend to show. */
export function defaults(): Defaults {
  return call("defaults");
}
