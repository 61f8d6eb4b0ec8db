import { call } from "../engine.js";
import { errorAt } from "../error.js";
import type {
  BandOptions,
  Ellipse,
  Estimate,
  Figure,
  Fix,
  FixOptions,
  LocusOptions,
  LonLat,
  Observation,
} from "../generated/shapes.js";
import type { Feature, MultiLineString, MultiPolygon } from "../types/geometry.js";
import type { ProjectionLike } from "../types/loose.js";

/** What any observation may say of itself. */
export type Circumstances = Omit<Observation, "kind">;

/** The properties of an observation's feature. */
export interface LocusProperties {
  kind: Observation["kind"];
  name?: string;
}

function about({ kind, name }: Observation): LocusProperties {
  return name === undefined ? { kind } : { kind, name };
}

/** The position that two to 100,000 observations give, with no first guess. */
export function fix(observations: readonly Observation[], options?: FixOptions): Fix {
  // Refused here, before the time is spent on copying them.
  if (Array.isArray(observations) && observations.length > 100_000) {
    throw errorAt("too-large", ["observations"], `has ${observations.length} items, and a fix takes at most 100000`);
  }
  return call("fix", observations, options);
}

/** Every position from which the observation would be made. */
export function locus(observation: Observation, options?: LocusOptions): Feature<MultiLineString, LocusProperties> {
  const coordinates = call("locus", observation, options);
  return { type: "Feature", geometry: { type: "MultiLineString", coordinates }, properties: about(observation) };
}

/**
 * The exact line, circle or conic of a bearing taken aboard, or of an angle, on a diagram whose axis holds its base. An
 * altitude is a circle on the stereographic of a sphere, and a conic on the gnomonic.
 */
export function figure(observation: Observation, diagram: ProjectionLike): Figure {
  return call("figure", observation, diagram);
}

/** The positions at which the observation would be out by no more than `sigmas` (1 by default) of its sigma. */
export function band(observation: Observation, options?: BandOptions): Feature<MultiPolygon, LocusProperties> {
  const coordinates = call("band", observation, options);
  return { type: "Feature", geometry: { type: "MultiPolygon", coordinates }, properties: about(observation) };
}

/** The error ellipse of a fix, or of one of its alternatives. */
export function errorEllipse(
  estimate: Estimate,
  options?: Pick<LocusOptions, "earth" | "tolerance">,
): Feature<MultiPolygon, Ellipse> {
  const coordinates = call("error_ellipse", estimate, options);
  return { type: "Feature", geometry: { type: "MultiPolygon", coordinates }, properties: { ...estimate.ellipse } };
}

/** The observed value less that which would be seen at a position, in degrees or metres. */
export function residual(observation: Observation, position: LonLat, options?: Omit<LocusOptions, "tolerance">): number {
  return call("residual", observation, position, options);
}
