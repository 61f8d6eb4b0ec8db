import type { LonLat } from "littrow";
import { roughlyApart } from "./framing.js";

/** What a pane has in view: its middle, and the degrees from there to its corners. */
export interface Scope {
  center: LonLat;
  radius: number;
}

/** The scope is rounded, so that drawing one view twice gives equal scopes. */
export function scopeOf(center: LonLat, corners: LonLat[]): Scope {
  const radius = corners.length < 4 ? 180 : Math.max(...corners.map((corner) => roughlyApart(center, corner)));
  return { center: [Number(center[0].toFixed(4)), Number(center[1].toFixed(4))], radius: Number(radius.toPrecision(3)) };
}
