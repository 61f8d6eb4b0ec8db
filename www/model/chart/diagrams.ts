import type { LonLat, ProjectionSpec } from "littrow";

export interface Diagram {
  title: string;
  /** The diagram centred for bearings of a station. */
  about(station: LonLat): ProjectionSpec;
}

const side = (station: LonLat): number => (station[1] < 0 ? -1 : 1);

/** Gougenheim's diagrams, and the gnomonic. Saved plots hold these keys. */
export const DIAGRAMS = {
  littrow: { title: "Littrow", about: ([lon0]) => ({ kind: "littrow", lon0 }) },
  medium: { title: "Medium origin", about: (at) => ({ kind: "transverse", lon0: at[0], lat0: 45 * side(at) }) },
  polar: { title: "Polar origin", about: (at) => ({ kind: "transverse", lon0: at[0], lat0: 90 * side(at) }) },
  exponent2: { title: "Exponent 2", about: (at) => ({ kind: "exponent2", through: [[at[0], 90 * side(at)], at] }) },
  invertedLittrow: { title: "Inverted Littrow", about: ([lon0]) => ({ kind: "invertedLittrow", lon0 }) },
  nomogram: { title: "Nomogram", about: ([lon0]) => ({ kind: "nomogram", lon0 }) },
  polyconic: { title: "Polyconic", about: ([lon0]) => ({ kind: "gougenheimPolyconic", lon0 }) },
  lecoq: { title: "Lecoq", about: (station) => ({ kind: "lecoq", station }) },
  invertedLecoq: { title: "Inverted Lecoq", about: (station) => ({ kind: "invertedLecoq", station }) },
  radial: { title: "Radial", about: (station) => ({ kind: "radial", station }) },
  radialTangent: { title: "Radial tangent", about: (station) => ({ kind: "radialTangent", station }) },
  gnomonic: { title: "Gnomonic", about: ([lon0, lat0]) => ({ kind: "gnomonic", lon0, lat0 }) },
} satisfies Record<string, Diagram>;

export type DiagramName = keyof typeof DIAGRAMS;

export const DIAGRAM_CHOICES = Object.entries(DIAGRAMS).map(([name, { title }]) => [name, title] as const);
