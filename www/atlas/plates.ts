// What each plate of the atlas shows and says.
import type { Extent, LonLat, Observation } from "littrow";
import type { DiagramName } from "../model/chart/diagrams.js";

export interface Plate {
  text: string;
  extent: Extent;
  observation: Observation;
  /** Moves a station that the diagram puts at infinity, where it cannot be dragged. */
  slider?: { label: string; max: number; value: number; place(value: number): object };
}

export const bearing = (name: string, station: LonLat, degrees: number): Observation => ({
  kind: "to",
  name,
  station,
  bearing: degrees,
});
const angle = (name: string, left: LonLat, right: LonLat, degrees: number): Observation => ({
  kind: "angle",
  name,
  left,
  right,
  angle: degrees,
});

const BREST = bearing("Brest", [-4.5, 48.4], 55);

export const PLATES: Record<DiagramName, Plate> = {
  littrow: {
    text: "The one conformal map on which a bearing taken aboard is a straight line: lay its reciprocal off from the station with a protractor. Meridians are hyperbolas and parallels are ellipses. The Pole is at infinity, so it serves best below 60°.",
    extent: [-1.5, -0.45, 1.5, 1.9],
    observation: BREST,
  },
  medium: {
    text: "The same grid about 45°. The Pole comes into view, and the bearing is the circle that sees Pole and station under that angle. Its scale is even across the middle latitudes, where most ships are.",
    extent: [-0.95, -0.55, 0.95, 1.2],
    observation: BREST,
  },
  polar: {
    text: "The grid about the Pole itself, for high latitudes. The bearing is still a circle through Pole and station, and the whole of it can be drawn with compasses.",
    extent: [-0.6, -0.62, 0.6, 0.3],
    observation: bearing("Svalbard", [15.4, 78.2], 20),
  },
  exponent2: {
    text: "Put the axis through any two stations, and the horizontal angle between them is a circle under the same angle, just as in a plane survey. It solves the sextant's three-point problem at any range.",
    extent: [-1, -0.85, 1, 0.6],
    observation: angle("St John's – Brest", [-52.7, 47.6], [-4.5, 48.4], 65),
  },
  invertedLittrow: {
    text: "Littrow's grid with longitude and colatitude exchanged. The Pole becomes the vertical axis and the station's meridian goes to infinity. A bearing is still straight, so this carries on where Littrow's runs off the paper. The station is far out to the right.",
    extent: [0, -1, 3.4, 2.2],
    observation: bearing("", [-4.5, 30], 290),
    slider: { label: "Station's latitude", max: 80, value: 30, place: (lat) => ({ station: [-4.5, lat] }) },
  },
  nomogram: {
    text: "A projective view that folds a quarter of the globe between two upright scales: the station's latitude on the left, and the Pole on the right. A ruler across it solves any bearing of a station to the west.",
    extent: [-0.55, -0.1, 1, 1.3],
    observation: bearing("Brest", [-4.5, 48.4], 292),
  },
  polyconic: {
    text: "The exponent-2 grid under the transformation that inverts Littrow's. Parallels stay circles and the equator goes to infinity. An angle between two points of the equator becomes a conic.",
    extent: [-1.7, -0.1, 1.7, 2.6],
    observation: angle("", [-75, 0], [5, 0], 270),
    slider: {
      label: "Stations apart",
      max: 160,
      value: 80,
      place: (base) => ({ left: [-35.5 - base / 2, 0], right: [-34.5 + base / 2, 0] }),
    },
  },
  lecoq: {
    text: "Drawn for one station by projecting the globe on the plane of the equator at a slant. Parallels are circles, so the grid is easy to construct, and every bearing of that station is a circle through it and the Pole.",
    extent: [-1.1, -1.5, 1.1, 0.72],
    observation: BREST,
  },
  invertedLecoq: {
    text: "Lecoq's diagram inverted about the Pole. Its circles open into straight lines from the station, and its parallels are still circles.",
    extent: [-1.7, -0.2, 1.7, 2.5],
    observation: BREST,
  },
  radial: {
    text: "Littrow's diagram with each point drawn in towards the station. Bearings stay straight, meridians become parallel straight lines, and the Pole is back on the paper. It is not conformal.",
    extent: [-1.15, -1.55, 1.15, 1.1],
    observation: BREST,
  },
  radialTangent: {
    text: "The radial diagram stretched so that the Pole is a level line and the meridians spread by the tangent. It keeps far longitudes apart where the radial one crowds them.",
    extent: [-2, -1.9, 2, 1.2],
    observation: BREST,
  },
  gnomonic: {
    text: "The globe projected from its centre. Every great circle is straight, so this is the diagram for the other kind of bearing, taken at a station to find a transmitter. Angles are true at the centre alone.",
    extent: [-1, -0.8, 1, 0.8],
    observation: { kind: "from", name: "Brest", station: [-4.5, 48.4], bearing: 290 },
  },
};
