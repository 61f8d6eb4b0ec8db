// Seeded deck logs of a vessel whose compass errs by 2° and whose log by 5%, in a current that is never entered.
import { magneticVariation } from "littrow";
import { gauss, go } from "./draws.mjs";
import { between } from "./measure.mjs";

/** @typedef {import("littrow").LonLat} LonLat */
/** @typedef {{ log: import("littrow").LogEntry[], truths: { time: number, position: LonLat }[] }} Sailed */

const MILE = 1852;
const HOUR = 3_600_000;
const RADIAN = Math.PI / 180;

/** @type {(degrees: number) => number} */
const unsigned = (degrees) => ((degrees % 360) + 360) % 360;

class Vessel {
  /** @type {LonLat} */
  position = [between(-180, 180), between(-45, 45)];
  time = Date.UTC(2026, 0, 1);
  compass = 2 * gauss();
  speedFactor = 1 + 0.05 * gauss();
  set = between(0, 360);
  /** @type {Sailed} */
  sailed = { log: [{ kind: "position", time: this.time, position: this.position }], truths: [] };

  /** The current has a drift in knots, and turns by so many degrees in an hour. @type {(course: number, knots: number, hours: number, drift: number, turning: number) => void} */
  sail(course, knots, hours, drift, turning) {
    const steered = go(this.position, course + this.compass, knots * this.speedFactor * MILE * hours).at;
    this.position = go(steered, this.set + (turning * hours) / 2, drift * MILE * hours).at;
    this.set += turning * hours;
    this.time += Math.round(hours * HOUR);
    this.sailed.truths.push({ time: this.time, position: this.position });
  }
}

/**
 * A beat at 5 knots with a tack every 40 minutes, and two bearings of marks 2 to 8 NM off every 90, each good to 2°.
 * A mistyped course or bearing is 30° to 180° out.
 * @type {(hours: number, options?: { tide?: number, mistyped?: number, isMagnetic?: boolean }) => Sailed}
 */
export function beat(hours, { tide = 1, mistyped = 0, isMagnetic = false } = {}) {
  const vessel = new Vessel();
  const { log } = vessel.sailed;
  const reference = isMagnetic ? "magnetic" : "true";
  const typed = (/** @type {number} */ degrees) => {
    const variation = isMagnetic ? magneticVariation(vessel.position, vessel.time).variation : 0;
    return unsigned(degrees - variation + (between(0, 1) < mistyped ? between(30, 330) : 0));
  };
  let [wind, course] = [between(0, 360), 0];
  for (let step = 0; step < 6 * hours; step++) {
    // A long passage goes to and fro, and so keeps clear of the poles.
    if (step % 144 === 143) wind += 180;
    if (step % 4 === 0) {
      course = wind + (step % 8 === 0 ? 45 : -45);
      log.push({ kind: "leg", time: vessel.time, course: typed(course), reference, speed: (5 * MILE) / 3600 });
    }
    vessel.sail(course, 5, 1 / 6, tide, 360 / 12.42);
    const first = between(0, 360);
    for (const azimuth of step % 9 === 8 ? [first, first + between(40, 140)] : []) {
      const station = go(vessel.position, azimuth, between(2, 8) * MILE).at;
      log.push({ kind: "to", time: vessel.time, station, bearing: typed(azimuth + 2 * gauss()), reference, sigma: 2 });
    }
  }
  return vessel.sailed;
}

/** The point beneath a body that is 40° high, on the sphere of normals. @type {(from: LonLat, azimuth: number) => LonLat} */
function beneath([lon, lat], azimuth) {
  const [sine, cosine] = [Math.sin(50 * RADIAN), Math.cos(50 * RADIAN)];
  const height = Math.sin(lat * RADIAN) * cosine + Math.cos(lat * RADIAN) * sine * Math.cos(azimuth * RADIAN);
  const turn = Math.atan2(Math.sin(azimuth * RADIAN) * sine * Math.cos(lat * RADIAN), cosine - Math.sin(lat * RADIAN) * height);
  return [unsigned(lon + turn / RADIAN + 180) - 180, Math.asin(height) / RADIAN];
}

/** @type {Record<number, number[]>} */
const AZIMUTHS = { 9: [110], 12: [180], 15: [250], 19: [30, 150, 270] };

/**
 * An ocean passage at 5.5 knots in a current of 0.7, with three Sun lines and three stars a day. Each errs by 2′, and all by 1′
 * more. A mistyped course is 30° to 180° out, and a mistyped sight 20′ to 2°.
 * @type {(days: number, options?: { mistyped?: number }) => Sailed}
 */
export function ocean(days, { mistyped = 0 } = {}) {
  const vessel = new Vessel();
  const { log } = vessel.sailed;
  const common = gauss();
  const blunder = (/** @type {number} */ low, /** @type {number} */ high) =>
    between(0, 1) < mistyped ? Math.sign(between(-1, 1)) * between(low, high) : 0;
  let course = between(0, 360);
  for (let hour = 0; hour < 24 * days; hour++) {
    if (hour % 6 === 0) {
      course = Math.abs(vessel.position[1]) > 50 ? (vessel.position[1] > 0 ? 180 : 0) : course + 20 * gauss();
      log.push({ kind: "leg", time: vessel.time, course: unsigned(course + blunder(30, 180)), speed: (5.5 * MILE) / 3600 });
    }
    vessel.sail(course, 5.5, 1, 0.7, 1);
    for (const azimuth of AZIMUTHS[hour % 24] ?? []) {
      const altitude = 40 + (common + 2 * gauss() + blunder(20, 120)) / 60;
      log.push({ kind: "altitude", time: vessel.time, station: beneath(vessel.position, azimuth), altitude });
    }
  }
  return vessel.sailed;
}
