// A made-up drive round a transmitter, as a KrakenSDR would log it: 6° of error, and a third of the bearings reflections.
import { geodesic, travel, type LonLat } from "littrow";

const TRANSMITTER: LonLat = [-1.3, 50.66];
const START = Date.UTC(2026, 2, 14, 9, 30);

export function* exampleDrive(): Generator<string> {
  let seed = 1950;
  const draw = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const placeAt = (second: number): LonLat =>
    travel(TRANSMITTER, 250 + 0.33 * second, 3600 - 3 * second + 300 * Math.sin(second / 30));
  for (let second = 0; second < 400; second++) {
    const [lon, lat] = placeAt(second);
    const heading = geodesic([lon, lat], placeAt(second + 1)).azimuth;
    const error = draw() < 1 / 3 ? 360 * draw() : 6 * Math.sqrt(-2 * Math.log(1 - draw())) * Math.cos(2 * Math.PI * draw());
    const bearing = Math.round(geodesic([lon, lat], TRANSMITTER).azimuth + error - heading + 720) % 360;
    const spectrum = Array.from({ length: 360 }, (_, index) =>
      (10 + 10 * Math.cos(((index + bearing) * Math.PI) / 180)).toFixed(1),
    );
    const signal = [(0.4 + 0.5 * draw()).toFixed(2), (-70 + 20 * draw()).toFixed(1), 433_920_000, "UCA", 100, "Example"];
    const car = [lat.toFixed(6), lon.toFixed(6), heading.toFixed(1), 0, "GPS", "R", "R", "R", "R"];
    yield `${[START + 1000 * second, bearing, ...signal, ...car, ...spectrum].join(", ")}\n`;
  }
}
