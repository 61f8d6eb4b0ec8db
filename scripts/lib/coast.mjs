// Natural Earth's land, from the world-atlas package, in the form that src/chart/tiles.rs reads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { feature } from "topojson-client";
import { root } from "./shell.mjs";

/**
 * @param {"10m" | "50m" | "110m"} scale
 * @returns {number[][][][]} the polygons
 */
export function land(scale) {
  const topology = JSON.parse(readFileSync(join(root, "node_modules", "world-atlas", `land-${scale}.json`), "utf8"));
  const { features } = /** @type {GeoJSON.FeatureCollection<GeoJSON.MultiPolygon>} */ (/** @type {unknown} */ (feature(topology, topology.objects.land)));
  return features.flatMap((one) => one.geometry.coordinates);
}

/**
 * @param {"10m" | "50m"} scale
 * @param {number} steps to a degree
 */
export function packedLand(scale, steps) {
  /** @type {number[]} */
  const bytes = [];
  /** @param {number} number */
  const put = (number) => {
    for (; number > 127; number >>>= 7) bytes.push((number & 127) | 128);
    bytes.push(number);
  };
  [1, steps].forEach(put);
  const last = [0, 0];
  for (const ring of land(scale).flat()) {
    const rounded = ring.map((at) => at.map((degrees) => Math.round(degrees * steps)));
    const kept = rounded.filter((at, index) => index > 0 && String(at) !== String(rounded[index - 1]));
    if (kept.length < 3) continue;
    put(kept.length);
    for (const at of kept) {
      at.forEach((value, axis) => {
        const step = value - (last[axis] ?? 0);
        last[axis] = value;
        put((step << 1) ^ (step >> 31));
      });
    }
  }
  return gzipSync(Uint8Array.from(bytes), { level: 9 });
}
