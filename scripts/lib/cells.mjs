// The detailed coast, cut into the cells that src/js/chart/cells.ts fetches.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { area, divide } from "./clipping.mjs";
import { packedRings, simplified } from "./coast.mjs";
import { gshhg } from "./gshhg.mjs";
import { cache, say } from "./shell.mjs";

/** @typedef {import("./clipping.mjs").Ring} Ring */

/** The side of a cell in degrees. */
const SIDE = 2;
const [SEA, COAST, LAND] = [0, 1, 2];

/**
 * The steps to a degree, from 22 m down. A cell takes the first that keeps it within so many bytes, so that a view
 * of four stays under 250 KB. Only the most broken coasts need more than the first.
 */
const STEPS = [5000, 3000, 2000, 1400, 1000, 700, 500];
const MOST_BYTES = 50_000;

const CREDIT = `The files in this folder are made from GSHHG 2.3.6, by Paul Wessel and Walter H. F. Smith, at full resolution:
https://www.soest.hawaii.edu/pwessel/gshhg/. They were cut into cells and rounded by Littrow's scripts/lib/cells.mjs.
They are under the GNU Lesser General Public License, version 3 or later, which follows.

`;

/**
 * A ring as closed points, with land counterclockwise and water the other way.
 * @type {(ring: Ring, isReversed: boolean) => number[][]}
 */
function pointsOf(ring, isReversed) {
  const points = Array.from({ length: ring.length / 2 + 1 }, (_, index) =>
    [0, 1].map((axis) => Number(ring[(2 * index + axis) % ring.length])),
  );
  return isReversed ? points.reverse() : points;
}

/**
 * A cell's file. A vertex on its side is always kept, so that the coast meets the next cell's.
 * @param {number[][][]} rings
 */
function packedCell(rings) {
  const thinned = (/** @type {number[][]} */ ring, /** @type {number} */ steps) => {
    const stops = [...ring.keys()].filter(
      (index) => index % (ring.length - 1) === 0 || ring[index]?.some((degrees) => degrees % SIDE === 0),
    );
    return [
      ring[0] ?? [],
      ...stops.slice(1).flatMap((stop, index) => simplified(ring.slice(stops[index], stop + 1), 0.5 / steps).slice(1)),
    ];
  };
  let file = Buffer.alloc(0);
  for (const steps of STEPS) {
    file = packedRings(
      rings.map((ring) => thinned(ring, steps)),
      steps,
    );
    if (file.length <= MOST_BYTES) break;
  }
  return file;
}

/** @param {string} folder */
function writeCells(folder) {
  const { rings, licence } = gshhg();
  say("cutting the coast into cells");
  /** @type {Map<number, { name: string, parts: [Ring, boolean][], land: number }>} */
  const cells = new Map();
  for (const { isLand, points } of rings) {
    const isReversed = area(points) > 0 !== isLand;
    divide(points, SIDE, (west, south, part) => {
      const place = ((south + 90) / SIDE) * (360 / SIDE) + (west + 180) / SIDE;
      const cell = cells.get(place) ?? { name: `${west}_${south}.bin`, parts: [], land: 0 };
      cell.parts.push([part, isReversed]);
      cell.land += (isReversed ? -area(part) : area(part)) / SIDE ** 2;
      cells.set(place, cell);
    });
  }
  const index = new Uint8Array((360 / SIDE) * (180 / SIDE));
  for (const [place, { name, parts, land }] of cells) {
    index[place] = land < 1e-9 ? SEA : land > 1 - 1e-9 ? LAND : COAST;
    if (index[place] === COAST) writeFileSync(join(folder, name), packedCell(parts.map((part) => pointsOf(...part))));
  }
  writeFileSync(join(folder, "index.bin"), gzipSync(index));
  writeFileSync(join(folder, "licence.txt"), CREDIT + licence);
}

/**
 * Without the cells the chart goes on drawing its coarse coast.
 * @param {string} into
 */
export function copyCells(into) {
  const sources = ["cells", "clipping", "coast", "gshhg"].map((name) => readFileSync(new URL(`${name}.mjs`, import.meta.url)));
  const kept = join(cache, `cells-${createHash("sha256").update(Buffer.concat(sources)).digest("hex").slice(0, 16)}`);
  const part = `${kept}.${process.pid}`;
  try {
    if (!existsSync(kept)) {
      mkdirSync(part, { recursive: true });
      writeCells(part);
      if (!existsSync(kept)) renameSync(part, kept);
    }
    // A page that is open takes the index to mean that the cells are there.
    cpSync(kept, into, { recursive: true, filter: (file) => !file.endsWith("index.bin") });
    cpSync(join(kept, "index.bin"), join(into, "index.bin"));
  } catch (error) {
    say(`the detailed coast could not be had, so the site keeps the coarse one: ${/** @type {Error} */ (error).message}`);
  } finally {
    rmSync(part, { recursive: true, force: true });
  }
}
