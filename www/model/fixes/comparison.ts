// The phone's position beside a fix.
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { geodesic, type Located } from "littrow";
import { degrees, grouped } from "../../text/numbers.js";
import { around } from "../chart/framing.js";
import type { Here } from "../hunt/here.js";
import { MINUTE, instant } from "../plot/times.js";
import type { Units } from "../plot/units.js";

/** The milliseconds after which a fix is no longer of where the vessel is. */
const RECENT = 3 * MINUTE;

/** The comparison says when the two positions disagree. It cannot say which of them is wrong. */
export function comparison(
  { position, region }: Pick<Located, "position" | "region">,
  time: string | undefined,
  phone: Here,
  units: Units,
  what = "the fix",
): { text: string; agrees: boolean } {
  const { distance, azimuth } = geodesic(position, phone.position);
  const agrees = [phone.position, ...around(phone.position, phone.accuracy)].some((at) =>
    booleanPointInPolygon(at, region.geometry),
  );
  const age = /^\d{4}-/.test(time ?? "") ? phone.time - instant(time) : 0;
  const where = `The phone's position is ${units.length(distance)} from ${what}, on ${degrees(azimuth)} true, and ${agrees ? "inside" : "outside"} its region`;
  if (Math.abs(age) > RECENT)
    return { text: `${where}; but they are ${grouped(Math.round(Math.abs(age) / MINUTE))} minutes apart.`, agrees: true };
  return { text: agrees ? `${where}.` : `${where}: they disagree.`, agrees };
}
