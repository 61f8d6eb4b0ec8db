// The bearings of one drive, and those of them that the user lets count.
import { bearingFeed, type LonLat, type Observation, type Received } from "littrow";

export interface Bearing extends Received {
  station: LonLat;
  /** Milliseconds, from 1970 or from midnight. */
  time: number;
}

export interface Filters {
  frequency?: string;
  confidence?: number;
  power?: number;
  /** Only the last so many minutes count. */
  minutes?: number;
  /** The first and last times of each stretch that is left out. */
  stretches: [number, number][];
}

/** The most bearings in memory. Beyond it every other one of the older half goes; the recording keeps all. */
const HELD = 20_000;

export class Drive {
  private readonly feed = bearingFeed();
  bearings: Bearing[] = [];
  /** How many have been received in all. */
  count = 0;
  readonly frequencies = new Set<string>();

  get warnings() {
    return this.feed.warnings;
  }

  /** Reads a chunk, or with none the end of the stream, and tells how many bearings it gave. */
  take(chunk?: string): number {
    const received = chunk === undefined ? this.feed.finish() : this.feed.push(chunk);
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

  /** Two frequencies are never merged: the first heard is shown until another is chosen. */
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
