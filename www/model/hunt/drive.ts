// The bearings of one drive, and the user's filters on them.
import { bearingFeed, geodesic, type LonLat, type Observation, type Received, type Vehicle } from "littrow";
import type { Standpoint } from "./way.js";

export interface Bearing extends Received {
  station: LonLat;
  /** Milliseconds, from 1970 or from midnight. */
  time: number;
}

export interface Filters {
  frequency?: string;
  confidence?: number;
  power?: number;
  /** If set, only the bearings of this many most recent minutes are used. */
  minutes?: number;
  /** The first and last times of each stretch that is left out. */
  stretches: [number, number][];
}

/** The most bearings kept in memory. Beyond this, every other bearing of the older half is dropped; the recording keeps all. */
const HELD = 20_000;

/**
 * Returns the line that gives the vehicle's position to later rows that have no GPS. The line is saved in the recording, so it
 * also applies when the recording is read back.
 */
export function vehicleLine(vehicle?: Vehicle): string {
  const [lon, lat] = vehicle?.position.map((degrees) => degrees.toFixed(6)) ?? [];
  return `$PLTRV,1,${[lat, lon, vehicle?.heading?.toFixed(1), vehicle?.magnetic ? "M" : "T"].join()}\n`;
}

const NO_VEHICLE = vehicleLine();

/** The track length in metres from which the car's heading is taken, and the most bearings searched to cover that length. */
const BASELINE = 15;
const SEARCHED = 2000;

/** Where the car was at its last bearing, and which way it had been going. */
export function carOf(bearings: readonly Bearing[]): Standpoint | undefined {
  const position = bearings.at(-1)?.station;
  if (!position) return undefined;
  const before = bearings
    .slice(-SEARCHED)
    .findLast(({ station }) => geodesic(station, position, { earth: "sphere" }).distance > BASELINE);
  return { position, facing: before && { bearing: geodesic(before.station, position).endAzimuth, by: "car" } };
}

export class Drive {
  private readonly feed = bearingFeed();
  bearings: Bearing[] = [];
  /** The total number of bearings received. */
  count = 0;
  /** The last line that told the feed where the receiver is. */
  vehicleLine = NO_VEHICLE;
  readonly frequencies = new Set<string>();

  get warnings() {
    return this.feed.warnings;
  }

  /** Reads a chunk, or ends the stream if no chunk is given. Returns the number of new bearings. */
  take(chunk?: string): number {
    const received = chunk === undefined ? this.feed.finish() : this.feed.push(chunk);
    this.vehicleLine = chunk?.match(/^\$PLTRV,.*\n/gm)?.at(-1) ?? this.vehicleLine;
    for (const one of received) {
      const { station, time = "", group } = one.observation as Observation & { station: LonLat };
      this.bearings.push({
        ...one,
        station,
        time: Date.parse(String(time).includes("T") ? String(time) : `1970-01-01T${time}Z`),
      });
      if (group) this.frequencies.add(group);
    }
    if (this.bearings.length > HELD) this.bearings = this.bearings.filter((_, index) => index > HELD / 2 || index % 2 === 0);
    this.count += received.length;
    return received.length;
  }

  /**
   * Returns the bearings that pass the filters. Frequencies are never merged: the first one heard is used until another is
   * chosen.
   */
  chosen({
    frequency = [...this.frequencies][0],
    confidence = -Infinity,
    power = -Infinity,
    minutes,
    stretches,
  }: Filters): Bearing[] {
    const since = minutes ? (this.bearings.at(-1)?.time ?? 0) - 60_000 * minutes : -Infinity;
    return this.bearings.filter(
      (one) =>
        one.observation.group === frequency &&
        one.confidence >= confidence &&
        (one.power ?? Infinity) >= power &&
        !(one.time < since) &&
        !stretches.some(([first, last]) => one.time >= first && one.time <= last),
    );
  }
}
