// Timing and seeded inputs for the benchmarks.

/**
 * The median milliseconds of each job. They take turns, so that a slow spell of the machine falls on all alike.
 * @param {(() => unknown)[]} jobs
 */
export function race(jobs, rounds = 7) {
  const times = jobs.map(() => /** @type {number[]} */ ([]));
  for (let round = -2; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      if (round >= 0) times[index]?.push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

let state = 1950;

/**
 * @param {number} low
 * @param {number} high
 */
export function between(low, high) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return low + ((high - low) * state) / 2 ** 32;
}

/**
 * Stops the run unless two answers agree.
 * @param {string} what
 * @param {ArrayLike<number>} ours
 * @param {ArrayLike<number>} theirs
 * @param {number} tolerance
 */
export function agree(what, ours, theirs, tolerance) {
  let worst = 0;
  for (let index = 0; index < ours.length; index++)
    worst = Math.max(worst, Math.abs(Number(ours[index]) - Number(theirs[index])));
  if (!(worst <= tolerance)) throw new Error(`${what}: the answers differ by ${worst}`);
  return worst;
}

/** @param {(string | number)[]} cells */
export function row(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(3)) : cell)).join(" | ")} |`);
}
