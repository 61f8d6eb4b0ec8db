import { projection, type Projection, type ProjectionSpec } from "littrow";

/** The projection that a typed spec in JSON, PROJ string or preset's name describes. */
export function typedProjection(text: string): Projection {
  if (!text.trim().startsWith("{")) return projection(text.trim());
  return projection(JSON.parse(text) as ProjectionSpec);
}

export const SURVEY_TITLES: Record<string, string> = {
  mercator: "Mercator",
  transverseMercator: "Transverse Mercator",
  lambertConic: "Lambert conic",
  stereographic: "Stereographic",
  cassini: "Cassini",
  gaussSchreiber: "Gauss–Schreiber",
  laborde: "Laborde",
  tissot: "Tissot",
  roussilhe: "Roussilhe",
  equidistantConic: "Equidistant conic",
};
