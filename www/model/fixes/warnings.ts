// The warnings of a fix in the plot's own terms, each with any edit that would correct it.
import { formatPosition, type Correction, type LonLat, type Observation, type Warning } from "littrow";
import { plain, signed, threeFigures } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { readCoordinates, written } from "../plot/coordinates.js";
import { rowLabel, type Group } from "../plot/groups.js";
import { changed, sourceOf, type Entry, type Fields } from "../plot/entry.js";
import type { Plot, Settings, View } from "../plot/plot.js";
import type { Solved } from "./round.js";
import { isReduced, isSight } from "../plot/rules.js";
import { unitsOf } from "../plot/units.js";
import { exactly, writeEntry } from "../rows/writing.js";

export interface SuggestedEdit {
  label: string;
  /** The changes to each row. */
  changes: Map<Entry | undefined, Fields>;
  settings?: Settings;
}

export interface PlotWarning {
  code: string;
  text: string;
  edits?: SuggestedEdit[];
}

/** Warnings that the page gives in its own way. */
const RESTATED = ["sigma-unknown", "hours-apart"];

/** Warnings that only tell what was done, and ask nothing of the user. */
const REMARKS = ["compass", "same-place", "range-limited", "other-crossing", "unused-range", "unused-correction", "assumed-limb"];

export const isRemark = ({ code }: PlotWarning): boolean => REMARKS.includes(code);

function some(group: Group, indices: number[]): string {
  const names = indices.slice(0, 5).map((index) => rowLabel(group, index));
  return names.join(", ") + (indices.length > 5 ? ` and ${indices.length - 5} more` : "");
}

/** Why a group has no fix. */
export function failureOf({ group, solution }: Solved): string {
  const { failure = "a fix needs at least two observations", failedIndex, used } = solution;
  return failedIndex === undefined ? failure : `${rowLabel(group, used[failedIndex] ?? 0)}: ${failure}`;
}

const inNotation = (position: LonLat, view: View): string => written(position, readCoordinates(view).format);

/** The fields by which a row would become what it seems to have been meant as. */
export function meantFields(kind: string, meant: Observation, row: Entry = {}): Fields | undefined {
  const { station, right, value = "" } = writeEntry(meant);
  if (kind === "magnetic") return { reference: "magnetic" };
  if (kind === "station") return row.kind === "transit" ? { station } : { station, ...(right && { right }) };
  // A row that was typed as something else has no field for the value that it was reduced to.
  if (isReduced(row)) return undefined;
  return { value: meant.kind === "range" ? (/\d$/.test(value) ? `${value} NM` : value) : plain(Number(value), 4) };
}

/** The words of a button that corrects a value. */
export function correctionLabel(value = "", meant?: Observation): string {
  const isBearing = meant?.kind === "to" || meant?.kind === "from";
  return `Make it ${isBearing ? threeFigures(value) : value}${/\d$/.test(value) ? "°" : ""}`;
}

/** A warning that suggests a correction, with the edit that makes it. */
function suggested(
  { group, solution: { used, fix } }: Solved,
  warning: Warning,
  suggestion: Correction,
  view: View,
): PlotWarning {
  const { code, reason, position, value } = warning;
  const rows = (warning.indices ?? []).map((index) => used[index] ?? 0);
  const meant =
    fix?.meantRows?.[suggestion.candidate ?? -1] ??
    suggestion.corrected.map((one, place) => meantFields(suggestion.kind, one, group.entries[rows[place] ?? 0]));
  const changes = new Map(meant.flatMap((fields, place) => (fields ? [[group.entries[rows[place] ?? 0], fields] as const] : [])));
  const them = rows.length > 1 ? "them" : "it";
  const offer = (text: string, label: string): PlotWarning => ({
    code,
    text,
    edits: changes.size > 0 ? [{ label, changes }] : [],
  });
  if (code === "sight-slip") {
    const text =
      rows.length > 1
        ? `The fix would be where it is expected if every sight were ${reason}.`
        : `The lines would agree if ${some(group, rows)} were ${reason}.${suggestion.leftOut ? " It is left out." : ""}`;
    return offer(text, `Change ${them}`);
  }
  const lead = `${suggestion.leftOut ? "Left out" : "Check"} ${some(group, rows)}: ${reason}`;
  if (position)
    return offer(`${lead}, and to belong at ${inNotation(position, view)}.`, `Move it to ${inNotation(position, view)}`);
  if (suggestion.kind === "magnetic") {
    const variation = `${plain(Math.abs(value ?? 0), 1)}°${(value ?? 0) < 0 ? "W" : "E"}`;
    return offer(`${lead}. With a variation of ${variation} it would fit.`, `Take ${them} as magnetic`);
  }
  return offer(`${lead}.`, correctionLabel(meant[0]?.value, suggestion.corrected[0]));
}

