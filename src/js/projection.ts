import { call, engine, type Engine } from "./engine.js";
import { errorAt } from "./error.js";
import { SPEC } from "./tape.js";
import type { InverseOptions, LonLat, ProjectionSpec, XY } from "./generated/shapes.js";
import type { ProjectionLike } from "./types/loose.js";
import type { Projection } from "./types/projection.js";

// SLOTS and BUFFER must match src/wasm/slots.rs.
const SLOTS = 256;
const BUFFER = 2 * 1024;

let home: Engine | undefined;
let owners: unknown[] = [];
let turn = 0;
let buffer = new Float64Array();

/** Returns the engine, and renews the view of its buffer if its memory has grown or the module has changed. */
function shared(): Engine {
  const now = engine();
  if (home !== now) owners = [];
  if (home !== now || buffer.length === 0) {
    const address = now.exports.buffer() >>> 0;
    buffer = new Float64Array(now.exports.memory.buffer, address, BUFFER);
  }
  return (home = now);
}

function checkedArray(name: string, array: unknown, length?: number): Float64Array {
  if (!ArrayBuffer.isView(array) || (array as Float64Array)[Symbol.toStringTag] !== "Float64Array") {
    throw errorAt("wrong-type", [name], `must be a Float64Array`);
  }
  const found = (array as Float64Array).length;
  if (found % 2 !== 0 || found !== (length ?? found)) {
    throw errorAt("out-of-range", [name], `has ${found} numbers, and must have ${length ?? "two for each point"}`);
  }
  return array as Float64Array;
}

function firstPair(): [number, number] | null {
  const first = buffer[0] as number;
  return Number.isNaN(first) ? null : [first, buffer[1] as number];
}

function inverseWay(options: InverseOptions | undefined): number {
  return options !== undefined && call("is_far", options) ? 2 : 1;
}

/**
 * Creates the projection that a spec, a PROJ string or a preset's name describes.
 *
 * ```js
 * const diagram = projection({ kind: "transverse", lon0: -20, lat0: 45 });
 * diagram.inverse(diagram.forward([-13.5, 61.25]));
 * ```
 */
export function projection(source: ProjectionLike): Projection {
  shared();
  let slot = turn;
  const { spec: own, origin, radius } = call("load_projection", slot, source);
  owners[slot] = own;
  turn = (turn + 1) % SLOTS;

  /** Returns the engine, after reloading this projection if another has taken its slot. */
  function ready(): Engine {
    const now = shared();
    if (owners[slot] === own) return now;
    slot = turn;
    turn = (turn + 1) % SLOTS;
    call("load_projection", slot, own);
    owners[slot] = own;
    return shared();
  }

  function convert(input: Float64Array, out: Float64Array | undefined, way: number): Float64Array {
    const { length } = checkedArray("the array", input);
    const result = out === undefined || out === null ? new Float64Array(length) : checkedArray("out", out, length);
    // If the output lies ahead of the input in one buffer, writing would overwrite unread input, so copy the input.
    const source = result.buffer === input.buffer && result.byteOffset > input.byteOffset ? input.slice() : input;
    const { exports } = ready();
    for (let start = 0; start < length; start += BUFFER) {
      const count = Math.min(BUFFER, length - start);
      buffer.set(source.subarray(start, start + count));
      exports.convert(slot, count / 2, way);
      result.set(count === BUFFER ? buffer : buffer.subarray(0, count), start);
    }
    return result;
  }

  const made: Projection = {
    spec: JSON.parse(JSON.stringify(own)) as ProjectionSpec,
    origin,
    radius,
    forward(position) {
      const plain =
        Array.isArray(position) && position.length === 2 && typeof position[0] === "number" && typeof position[1] === "number";
      const at =
        plain && Math.abs(position[0]) <= 720 && Math.abs(position[1]) <= 90
          ? position
          : call("check_position", position as LonLat);
      ready().exports.forward_one(slot, at[0], at[1]);
      return firstPair();
    },
    inverse(point, options) {
      const plain = Array.isArray(point) && point.length === 2 && Number.isFinite(point[0]) && Number.isFinite(point[1]);
      const at = plain ? point : call("check_point", point as XY);
      const way = inverseWay(options);
      const { exports } = ready();
      buffer[0] = at[0];
      buffer[1] = at[1];
      exports.convert(slot, 1, way);
      return firstPair();
    },
    forwardArray: (positions, out) => convert(positions, out, 0),
    inverseArray: (points, out, options) => convert(points, out, inverseWay(options)),
    factors(position) {
      ready();
      const found = call("factors", slot, position as LonLat);
      if (!found) throw errorAt("no-image", ["position"], "has no image on this projection, or its scale is infinite there");
      return found;
    },
    domain: () => call("domain", own),
    toProjString: () => call("proj_string", own),
  };
  return Object.defineProperty(made, SPEC, { value: own });
}
