// The fix and its rows in plain words.
import { magneticVariation, type Located, type LonLat, type Observation } from "littrow";
import { plain, signed, threeFigures } from "../../text/numbers.js";
import { readSettings } from "../rows/reading.js";
import { eastward, fieldReader } from "../rows/fields.js";
import { CALIBRATED, instrumentOf, type Instrument } from "../plot/instruments.js";
import type { Entry } from "../plot/entry.js";
import type { Plot, Settings, View } from "../plot/plot.js";
import type { Round } from "./round.js";
import {
  applies,
  groupOf,
  isBearing,
  isBegun,
  isComplete,
  isLog,
  isReduced,
  isSight,
  isStandpoint,
  kindOf,
  lastField,
  referenceOf,
} from "../plot/rules.js";
import { unitName, unitsOf } from "../plot/units.js";

const WORDS: Record<string, string> = { to: "bears", from: "", angle: "angle", range: "range" };

/** Degrees and minutes that were typed with a space between them, with their marks. */
const withMarks = (typed: string): string => typed.replace(/^\s*(-?\d+)\s+([\d.,]+)\s*$/, "$1°$2′");

export function describe(entry: Entry, settings: Settings): string {
  const [kind, reference, { value = "" }] = [kindOf(entry, settings), referenceOf(entry, settings) ?? "true", entry];
  if (lastField(entry) !== "value")
    return isComplete(entry)
      ? kind === "transit"
        ? `in transit${entry.leading ? ` on ${threeFigures(entry.leading)}° true` : ""}`
        : "dipping"
      : "";
  if (isSight(entry))
    return (
      value &&
      `${entry.horizon === "corrected" ? "Ho" : "Hs"} ${withMarks(value)} ${/\d\d:\d\d/.exec(entry.time ?? "")?.[0].replace(/^/, "at ") ?? ""}`.trim()
    );
  if (kind === "vertical") return value && `vertical angle ${withMarks(value)}`;
  const unit = /[\d.,]$/.test(value) ? (kind === "range" ? ` ${unitName(entry.unit)}` : "°") : "";
  // The north of a deck log may change from entry to entry.
  const north = reference !== "true" || (isLog(settings) && isBearing(kind)) ? ` ${reference}` : "";
  return value
    ? `${WORDS[kind] ?? kind} ${isBearing(kind) ? threeFigures(value) : value}${unit}${north}${kind === "from" ? " from it" : ""}`.trim()
    : "";
}

/** How an entry stands in the fix, in a word or a residual. */
export function standing(plot: Plot, round: Round, place: number): string {
  const index = round.places.indexOf(place);
  const [entry = {}, observation, residual] = [plot.entries[place], round.observations[index], round.fix?.residuals[index]];
  if (entry.off) return "off";
  if (groupOf(entry) !== round.group.name && !isLog(plot.settings)) return groupOf(entry) ? `fix ${groupOf(entry)}` : "";
  if (round.solution.faulty.includes(round.group.places.indexOf(place))) return "has an error";
  if (isBegun(entry) && !isComplete(entry)) return "not complete";
  const [isRange, solved = {}] = [observation?.kind === "range", round.entries[index]];
  // A row that was typed as something else says what distance it comes to.
  const off = observation?.kind === "range" && isReduced(solved) ? `${unitsOf(plot.view).length(observation.distance)} off` : "";
  if (!residual) return off;
  const size = isRange
    ? Math.abs(residual.value) < 1
      ? "0\u00a0m"
      : (residual.value < 0 ? "−" : "+") + unitsOf(plot.view).length(Math.abs(residual.value))
    : observation?.kind === "altitude"
      ? `${signed(60 * residual.value)}′`
      : `${signed(residual.value)}°`;
  return [residual.outlier && "left out", off, size].filter(Boolean).join(", ");
}

export function spread(
  { ellipse, area, reach }: Pick<Located, "ellipse" | "area" | "reach">,
  view: View,
  of = "the fix",
): string {
  const units = unitsOf(view);
  if (!ellipse) return `95% region: ${units.area(area)}, reaching ${units.length(reach)} from ${of}.`;
  const axis = Math.round(ellipse.azimuth) % 180;
  const along = `${String(axis).padStart(3, "0")}°–${axis + 180}°`;
  return `95% ellipse: ±${units.length(ellipse.semiMajor)} along ${along}, ±${units.length(ellipse.semiMinor)} across.`;
}

/**
 * `instrument` is given if every row has its error from that. The library widens errors that the rows disagree with, and
 * also by those of the marks' positions, which `isBlurred` says is all that it did.
 */
