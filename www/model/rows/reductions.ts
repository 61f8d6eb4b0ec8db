// The rows that the library reduces to a bearing or a range: a transit, a range from a height, and a DME's slant.
import {
  LittrowError,
  defaults,
  rangeByAngle,
  rangeByDipping,
  rangeBySlant,
  transit,
  type LonLat,
  type Observation,
} from "littrow";
import { FOOT, parseNumber } from "../../text/numbers.js";
import { sigmaOfAccuracy, fieldReader, typedHeight, type Faults } from "./fields.js";
import type { Settings } from "../plot/plot.js";

type Heights = Pick<Settings, "eye" | "tide">;

/** A row's fields after parsing. */
interface ReadFields {
  kind: string;
  station: LonLat;
  right?: LonLat;
  leading?: number;
  value?: number;
  sigma?: number;
  height?: number;
  altitude?: number;
  accuracy?: number;
  isListed: boolean;
}

function belowHighWater(text: string): number {
  const metres = parseNumber(text, { "": 1, m: 1, ft: FOOT });
  if (Math.abs(metres) > 20) throw new Error("no tide is over 20 m");
  return metres;
}

/**
 * Parses the height of eye and the tide. The plot gives the sea's depth below high water, but the library takes its height
 * above.
 */
function readHeights(heights: Heights, faults: Faults): { eye?: number; tide?: number } {
  const read = fieldReader(heights, faults);
  return { eye: read("eye", typedHeight), tide: read("tide", (text) => -belowHighWater(text)) };
}

export function reducedObservation(
  { kind, station, right, leading, value = NaN, sigma, height, altitude = NaN, accuracy, isListed }: ReadFields,
  heights: Heights,
): Observation {
  if (kind === "range") return rangeBySlant(station, { distance: value, height: altitude, sigma });
  if (kind === "transit") {
    const positionSigma = accuracy && (isListed ? accuracy * defaults().listedShare : sigmaOfAccuracy(accuracy));
    return transit(station, right ?? station, { positionSigma, sigma, bearing: leading });
  }
  const wrong: Faults = {};
  const { eye, tide } = readHeights(heights, wrong);
  const refusal = (field: string, message: string): Error => new LittrowError("missing-field", message, { path: [field] });
  for (const [name, message] of Object.entries(wrong)) throw refusal(name, `${name} cannot be read: ${message}`);
  if (height === undefined) throw refusal("height", "height is needed");
  if (eye === undefined) throw refusal("eye", "eye height is needed");
  return kind === "dipping"
    ? rangeByDipping(station, { height, eye, tide })
    : rangeByAngle(station, { angle: value, height, eye, tide, sigma });
}
