// The fix and its rows in plain words.
import type { Located } from "littrow";
import { plain, signed } from "../text/numbers.js";
import { sentence } from "../text/sentences.js";
import { rowName, type Group } from "./groups.js";
import { CALIBRATED, instrumentOf } from "./instruments.js";
import type { Entry, Plot, Settings, View } from "./plot.js";
import type { Round, Solved } from "./round.js";
import { groupOf, isBearing, isBegun, isComplete, kindOf, referenceOf } from "./rules.js";
import { unitName, unitsOf } from "./units.js";

const WORDS: Record<string, string> = { to: "bears", from: "", angle: "angle", range: "range" };

/** Warnings that the page gives in its own way. */
const RESTATED = ["sigma-unknown", "hours-apart"];

export function describe(entry: Entry, settings: Settings): string {
  const [kind, reference, { value = "" }] = [kindOf(entry, settings), referenceOf(entry, settings) ?? "true", entry];
  const unit = /[\d.,]$/.test(value) ? (kind === "range" ? ` ${unitName(entry.unit)}` : "°") : "";
  const north = reference === "true" ? "" : ` ${reference}`;
  return value ? `${WORDS[kind] ?? kind} ${value}${unit}${north}${kind === "from" ? " from it" : ""}`.trim() : "";
}

/** How an entry stands in the fix, in a word or a residual. */
export function standing(plot: Plot, round: Round, place: number): string {
  const [entry = {}, residual] = [plot.entries[place], round.fix?.residuals[round.places.indexOf(place)]];
  if (entry.off) return "off";
  if (groupOf(entry) !== round.group.name) return groupOf(entry) ? `fix ${groupOf(entry)}` : "";
  if (round.solution.faulty.includes(round.group.places.indexOf(place))) return "has an error";
  if (isBegun(entry) && !isComplete(entry)) return "not complete";
  if (!residual) return "";
  const isRange = kindOf(entry, plot.settings) === "range";
  const size = isRange
    ? (residual.value < 0 ? "−" : "+") + unitsOf(plot.view).length(Math.abs(residual.value))
    : `${signed(residual.value)}°`;
  return residual.outlier ? `left out, ${size}` : size;
}

export function spread({ ellipse, area, reach }: Located, view: View): string {
  const units = unitsOf(view);
  if (!ellipse) return `95% region: ${units.area(area)}, reaching ${units.length(reach)} from the fix.`;
  const axis = Math.round(ellipse.azimuth) % 180;
  const along = `${String(axis).padStart(3, "0")}°–${axis + 180}°`;
  return `95% ellipse: ±${units.length(ellipse.semiMajor)} along ${along}, ±${units.length(ellipse.semiMinor)} across.`;
}

/** Where the accuracy came from, and anything else that was assumed. */
export function basis({ accuracy }: Located, { entries: rows, observations, settings }: Round, view: View): string {
  const instrument = instrumentOf(settings.instrument);
  const figure = observations.every(({ kind }) => kind === "range")
    ? unitsOf(view).length(accuracy.sigma)
    : `${plain(accuracy.sigma, accuracy.sigma < 1 ? 2 : 1)}°`;
  const sources = {
    estimated:
      "The accuracy is unknown, so any plausible error is allowed for. Bearings can agree and still be wrong: choose an instrument, or make a trial on a known position.",
    [CALIBRATED]: `Errors of about ${figure}, from your calibration.`,
    stated:
      instrument && rows.every(({ sigma }) => !sigma?.trim())
        ? `${instrument.title}: errors of about ${figure}, ${instrument.basis}.`
        : `Errors of about ${figure}, as the rows state.`,
  };
  const worst = rows.reduce((most, row) => Math.max(most, Number(row.accuracy) || 0), 0);
  const isUndated = (row: Entry): boolean =>
    isBearing(kindOf(row, settings)) &&
    referenceOf(row, settings) === "magnetic" &&
    !row.variation &&
    !/\d{4}/.test(row.time ?? "");
  return [
    sources[accuracy.source],
    accuracy.sharedSigma &&
      `One observer's bearings are taken to share ${instrument ? `${instrument.shared}° more: ${instrument.sharedBasis}` : `an error of about ${plain(accuracy.sharedSigma, 1)}°`}.`,
    (accuracy.effectiveCount ?? Infinity) < observations.length / 2 &&
      `They err together, and so count as about ${Math.round(accuracy.effectiveCount ?? 0)}.`,
    worst > 0 && `Your own position's error of up to ${worst} m is included.`,
    !settings.date && !settings.variation && rows.some(isUndated) && "The magnetic variation is today's.",
  ]
    .filter(Boolean)
    .join(" ");
}

function some(group: Group, indices: number[]): string {
  const names = indices.slice(0, 5).map((index) => rowName(group, index));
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

/** The reasons to doubt a fix. The row that is being typed, at the place `selected`, is not yet one of them. */
export function doubts({ group, solution: { fix, faulty, waiting, used } }: Solved, selected?: number): string[] {
  const [compass, others] = [fix?.compassError, waiting.filter((index) => group.places[index] !== selected)];
  const plainly = (message: string): string =>
    message
      .replace(/observation (\d+)/g, (_, count: string) => rowName(group, used[Number(count) - 1] ?? 0))
      .replace(/\bsigmas\b/g, "stated errors");
  return [
    ...(faulty.length > 0 ? [`Left out until corrected: ${some(group, faulty)}.`] : []),
    ...(fix && others.length > 0 ? [`Left out until complete: ${some(group, others)}.`] : []),
    ...(fix?.warnings.filter(({ code }) => !RESTATED.includes(code)).map(({ message }) => plainly(message)) ?? []),
    ...(compass
      ? [`Compass error: add ${signed(compass.value)}° (give or take ${compass.sigma.toFixed(1)}°) to each bearing taken aboard.`]
      : []),
  ];
}

/** All that the table of fixes says against one. */
export function warningsOf(solved: Solved): string[] {
  const { fix, minutesMerged: minutes } = solved.solution;
  return [
    ...(fix ? [] : [sentence(failureOf(solved))]),
    ...doubts(solved),
    ...(minutes ? [`Taken over ${minutes} minutes.`] : []),
  ];
}
