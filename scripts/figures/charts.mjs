// The figures of the README and of docs/method.md, drawn by the library as SVG.
import { writeFileSync } from "node:fs";
import { locate } from "littrow";
import { chartSvg } from "littrow/chart";

/** @typedef {import("littrow").Observation} Observation */

const [WIDTH, HEIGHT, CAPTION] = [380, 320, 26];

/** One bearing of Stavanger on the chart and on two diagrams, side by side. */
async function lineAndCircle() {
  /** @type {Observation} */
  const bearing = { name: "Stavanger", kind: "to", station: [5.63, 58.625], bearing: 65 };
  const [lon0] = bearing.station;
  /** @type {[string, Partial<Parameters<typeof chartSvg>[0]>][]} */
  const views = [
    [
      "Mercator: a curve",
      {
        projection: { kind: "mercator", lon0: -30 },
        fit: [
          [12, 70],
          [-66, 25],
        ],
      },
    ],
    ["Littrow: a straight line", { projection: { kind: "littrow", lon0 }, extent: [-1.75, 0.2, 0.45, 2.05] }],
    ["Exponent 2: a circle", { projection: { kind: "transverse", lon0, lat0: 45 }, extent: [-1.15, -0.35, 0.45, 1.05] }],
  ];
  const parts = [];
  for (const [place, [caption, view]] of views.entries()) {
    const svg = await chartSvg({ ...view, observations: [bearing], width: WIDTH, height: HEIGHT });
    parts.push(
      `<g transform="translate(${place * WIDTH})">${svg.replace(/<\?xml.*?>/, "")}</g>`,
      `<text x="${(place + 0.5) * WIDTH}" y="${HEIGHT + 17}" text-anchor="middle">${caption}</text>`,
    );
  }
  const [width, height] = [views.length * WIDTH, HEIGHT + CAPTION];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Georgia, serif" font-size="19">
<rect width="100%" height="100%" fill="#fbf8f0"/>${parts.join("\n")}</svg>\n`;
}

/** @type {(observations: Observation[], more: [number, number][]) => Promise<string>} */
function regionOf(observations, more) {
  const stations = observations.flatMap((one) => ("station" in one ? [one.station] : []));
  const view = { projection: /** @type {const} */ ({ kind: "mercator" }), width: 620, height: 440, coast: false, scaleBar: true };
  return chartSvg({ ...view, observations, selected: null, fix: locate(observations), fit: [...stations, ...more] });
}

export async function writeCharts() {
  /** @type {(kind: "to" | "from", sigma: number, rows: [string, number, number, number][]) => Observation[]} */
  const bearings = (kind, sigma, rows) =>
    rows.map(([name, lon, lat, bearing]) => ({ kind, name, station: [lon, lat], bearing, sigma }));
  const rough = bearings("from", 12, [
    ["A", 0, 50, 62],
    ["B", -0.001, 50.007, 100],
    ["C", 0.008, 49.997, 22],
  ]);
  const mistyped = bearings("to", 1.5, [
    ["A", 0.1, 50, 90],
    ["B", -0.05, 50.056, 330],
    ["C, typed 25° out", -0.05, 49.944, 235],
  ]);
  writeFileSync("docs/figures/line-and-circle.svg", await lineAndCircle());
  writeFileSync(
    "docs/figures/posterior.svg",
    await regionOf(rough, [
      [0.032, 50.012],
      [0, 49.99],
      [0, 50.02],
    ]),
  );
  writeFileSync("docs/figures/blunder.svg", await regionOf(mistyped, []));
}