function stated(figure: string, sigma: number, observations: Observation[], isBlurred: boolean, instrument?: Instrument): string {
  const angles = observations.filter(({ kind }) => kind !== "range" && kind !== "altitude");
  const greatest = (angles.length > 0 ? angles : observations).reduce((most, one) => Math.max(most, one.sigma ?? 0), 0);
  const usual = instrument && angles.length > 0 ? instrument : undefined;
  if (sigma > 1.05 * greatest && isBlurred) return `Errors of about ${figure}, with those of the marks' positions.`;
  if (sigma > 1.05 * greatest)
    return `The rows disagree, so their errors are widened to about ${figure}${usual ? `, from the ${usual.sigma}° that is usual for the instrument` : ""}.`;
  return usual
    ? `${usual.title}: errors of about ${figure}, ${usual.basis}.`
    : `Errors of about ${figure}, as stated for each observation.`;
}

/** Where the accuracy came from, and anything else that was assumed. */
export function basis({ accuracy, warnings }: Located, { entries: rows, observations, settings }: Round, view: View): string {
  const instrument = instrumentOf(settings.instrument);
  const has = (...kinds: string[]): boolean => observations.some(({ kind }) => kinds.includes(kind));
  const figure = has("to", "from", "angle")
    ? `${plain(accuracy.sigma, accuracy.sigma < 1 ? 2 : 1)}°`
    : has("altitude")
      ? `${plain(60 * accuracy.sigma, 1)}′`
      : unitsOf(view).length(accuracy.sigma);
  const others = rows.filter((row) => !isSight(row));
  const sources = {
    estimated:
      "The accuracy is unknown, so any plausible error is allowed for. Bearings can agree and still be wrong: choose an instrument, or make a trial on a known position.",
    [CALIBRATED]: `Errors of about ${figure}, from your calibration.`,
    stated: stated(
      figure,
      accuracy.sigma,
      observations,
      rows.some((row) => row.accuracy) && !warnings.some(({ code }) => ["sigmas-widened", "large-residuals"].includes(code)),
      others.every((row) => !row.sigma?.trim() && !isReduced(row)) ? instrument : undefined,
    ),
  };
  // Sights of unknown accuracy make the source "estimated", whatever is known of the other rows.
  const areSightsEstimated = observations.some(({ kind, sigma }) => kind === "altitude" && sigma === undefined);
  const ofOthers = warnings.some(({ code }) => code === "sigma-unknown")
    ? "estimated"
    : settings.instrument === CALIBRATED && has("to", "from")
      ? CALIBRATED
      : "stated";
  const worst = (of: Entry[]): number => of.reduce((most, row) => Math.max(most, Number(row.accuracy) || 0), 0);
  const [own, listed] = [worst(rows.filter(isStandpoint)), worst(rows.filter(({ list }) => list))];
  const isUndated = (row: Entry): boolean =>
    isBearing(kindOf(row, settings)) &&
    referenceOf(row, settings) === "magnetic" &&
    !row.variation &&
    !/\d{4}/.test(row.time ?? "");
  return [
    (!areSightsEstimated || has("to", "from", "angle")) && sources[areSightsEstimated ? ofOthers : accuracy.source],
    areSightsEstimated &&
      `The sights' error is estimated from their scatter${has("to", "from", "angle") ? "" : `, as about ${figure}`}. A few sights cannot show that they are good, so state their error if you know it.`,
    accuracy.sharedSigma &&
      `One observer's bearings are taken to share ${instrument ? `${instrument.shared}° more: ${instrument.sharedBasis}` : `an error of about ${plain(accuracy.sharedSigma, 1)}°`}.`,
    (accuracy.effectiveCount ?? Infinity) < observations.length / 2 &&
      `Their errors are correlated, so they count as about ${Math.round(accuracy.effectiveCount ?? 0)}.`,
    rows.some(isSight) &&
      !warnings.some(({ code }) => code === "common-error") &&
      "The sights are taken to share an error of index or dip, usually of 1′.",
    own > 0 && `Your own position's error of up to ${own} m is included.`,
    listed > 0 && `A listed mark's position may be ${listed} m out, which is included.`,
    rows.some((row) => applies("height", row, settings) && !(row.tide ?? settings.tide)?.trim()) &&
      "With no tide given, the heights are taken as good to 2 m.",
    !settings.date && !settings.variation && rows.some(isUndated) && "The magnetic variation is today's.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The variation that a bearing is corrected by, and where it is from. `near` is where it was taken, or else its station. */
export function variationOf(entry: Entry, settings: Settings, near?: LonLat): string | undefined {
  if (!applies("variation", entry, settings)) return undefined;
  const [typed, { options }] = [fieldReader(entry, {})("variation", eastward), readSettings(settings)];
  const given = typed ?? (entry.reference === "radial" ? undefined : options.variation);
  const date = /^\d{4}-\d\d-\d\d/.exec(entry.time ?? "")?.[0] ?? options.date ?? Date.now();
  try {
    const variation = given ?? (near && magneticVariation(near, date).variation);
    return variation === undefined
      ? undefined
      : `variation ${Math.abs(variation).toFixed(1)}°${variation < 0 ? "W" : "E"}${given === undefined ? " by the model" : ""}`;
  } catch {
    // A date that cannot be read has its own error.
    return undefined;
  }
}