/** The choice between two crossings, which a rough position makes. */
export function crossingEdits(other: LonLat, own: LonLat): SuggestedEdit[] {
  const taking = (label: string, at: LonLat): SuggestedEdit => ({
    label,
    changes: new Map(),
    settings: { near: formatPosition(at, { digits: 0 }) },
  });
  return [taking("Take that one", other), taking("Keep this one", own)];
}

/** A warning that names another crossing. */
function crossing({ group, solution: { fix } }: Solved, { code, reason = "" }: Warning, other: LonLat, view: View): PlotWarning {
  const canChoose = fix && code === "ambiguous" && group.entries.some(isSight);
  return {
    code,
    text: `${sentence(reason)} The lines also cross at ${inNotation(other, view)}.`,
    edits: canChoose ? crossingEdits(other, fix.position) : [],
  };
}

/** The library's warnings, with their rows and positions as the plot has them. */
function warned(solved: Solved, view: View): PlotWarning[] {
  const { group, solution } = solved;
  // In a deck log the passage chooses between crossings, and says if it cannot.
  const isRestated = ({ code }: Warning): boolean =>
    RESTATED.includes(code) || (code === "other-crossing" && group.settings !== undefined);
  const warnings = (solution.fix?.warnings ?? []).filter((warning) => !isRestated(warning));
  return warnings.map((warning) => {
    const { code, message, reason, indices, position, suggestion } = warning;
    if (suggestion) return suggested(solved, warning, suggestion, view);
    if (position) return crossing(solved, warning, position, view);
    const rows = indices?.map((index) => solution.used[index] ?? 0);
    return { code, text: reason && rows ? `${some(group, rows)}: ${reason}.` : message };
  });
}

function beyondReach({ group, solution: { farStations = [], used, fix } }: Solved, view: View): PlotWarning[] {
  const named = fix?.warnings.filter(({ suggestion }) => suggestion?.kind === "station").flatMap(({ indices = [] }) => indices);
  const far = farStations.filter(({ index }) => !named?.includes(index)).map((far) => ({ ...far, row: used[far.index] ?? 0 }));
  const [worst] = far.toSorted((a, b) => b.distance - a.distance);
  if (!worst) return [];
  const { length } = unitsOf(view);
  const edits = far.slice(0, 3).flatMap(({ row, meant }): SuggestedEdit[] =>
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
  return [{ code: "beyond-reach", text, edits }];
}

/** The warnings of a fix. The row at the place `selected` is being typed, so it is not yet warned of as incomplete. */
export function warningsAbout(solved: Solved, view: View, selected?: number): PlotWarning[] {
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
  // The log says what is wrong with a round that it has set aside.
  return group.isSetAside ? own : [...beyondReach(solved, view), ...warned(solved, view), ...own];
}

/** The warnings of one row of the table of fixes. */
export function warningsOf(solved: Solved, view: View = {}): string[] {
  const { fix, minutesMerged: minutes } = solved.solution;
  const texts = warningsAbout(solved, view).map(({ text }) => text);
  if (solved.group.isSetAside) texts.push("It disagrees with the reckoning, and is not followed.");
  return [...(fix ? [] : [sentence(failureOf(solved))]), ...texts, ...(minutes ? [`Taken over ${minutes} minutes.`] : [])];
}

export function withSuggestedEdit(plot: Plot, { changes, settings }: SuggestedEdit): Plot {
  const own = new Map([...changes].map(([entry, fields]) => [entry && sourceOf(entry), fields]));
  return {
    ...plot,
    ...(settings && { settings: { ...plot.settings, ...settings } }),
    entries: plot.entries.map((entry) => (own.has(entry) ? changed(entry, own.get(entry) ?? {}) : entry)),
  };
}
