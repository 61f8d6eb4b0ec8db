// A made-up season of telemetry: each animal is found every other day, from three or four places, with 8° of error.
import geographiclib from "geographiclib-geodesic";
import { between } from "./measure.mjs";

/** @type {(from: number[], azimuth: number, metres: number) => number[]} */
function travel([lon = 0, lat = 0], azimuth, metres) {
  const { lon2 = 0, lat2 = 0 } = geographiclib.Geodesic.WGS84.Direct(lat, lon, azimuth, metres);
  return [lon2, lat2];
}

/** A log that leaves nothing to be asked. At its usual size it has 2,400 fixes in some 8,100 rows. */
export function season(animals = 40, days = 60) {
  const homes = Array.from({ length: animals }, (_, animal) => travel([-110.42, 44.63], 137.5 * animal, 900 * Math.sqrt(animal)));
  const rows = ["Animal,Date,Time (UTC),Observer,Lat,Lon,True bearing from"];
  for (let day = 0; day < days; day++) {
    const date = new Date(Date.UTC(2026, 4, 13 + 2 * day)).toISOString().slice(0, 10);
    homes.forEach((home, animal) => {
      const [truth, first] = [travel(home, between(0, 360), between(0, 600)), between(0, 360)];
      for (let place = 0, count = between(2.4, 3.35); place < count; place++) {
        const azimuth = first + 65 * place;
        const [lon = 0, lat = 0] = travel(truth, azimuth, between(400, 1000));
        const bearing = Math.round(azimuth + 180 + 8 * (between(-1, 1) + between(-1, 1) + between(-1, 1))) % 360;
        rows.push([`F${animal + 1}`, date, `9:${10 + 6 * place}`, "JS", lat.toFixed(5), lon.toFixed(5), bearing].join());
      }
    });
  }
  return rows.join("\n");
}
