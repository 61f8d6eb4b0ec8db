// The fix, the working and the whole plot, in words.
import {
  formatPosition,
  geodesic,
  locusTable,
  residual,
  shortcuts,
  trueBearing,
  type Estimate,
  type LonLat,
  type Observation,
} from "littrow";
import { $, fill, h, sentence, table } from "../shared/dom.js";
import { degrees, miles, signed } from "../shared/numbers.js";
import { readCoordinates, written } from "./coordinates.js";
import { corrections } from "./entries.js";
import { showGroups } from "./groups.js";
import { describe, standing } from "./list.js";
import { nameOf, type Plot } from "./plot.js";
import type { Outcome } from "./solve.js";

/** The most rows of a table on the screen, and of the observations in print. */
const ROWS = 200;
const PRINTED = 2000;

/** Where the observer was when an observation was taken. */
const aboard = ({ fix }: Outcome, index: number): LonLat | undefined => fix?.track?.[index] ?? fix?.position;

function spread({ ellipse }: Estimate): string {
  const axis = Math.round(ellipse.azimuth) % 180;
  return `95% ellipse: ±${miles(ellipse.semiMajor)} along ${String(axis).padStart(3, "0")}°–${axis + 180}°, ±${miles(ellipse.semiMinor)} across.`;
}

function showFix(plot: Plot, outcome: Outcome): void {
  const { fix, failure, faulty, group } = outcome;
  $("fix-heading").textContent =
    (fix?.time ? `Running fix at ${fix.time.replace("T", " ").replace(/(:00)?Z?$/, "")} UTC` : "Fix") +
    (group ? `, group ${group}` : "");
  $("position").textContent = fix ? formatPosition(fix.position, { digits: fix.ellipse.semiMinor < 100 ? 3 : 2 }) : "No fix";
  const { format } = readCoordinates(plot.view);
  $("own-position").textContent = fix && format ? written(fix.position, format) : "";
  $("spread").textContent = fix ? spread(fix) : sentence(failure ?? "");
  $<HTMLButtonElement>("zoom-fix").disabled = !fix;
  const names =
    faulty
      .slice(0, 5)
      .map((place) => nameOf(plot, place))
      .join(", ") + (faulty.length > 5 ? ` and ${faulty.length - 5} more` : "");
  const compass = fix?.compassError;
  const doubts = [
    ...(faulty.length > 0 ? [`Left out until corrected: ${names}.`] : []),
    ...(fix?.warnings.map(({ message }) =>
      message.replace(/observation (\d+)/, (_, count: string) => nameOf(plot, outcome.places[Number(count) - 1] ?? 0)),
    ) ?? []),
    ...(fix?.alternatives.slice(0, 5).map(({ position }) => `It might also be ${formatPosition(position)}.`) ?? []),
    ...(compass
      ? [`Compass error: add ${signed(compass.value)}° (sigma ${compass.sigma.toFixed(1)}°) to each bearing taken aboard.`]
      : []),
  ];
  fill($("warnings"), ...doubts.map((text) => h("li", {}, text)));
}

function steps(observation: Observation, outcome: Outcome, index: number): Node | undefined {
  const near = aboard(outcome, index) ?? outcome.options.near;
  if (observation.kind !== "to" && observation.kind !== "from") return undefined;
  const found = trueBearing(observation, { ...corrections(outcome.options), near: near ?? observation.station });
  if (found.steps.length === 0) return undefined;
  const rows = found.steps.map(({ step, correction, bearing }) => [
    sentence(step).slice(0, -1),
    `${signed(correction)}°`,
    degrees(bearing),
  ]);
  return table(
    ["Step", "Adds", "Bearing"],
    [
      ["Observed", "", degrees(observation.bearing)],
      ...rows,
      [near ? "True" : "True, near the station", "", degrees(found.bearing)],
    ],
  );
}

/** Points of the selected line on round parallels and meridians about the fix, to carry to a paper chart. */
function paperPoints(observation: Observation, outcome: Outcome, index: number): Node {
  const station = observation.kind === "angle" ? observation.left : observation.station;
  const center = aboard(outcome, index) ?? station;
  const reach = Math.max(geodesic(center, station).distance, 2000) / 111_000;
  const step = [1 / 60, 1 / 12, 1 / 6, 0.5, 1, 2].find((size) => size > reach / 6) ?? 5;
  const levels = (middle: number, size: number): number[] =>
    [-2, -1, 0, 1, 2].map((count) => (Math.round(middle / size) + count) * size);
  const latitudes = levels(center[1], step).filter((lat) => Math.abs(lat) < 90);
  const points = locusTable(observation, { ...corrections(outcome.options), latitudes, longitudes: levels(center[0], 2 * step) });
  const near = points.filter(({ position }) => geodesic(position, center).distance < 111_000 * 6 * step);
  return table(
    ["Point", "Line runs"],
    near.map(({ position, azimuth }) => [formatPosition(position, { digits: 1 }), degrees(azimuth)]),
  );
}

function showWorking(plot: Plot, outcome: Outcome): void {
  const index = outcome.places.indexOf(plot.selected);
  const observation = outcome.observations[index];
  fill($("steps"), observation && steps(observation, outcome, index));
  fill($("paper-points"), observation && $<HTMLDetailsElement>("paper").open && paperPoints(observation, outcome, index));
}

function showMisses(plot: Plot, outcome: Outcome): void {
  $("misses").hidden = !plot.view.shortcuts;
  if (!plot.view.shortcuts) return;
  const rows = outcome.observations.slice(0, 30).flatMap((observation, index) => {
    const position = aboard(outcome, index);
    if (observation.kind !== "to" || !position) return [];
    // With the bearing's own error taken out, what is left is the fault of the shortcut alone.
    const perfect = {
      ...observation,
      bearing: observation.bearing - residual(observation, position, corrections(outcome.options)),
    };
    const misses = shortcuts(perfect, position, { ...corrections(outcome.options), tolerance: 1e6 }).map(({ miss }) =>
      miles(miss),
    );
    return [[nameOf(plot, outcome.places[index] ?? 0), ...misses]];
  });
  const head = ["Station", "Great circle", "Rhumb line", "With half convergency"];
  fill($("miss-table"), rows.length > 0 ? table(head, rows) : h("p", {}, "The shortcuts need a fix and a bearing taken aboard."));
}

function showWords(plot: Plot, outcome: Outcome, most: number): void {
  if (!$<HTMLDetailsElement>("words").open) return;
  const rows = plot.entries.slice(0, most).map((entry, place) => {
    const index = outcome.places.indexOf(place);
    const [observation, position] = [outcome.observations[index], aboard(outcome, index)];
    const way =
      observation && position && geodesic(position, observation.kind === "angle" ? observation.left : observation.station);
    const where = [entry.station, entry.kind === "angle" && entry.right].filter(Boolean).join(" and ");
    return [
      nameOf(plot, place),
      where,
      [describe(entry), entry.time].filter(Boolean).join(" at "),
      way && `${degrees(way.azimuth)}, ${miles(way.distance)}`,
      standing(plot, outcome, place),
    ];
  });
  fill(
    $("word-table"),
    table(["Name", "Station", "Observed", "From the ship", "Residual"], rows),
    plot.entries.length > most && h("p", {}, `And ${plot.entries.length - most} more.`),
  );
}

export function showReport(plot: Plot, outcome: Outcome, printing = false): void {
  for (const show of [showFix, showWorking, showMisses]) show(plot, outcome);
  showGroups(plot, outcome, printing ? Infinity : ROWS);
  showWords(plot, outcome, printing ? PRINTED : ROWS);
}
