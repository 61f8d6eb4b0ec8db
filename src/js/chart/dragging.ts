import { residual } from "../api/fixing.js";
import type { Settled } from "./contents.js";
import type { Drawing } from "../generated/shapes.js";
import type { LonLat, Observation } from "../generated/shapes.js";

/** Returns an observation with one of its stations moved to a position, or with its line adjusted to pass through it. */
export function dragged(
  observation: Observation,
  part: Drawing["handles"][number]["part"],
  to: LonLat,
  { fixOptions, fix }: Settled,
): Observation {
  if (part !== "value") return { ...observation, [part]: to };
  const { earth, date, variation, deviation, calibration } = fixOptions ?? {};
  const change = -residual(observation, to, { earth, date, variation, deviation, calibration });
  const turned = (angle: number): number => (((Math.round((angle + change) * 100) % 36_000) + 36_000) % 36_000) / 100;
  switch (observation.kind) {
    case "altitude":
      return { ...observation, altitude: Math.max(0, Math.min(90, Math.round(600 * (observation.altitude + change)) / 600)) };
    case "range":
      return { ...observation, distance: Math.max(1, Math.round(observation.distance + change)) };
    case "angle":
      return { ...observation, angle: turned(observation.angle) };
    default:
      return {
        ...observation,
        bearing: turned(observation.bearing - (observation.kind === "to" ? (fix?.compassError?.value ?? 0) : 0)),
      };
  }
}
