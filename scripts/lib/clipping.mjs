// Rings cut into the cells of a grid. They are flat arrays, since Turf's arrays of points would take gigabytes for a whole coast.

/** @typedef {Float32Array | Float64Array} Ring Longitudes and latitudes in turn. */

/**
 * Its area in square degrees, positive if it runs counterclockwise.
 * @param {Ring} ring
 */
export function area(ring) {
  let sum = 0;
  for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2)
    sum += (Number(ring[from]) - Number(ring[to])) * (Number(ring[from + 1]) + Number(ring[to + 1]));
  return sum / 2;
}

/**
 * The part on one side of a meridian (`axis` 0) or a parallel, after Sutherland and Hodgman.
 * @type {(ring: Ring, axis: number, level: number, sign: number) => Ring}
 */
function side(ring, axis, level, sign) {
  /** @type {number[]} */
  const kept = [];
  for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
    const [before, depth] = [sign * (Number(ring[from + axis]) - level), sign * (Number(ring[to + axis]) - level)];
    if (before * depth < 0) {
      const [start, end] = [Number(ring[from + 1 - axis]), Number(ring[to + 1 - axis])];
      const along = start + ((end - start) * before) / (before - depth);
      kept.push(axis === 0 ? level : along, axis === 0 ? along : level);
    }
    if (depth >= 0) kept.push(Number(ring[to]), Number(ring[to + 1]));
  }
  return Float64Array.from(kept);
}

/**
 * The first cell that a ring reaches along an axis, and the one after its last.
 * @type {(ring: Ring, axis: number, size: number) => [number, number]}
 */
function span(ring, axis, size) {
  let [low, high] = [Infinity, -Infinity];
  for (let index = axis; index < ring.length; index += 2) {
    low = Math.min(low, Number(ring[index]));
    high = Math.max(high, Number(ring[index]));
  }
  return [Math.floor(low / size), Math.ceil(high / size)];
}

/**
 * Halves a ring until each part lies in one cell, and gives that with its south-west corner.
 * @type {(ring: Ring, size: number, take: (west: number, south: number, part: Ring) => void) => void}
 */
export function divide(ring, size, take) {
  const [[west, east], [south, north]] = [span(ring, 0, size), span(ring, 1, size)];
  if (ring.length < 6 || west === east || south === north) return;
  if (east - west === 1 && north - south === 1) return take(west * size, south * size, ring);
  const axis = east - west > north - south ? 0 : 1;
  const middle = size * Math.floor((axis === 0 ? west + east : south + north) / 2);
  for (const sign of [1, -1]) divide(side(ring, axis, middle, sign), size, take);
}
