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

/** The fields that an observation of any kind may have. */
export type Circumstances = Omit<Observation, "kind">;

/** The properties of an observation's feature. */
export interface LocusProperties {
  kind: Observation["kind"];
  name?: string;
}

function about({ kind, name }: Observation): LocusProperties {
  return name === undefined ? { kind } : { kind, name };
}

/** Computes a position from 2 to 100,000 observations. It needs no first guess. */
export function fix(observations: readonly Observation[], options?: FixOptions): Fix {
  // Refuse too many observations here, before time is spent on copying them.
  if (Array.isArray(observations) && observations.length > 100_000) {
    throw errorAt("too-large", ["observations"], `has ${observations.length} items, and a fix takes at most 100000`);
  }
  return call("fix", observations, options);
}

/** Returns an observation's line of position as GeoJSON: every position from which the observation would be made. */
export function locus(observation: Observation, options?: LocusOptions): Feature<MultiLineString, LocusProperties> {
  const coordinates = call("locus", observation, options);
  return { type: "Feature", geometry: { type: "MultiLineString", coordinates }, properties: about(observation) };
}

/**
 * Returns the exact line, circle or conic of a bearing taken aboard, or of an angle, on a diagram whose axis contains its base.
 * An altitude is a circle on the stereographic projection of a sphere, and a conic on the gnomonic.
 */
export function figure(observation: Observation, diagram: ProjectionLike): Figure {
  return call("figure", observation, diagram);
}

/** Returns the area in which the observation's residual is within `sigmas` standard deviations (1 by default), as GeoJSON. */
export function band(observation: Observation, options?: BandOptions): Feature<MultiPolygon, LocusProperties> {
  const coordinates = call("band", observation, options);
  return { type: "Feature", geometry: { type: "MultiPolygon", coordinates }, properties: about(observation) };
}

/** Returns the error ellipse of a fix, or of one of its alternatives, as GeoJSON. */
export function errorEllipse(
  estimate: Estimate,
  options?: Pick<LocusOptions, "earth" | "tolerance">,
): Feature<MultiPolygon, Ellipse> {
  const coordinates = call("error_ellipse", estimate, options);
  return { type: "Feature", geometry: { type: "MultiPolygon", coordinates }, properties: { ...estimate.ellipse } };
}

/** Returns the observed value minus the value predicted at a position, in degrees or metres. */
export function residual(observation: Observation, position: LonLat, options?: Omit<LocusOptions, "tolerance">): number {
  return call("residual", observation, position, options);
}
