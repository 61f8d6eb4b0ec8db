import { call, callWith } from "../engine.js";
import { errorAt } from "../error.js";
import type { Received, Vehicle, Warning } from "../generated/shapes.js";

/** Reads a direction finder's stream as it comes. */
export interface Feed {
  /** The bearings that a chunk completes. It may be cut anywhere. A KrakenSDR's first few are held until its sense is known. */
  push(chunk: string | Uint8Array): Received[];
  /** The bearings that are left when the stream ends. */
  finish(): Received[];
  /** Sets the position and heading for the KrakenSDR's rows that follow and have no GPS. They hold until set again. */
  setVehicle(vehicle: Vehicle | undefined): void;
  /** What has been dropped or assumed so far. */
  readonly warnings: Warning[];
}

/** A reader of a KrakenSDR's rows, or of Agrelo's bearings among NMEA sentences. */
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
