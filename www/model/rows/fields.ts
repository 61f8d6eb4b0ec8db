// Parses the text of one field as a number or a table.
import { defaults, type CorrectionTable } from "littrow";
import { FOOT, KNOT, parseNumber } from "../../text/numbers.js";
import { causeOf, refusedOf } from "../../text/sentences.js";
import { LENGTHS } from "../plot/units.js";

/** A message for each field that is wrong. */
export type Faults = Record<string, string>;

const SPEED = { "": KNOT, kn: KNOT, "km/h": 1 / 3.6, "m/s": 1 };

export const eastward = (text: string): number => parseNumber(text, { "": 1, e: 1, w: -1 });

export function degreesWithin(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value < low || value > high) throw new Error(`it must be from ${low}° to ${high}°`);
    return value;
  };
}

export function unsigned(text: string, units: Record<string, number>): number {
  const value = parseNumber(text, units);
  if (value < 0) throw new Error("it cannot be negative");
  return value;
}

export const typedSpeed = (text: string): number => unsigned(text, SPEED);

export function greatestRange(text: string): number {
  if (/\d$/.test(text)) throw new Error("give its unit too: km, m, NM or mi");
  return unsigned(text, LENGTHS);
}

/** Parses a correction card, which has a direction and its correction on each line. */
export function card(text: string): CorrectionTable {
  return text
    .split(/[\n;]/)
    .filter((line) => line.trim())
    .map((line) => {
      const [, direction, correction] = /^\s*([\d.]+)°?[\s:=]+(.+)$/.exec(line.replace(/,\s+/, " ")) ?? [];
      if (!direction || !correction) throw new Error("give a direction and its correction on each line, such as 090 2W");
      return [parseNumber(direction), eastward(correction)] as const;
    });
}

/** Returns a function that parses one typed field of `source`, and records in `faults` any field that it cannot parse. */
export function fieldReader<Source extends object>(source: Source, faults: Faults) {
  return <T>(field: keyof Source & string, parse: (text: string) => T): T | undefined => {
    const text = String(source[field] ?? "").trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      faults[field] = causeOf(refusedOf(error), "it");
      return undefined;
    }
  };
}

/** Parses a height, and returns it in metres. */
export const typedHeight = (text: string): number => unsigned(text, { "": 1, m: 1, ft: FOOT });

/** Converts the radius of a position's 95% error circle, in metres, to a sigma. */
export const sigmaOfAccuracy = (metres: number): number => metres && metres / defaults().sigmasInAccuracy;
