// What each plate of the atlas draws as its sliders move.
import {
  conformalPoint,
  projection,
  type Extent,
  type LonLat,
  type Matrix,
  type Observation,
  type ProjectionSpec,
} from "littrow";
import type { ChartOptions } from "littrow/chart";
import { DIAGRAMS, type DiagramName } from "../model/chart/diagrams.js";
import { PLATES, bearing } from "./plates.js";

export interface LiveFigure {
  id: string;
  title: string;
  text: string;
  observation: Observation;
  /** A second slider, whose value goes to `contents`. */
  slider?: { label: string; max: number; value: number };
  contents(observation: Observation, value: number): ChartOptions & { extent: Extent };
}

const stationOf = (one: Observation): LonLat => (one.kind === "angle" ? one.left : one.station);

/** Returns the matrix of the plane tilted back by an angle about its x axis, and seen from 1.3 units away. */
function leaning(degrees: number): Matrix {
  const angle = (degrees * Math.PI) / 180;
  return [
    [1, 0, 0],
    [0, Math.cos(angle), 0],
    [0, Math.sin(angle) / 1.3, 1],
  ];
}

export const MOVING: LiveFigure[] = [
  {
    id: "origin",
    title: "From line to circle",
    text: "Slide the origin from the equator to the Pole. At 0° this is Littrow's diagram and the bearing is straight. As the Pole comes down from infinity the line bends into a circle, and the angle between Pole and station never changes.",
    observation: bearing("Brest", [-4.5, 48.4], 55),
    slider: { label: "Origin", max: 90, value: 30 },
    contents: (one, lat0) => ({
      projection: { kind: "transverse", lon0: stationOf(one)[0], lat0 },
      extent: [-1.5, -0.1 - lat0 / 75, 1.5, 2.35 - lat0 / 75],
    }),
  },
  {
    id: "tilt",
    title: "Tilting the grid",
    text: "Lean Littrow's plane back, as de Vanssay did, until the Pole comes into view as its horizon. The bearing stays straight. Angles are now true at one marked point alone, where Tissot's ellipse would be a circle.",
    observation: bearing("Brest", [-4.5, 48.4], 55),
    slider: { label: "Tilt", max: 70, value: 45 },
    contents(one, tilt) {
      const [base, matrix] = [projection({ kind: "littrow", lon0: stationOf(one)[0] }), leaning(tilt)];
      const kept = conformalPoint(matrix);
      const position = kept && base.inverse(kept.base);
      const pole = { position: [stationOf(one)[0], 89.99] as LonLat, label: "North Pole" };
      return {
        projection: { kind: "projective", base, matrix },
        extent: [-1.5, -1, 1.5, 1.5],
        tissot: true,
        marks: position ? [{ position, label: "conformal point" }, pole] : [],
      };
    },
  },
  {
    id: "star",
    title: "A star's azimuth",
    text: "A star stands over one point of the earth, and its azimuth is a bearing of that point. So all who see it on one azimuth lie on a straight line of Littrow's diagram. This is Weir's azimuth diagram: its ellipses are latitudes, its hyperbolas are hour angles, and the star is on the axis at its declination.",
    observation: bearing("Star", [0, 19], 110),
    slider: { label: "Declination", max: 60, value: 19 },
    contents: (one, declination) => ({
      projection: { kind: "littrow", lon0: 0 },
      extent: [-1.7, -0.7, 1.7, 2],
      coast: false,
      observations: [{ ...one, station: [0, declination] } as Observation],
    }),
  },
];

export const FIXED = Object.entries(PLATES).map(([id, { text, extent, observation, slider }]): LiveFigure => {
  const { title, about } = DIAGRAMS[id as DiagramName];
  return {
    id,
    title,
    text,
    observation,
    slider,
    contents(dragged, value) {
      const one = { ...dragged, ...slider?.place(value) } as Observation;
      const projection: ProjectionSpec =
        one.kind !== "angle"
          ? about(stationOf(one))
          : id === "exponent2"
            ? { kind: "exponent2", through: [one.left, one.right] }
            : about([-35, 0]);
      return { extent, projection, observations: [one] };
    },
  };
});
