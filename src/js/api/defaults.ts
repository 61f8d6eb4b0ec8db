import { call } from "../engine.js";
import type { Defaults } from "../generated/shapes.js";

/** What the library takes when it is not told, and the colours of its charts, for a form or a legend to show. */
export function defaults(): Defaults {
  return call("defaults");
}
