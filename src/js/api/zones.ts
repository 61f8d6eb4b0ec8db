// Converts a named time zone to a list of its changes of offset, using JavaScript's own time zone tables.
import { errorAt } from "../error.js";

/** The seconds between samples of a zone's offset. No zone has changed and changed back within so short a time. */
const STEP = 14 * 86_400;

/** The number of years into the future for which changes are looked up. */
const AHEAD = 10;

type Change = [from: number, offset: number];

const known = new Map<string, Change[]>();

function changesOf(timeZone: string): Change[] {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (seconds: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(format.format(1000 * seconds)) ?? [];
    return (sign === "+" ? 60 : -60) * (60 * Number(hours) + Number(minutes));
  };
  const changes: Change[] = [[0, offsetAt(0)]];
  for (let time = STEP; time < Date.now() / 1000 + AHEAD * 366 * 86_400; time += STEP) {
    const offset = offsetAt(time);
    if (offset === changes.at(-1)?.[1]) continue;
    let [before, after] = [time - STEP, time];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offset) after = middle;
      else before = middle;
    }
    changes.push([after, offset]);
  }
  return changes;
}

/** Converts a zone's name to the form that the WebAssembly module takes. An offset is passed through for the module to parse. */
export function zoneOf(name: unknown): unknown {
  if (typeof name !== "string" || /^\s*((utc|gmt|z)\s*($|[-+−])|[-+−\d])/i.test(name)) return name;
  // Refuse abbreviations, because some JavaScript engines resolve them to an unintended place: BST becomes Dhaka.
  const refusal = `must be an offset such as -07:00 or a zone such as America/Denver, not "${name.slice(0, 48)}"`;
  if (!name.includes("/")) throw errorAt("unknown-value", ["options", "timeZone"], refusal);
  try {
    if (!known.has(name)) known.set(name, changesOf(name.trim()));
  } catch {
    throw errorAt("unknown-value", ["options", "timeZone"], refusal);
  }
  return known.get(name);
}
