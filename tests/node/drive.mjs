// Made-up drives, as a KrakenSDR logs them.
import { draws, travel, way } from "./support.mjs";

export const TRANSMITTER = [-1.3, 50.66];

const LOBE = Array.from({ length: 720 }, (_, index) => (10 + 10 * Math.cos((index * Math.PI) / 180)).toFixed(2));

export function krakenRow(second, [lon, lat], heading, trueBearing, isMirrored = false) {
  const bearing = Math.round(trueBearing - heading + 1080) % 360;
  const head = [
    1.78e12 + 1000 * second,
    isMirrored ? 360 - bearing : bearing,
    second % 4 === 0 ? 0.2 : 0.8,
    -50,
    433_920_000,
    "UCA",
    100,
    "Car",
  ];
  return `${[...head, lat.toFixed(6), lon.toFixed(6), heading.toFixed(1), 0, "GPS", "R", "R", "R", "R", ...LOBE.slice(bearing, bearing + 360)].join(", ")}\n`;
}

/** One row a second at 15 m/s, 3 km off, with 6° of error and a third outliers. Half way, the car may stand with a steady 10° error. */
export function drive(seed, { count = 400, standing = 0, isMirrored = false } = {}) {
  const between = draws(7919 * seed + 1);
  const gauss = () => Math.sqrt(-2 * Math.log(1 - between(0, 1))) * Math.cos(between(0, 2 * Math.PI));
  const first = between(0, 360);
  return Array.from({ length: count + standing }, (_, second) => {
    const stood = Math.max(0, Math.min(standing, second - count / 2));
    const isStanding = stood > 0 && stood < standing;
    const azimuth = first + 0.2865 * (second - stood);
    const car = travel(travel(TRANSMITTER, azimuth, 3000), between(0, 360), 3 * gauss());
    const error = between(0, 3) < 1 ? between(0, 360) : 6 * gauss() + (isStanding ? 10 : 0);
    return krakenRow(second, car, (azimuth + 90) % 360, way(car, TRANSMITTER).azi1 + error, isMirrored);
  });
}
