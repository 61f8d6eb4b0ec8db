import { call, callWith } from "../engine.js";
import { errorAt } from "../error.js";
import type { Received, Vehicle, Warning } from "../generated/shapes.js";

/** An incremental reader of a direction finder's data stream. */
export interface Feed {
  /**
   * Reads a chunk, which may be cut anywhere, and returns the bearings that it completes. A KrakenSDR's first few bearings are
   * held back until their sense of rotation is known.
   */
  push(chunk: string | Uint8Array): Received[];
  /** Ends the stream and returns the remaining bearings. */
  finish(): Received[];
  /** Sets the position and heading for later KrakenSDR rows that have no GPS data. The values apply until they are set again. */
  setVehicle(vehicle: Vehicle | undefined): void;
  /** The warnings about what has been dropped or assumed so far. */
  readonly warnings: Warning[];
}

/** Creates a reader for KrakenSDR rows, or for Agrelo bearings among NMEA sentences. */
export function bearingFeed(): Feed {
  let state: unknown;
  let warnings: Warning[] = [];
  const read = (bytes: Uint8Array, isLast: boolean): Received[] => {
    const step = callWith("read_feed", [state, isLast], bytes);
    ({ state, warnings } = step);
    return step.received;
  };
  return {
    push(chunk) {
      if (typeof chunk === "string") return read(new TextEncoder().encode(chunk), false);
      if (!ArrayBuffer.isView(chunk)) throw errorAt("wrong-type", ["chunk"], "must be a string or a Uint8Array");
      return read(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength), false);
    },
    finish: () => read(new Uint8Array(), true),
    setVehicle(vehicle) {
      state = call("set_feed_vehicle", state, vehicle ?? null);
    },
    get warnings() {
      return warnings;
    },
  };
}
