// Littrow beside its peers in Node, on the same inputs, with the copy across the wasm boundary counted.
import { geoLittrow, geoLittrowRaw } from "d3-geo-projection";
import { init, projection } from "littrow";
import proj4 from "proj4";
import { agree, between, race, row } from "./measure.mjs";

await init();
const COUNT = 1_000_000;
const DEGREE = Math.PI / 180;

/** @type {(lons: [number, number], lats: [number, number]) => Float64Array} */
const positions = (lons, lats) => Float64Array.from({ length: 2 * COUNT }, (_, index) => between(...(index % 2 ? lats : lons)));

/** @typedef {(a: number, b: number) => number[]} Convert */

/**
 * A loop over all pairs, compiled afresh for each peer so that the engine can inline that peer into it.
 * @type {(convert: Convert, input: Float64Array, out: Float64Array) => () => void}
 */
const looped = (convert, input, out) =>
  new Function(
    "convert",
    "input",
    "out",
    `return () => { /* ${between(0, 1)} */
    for (let i = 0; i < input.length; i += 2) { const pair = convert(input[i], input[i + 1]); out[i] = pair[0]; out[i + 1] = pair[1]; }
  }`,
  )(convert, input, out);

const [ours, theirs] = [new Float64Array(2 * COUNT), new Float64Array(2 * COUNT)];

/** @type {(work: string, peer: string, job: () => unknown, other: () => unknown, tolerance: number, unit: string) => void} */
function compare(work, peer, job, other, tolerance, unit) {
  const [own = NaN, rival = NaN] = race([job, other], 9);
  row(work, peer, own, rival, `${(rival / own).toFixed(1)}×`, `${agree(work, ours, theirs, tolerance).toExponential(0)}${unit}`);
}

row("Work", "Peer", "Ours, ns a point", "Theirs", "Faster by", "Largest difference");
row("---", "---", "---", "---", "---", "---");
{
  const littrow = projection("littrow");
  const input = positions([-80, 80], [-75, 75]);
  compare(
    "Littrow forward",
    "`geoLittrowRaw`",
    () => littrow.forwardArray(input, ours),
    looped((lon, lat) => geoLittrowRaw(lon * DEGREE, lat * DEGREE), input, theirs),
    1e-12,
    "",
  );
  // d3's inverse loses its digits near the axes, so the points keep off them.
  const plane = littrow.forwardArray(positions([2, 80], [2, 75]));
  /** @type {Convert} */
  const invert = (x, y) => {
    const at = geoLittrowRaw.invert(x, y);
    return [at[0] / DEGREE, at[1] / DEGREE];
  };
  compare(
    "Littrow inverse",
    "`geoLittrowRaw`",
    () => littrow.inverseArray(plane, ours),
    looped(invert, plane, theirs),
    1e-6,
    "°",
  );
  const whole = geoLittrow().scale(1).translate([0, 0]).reflectY(true);
  compare(
    "Littrow, one `forward()`",
    "`geoLittrow()`",
    looped((lon, lat) => littrow.forward([lon, lat]) ?? [], input, ours),
    looped((lon, lat) => whole([lon, lat]) ?? [], input, theirs),
    1e-12,
    "",
  );
}

/** @type {[string, string, [number, number], [number, number], number][]} */
const GRIDS = [
  [
    "Laborde",
    "+proj=labrd +lat_0=-18.9 +lon_0=46.43722916666667 +azi=18.9 +k_0=0.9995 +x_0=400000 +y_0=800000 +ellps=intl",
    [44, 50],
    [-25, -12],
    0.2,
  ],
  ["Transverse Mercator", "+proj=utm +zone=31 +ellps=WGS84", [-3, 9], [0, 80], 1e-6],
  [
    "Lambert",
    "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80",
    [-5, 10],
    [41, 52],
    1e-6,
  ],
];
for (const [name, text, lons, lats, metres] of GRIDS) {
  const [grid, input] = [projection(text), positions(lons, lats)];
  // The bare formulas, without the datum and axis handling of proj4(), which would flatter us.
  const peer =
    /** @type {{ forward(p: { x: number, y: number }): { x: number, y: number }, inverse(p: { x: number, y: number }): { x: number, y: number } }} */ (
      /** @type {unknown} */ (new proj4.Proj(text))
    );
  /** @type {Convert} */
  const forward = (lon, lat) => {
    const { x, y } = peer.forward({ x: lon * DEGREE, y: lat * DEGREE });
    return [x, y];
  };
  /** @type {Convert} */
  const inverse = (east, north) => {
    const { x, y } = peer.inverse({ x: east, y: north });
    return [x / DEGREE, y / DEGREE];
  };
  const plane = grid.forwardArray(input);
  compare(`${name} forward`, "proj4js", () => grid.forwardArray(input, ours), looped(forward, input, theirs), metres, " m");
  compare(
    `${name} inverse`,
    "proj4js",
    () => grid.inverseArray(plane, ours),
    looped(inverse, plane, theirs),
    Math.max(1e-8, metres / 1e4),
    "°",
  );
  const converter = proj4(text);
  compare(
    `${name}, one \`forward()\``,
    "proj4js",
    looped((lon, lat) => grid.forward([lon, lat]) ?? [], input, ours),
    looped((lon, lat) => converter.forward([lon, lat]), input, theirs),
    metres,
    " m",
  );
}
