// The reasons to doubt a fix, in the plot's own terms, each with any edit that would mend it.
import type { LonLat, Observation, Slip, SlipKind } from "littrow";
import { plain, signed } from "../text/numbers.js";
import { sentence } from "../text/sentences.js";
import { readCoordinates, written } from "./coordinates.js";
import { rowLabel, type Group } from "./groups.js";
import type { Entry, Plot, Settings, View } from "./plot.js";
import type { NamedSlip } from "./rooms.js";
import type { Solved } from "./round.js";
import { unitsOf } from "./units.js";
import { exactly, writeEntry } from "./written-entries.js";

export interface Mending {
  label: string;
  /** The changes to each row. */
  changes: Map<Entry | undefined, Entry>;
  settings?: Settings;
}

export interface Doubt {
  code: string;
  text: string;
  mendings?: Mending[];
}

/** Warnings that the page gives in its own way. */
const RESTATED = ["sigma-unknown", "hours-apart"];

function some(group: Group, indices: number[]): string {
  const names = indices.slice(0, 5).map((index) => rowLabel(group, index));
  return names.join(", ") + (indices.length > 5 ? ` and ${indices.length - 5} more` : "");
}

/** Why a group has no fix. */
export function failureOf({ group, solution: { failure = "a fix needs at least two observations", used } }: Solved): string {
  const count = (index: string): number => (group.places[used[Number(index)] ?? 0] ?? 0) + 1;
  return failure
    .replace(/observations\[(\d+)\]\./, (_, index: string) => `observation ${count(index)}: its `)
    .replace("options.maxRange", "the greatest range")
    .replace("options.", "the setting ");
}

const inNotation = (position: LonLat, view: View): string => written(position, readCoordinates(view).format);

/** The fields by which a row would become what it seems to have been meant as. */
function meantFields(kind: SlipKind, meant: Observation): Entry {
  const { station, right, value = "" } = writeEntry(meant);
  if (kind === "station") return { station, ...(right && { right }) };
  return kind === "magnetic" ? { reference: "magnetic" } : { value: plain(Number(value), 4) };
}

function slipMending({ group, solution: { used } }: Solved, { kind, indices, corrected }: Slip, view: View): Mending {
  const changes = new Map(
    corrected.map((meant, place) => [group.entries[used[indices[place] ?? 0] ?? 0], meantFields(kind, meant)]),
  );
  const [first] = corrected;
  const labels = {
    magnetic: `Take ${indices.length > 1 ? "them" : "it"} as magnetic`,
    reciprocal: `Make it ${[...changes.values()][0]?.value}°`,
    station: first && first.kind !== "angle" ? `Move it to ${inNotation(first.station, view)}` : "Move it there",
  };
  return { label: labels[kind], changes };
}

const namedMending = ({ group, solution: { used } }: Solved, { label, changes, settings }: NamedSlip): Mending => ({
  label,
  settings,
  changes: new Map(changes.map(([index, fields]) => [group.entries[used[index] ?? 0], fields])),
});

/** The library's warnings. Those of its slips come first, in their order. */
function warned(solved: Solved, view: View): Doubt[] {
  const { warnings = [], slips = [], namedSlips = [] } = solved.solution.fix ?? {};
  const plainly = (message: string): string =>
    message
      .replace(/observation (\d+)(?: \([^)]*\)(?= were ))?/g, (_, count: string) =>
        rowLabel(solved.group, solved.solution.used[Number(count) - 1] ?? 0),
      )
      .replace(/latitude (-?[\d.]+), longitude (-?\d+(?:\.\d+)?)/, (_, lat, lon) => inNotation([Number(lon), Number(lat)], view))
      .replace(/(?<=variation of )(-?)([\d.]+°)/, (_, sign, size) => size + (sign ? "W" : "E"))
      .replace(/\bsigmas\b/g, "stated errors");
  return warnings
    .map(({ code, message }, index) => ({
      code,
      text: plainly(message),
      mendings: slips[index]
        ? [slipMending(solved, slips[index], view)]
        : namedSlips.filter((slip) => slip.message === message).map((slip) => namedMending(solved, slip)),
    }))
    .filter(({ code }) => !RESTATED.includes(code));
}

function beyondReach({ group, solution: { strays = [], used, fix } }: Solved, view: View): Doubt[] {
  const named = fix?.slips.filter(({ kind }) => kind === "station").flatMap(({ indices }) => indices);
  const far = strays.filter(({ index }) => !named?.includes(index)).map((stray) => ({ ...stray, row: used[stray.index] ?? 0 }));
  const [worst] = far.toSorted((a, b) => b.distance - a.distance);
  if (!worst) return [];
  const { length } = unitsOf(view);
  const mendings = far.slice(0, 3).flatMap(({ row, meant }): Mending[] =>
    meant
      ? [
          {
            label: `Move ${rowLabel(group, row)} to ${inNotation(meant, view)}`,
            changes: new Map([[group.entries[row], { station: exactly(meant) }]]),
          },
        ]
      : [],
  );
  const how = `${far.length > 1 ? "are up to" : "is"} ${length(worst.distance)} from ${fix ? "the fix" : "any other station"}`;
  const text = `${some(
    group,
    far.map(({ row }) => row),
  )} ${how}, and this instrument reaches about ${length(worst.reach)}. Check the position, or choose another instrument.`;
  return [{ code: "beyond-reach", text, mendings }];
}

/** The row that is being typed, at the place `selected`, is not yet a reason. */
export function doubts(solved: Solved, view: View, selected?: number): Doubt[] {
  const [{ group }, { fix, faulty, waiting }] = [solved, solved.solution];
  const [compass, others] = [fix?.compassError, waiting.filter((index) => group.places[index] !== selected)];
  const texts = {
    faulty: faulty.length > 0 && `Left out until corrected: ${some(group, faulty)}.`,
    waiting: fix && others.length > 0 && `Left out until complete: ${some(group, others)}.`,
    compass:
      compass &&
      `Compass error: add ${signed(compass.value)}° (give or take ${compass.sigma.toFixed(1)}°) to each bearing taken aboard.`,
  };
  const own = Object.entries(texts).flatMap(([code, text]) => (text ? { code, text } : []));
  return [...beyondReach(solved, view), ...warned(solved, view), ...own];
}

/** All that the table of fixes says against one. */
export function warningsOf(solved: Solved, view: View = {}): string[] {
  const { fix, minutesMerged: minutes } = solved.solution;
  const texts = doubts(solved, view).map(({ text }) => text);
  return [...(fix ? [] : [sentence(failureOf(solved))]), ...texts, ...(minutes ? [`Taken over ${minutes} minutes.`] : [])];
}

export function withMending(plot: Plot, { changes, settings }: Mending): Plot {
  return {
    ...plot,
    ...(settings && { settings: { ...plot.settings, ...settings } }),
    entries: plot.entries.map((entry) => (changes.has(entry) ? { ...entry, ...changes.get(entry) } : entry)),
  };
}
