import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import geographiclib from "geographiclib-geodesic";

export const wgs84 = geographiclib.Geodesic.WGS84;
export const fixture = (name, encoding = "utf8") => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), encoding);
export const way = (from, to) => wgs84.Inverse(from[1], from[0], to[1], to[0]);
export const apart = (from, to) => way(from, to).s12;
export const wrap = (degrees) => degrees - 360 * Math.round(degrees / 360);

export function close(found, wanted, tolerance) {
  [found]
    .flat(9)
    .forEach((value, index) =>
      assert.ok(Math.abs(value - [wanted].flat(9)[index]) <= tolerance, `${found} is not within ${tolerance} of ${wanted}`),
    );
}

export function draws(seed) {
  return (low, high) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * seed) / 2 ** 32;
  };
}

export function travel([lon, lat], azimuth, distance) {
  const { lon2, lat2 } = wgs84.Direct(lat, lon, azimuth, distance);
  return [lon2, lat2];
}

const DEGREE = Math.PI / 180;

/** By the cosine rule. */
function altitudeOf([gpLon, declination], [lon, lat]) {
  const [f, d, h] = [lat, declination, lon - gpLon].map((angle) => angle * DEGREE);
  return Math.asin(Math.sin(f) * Math.sin(d) + Math.cos(f) * Math.cos(d) * Math.cos(h)) / DEGREE;
}

/** Whether GeoJSON polygons hold a position. */
export function holds({ geometry }, [x, y]) {
  const edges = geometry.coordinates.flat().flatMap((ring) => ring.slice(1).map((to, index) => [ring[index], to]));
  return edges.filter(([[a, b], [c, d]]) => b > y !== d > y && x < a + ((y - b) * (c - a)) / (d - b)).length % 2 === 1;
}

/** What would be observed at a position, by GeographicLib or the cosine rule. */
export function seen(observation, at) {
  const { kind, station, left, right } = observation;
  if (kind === "altitude") return altitudeOf(station, at);
  if (kind === "angle") return (way(at, right).azi1 - way(at, left).azi1 + 720) % 360;
  return kind === "range" ? apart(at, station) : ((kind === "to" ? way(at, station) : way(station, at)).azi1 + 360) % 360;
}

export function observe(kind, at, station, right) {
  const stations = kind === "angle" ? { kind, left: station, right } : { kind, station };
  return { ...stations, [{ angle: "angle", range: "distance", altitude: "altitude" }[kind] ?? "bearing"]: seen(stations, at) };
}

export const SHIP = [-13.5, 61.25];
export const BEARINGS = [
  [-20.2883, 63.3997],
  [-14.2768, 64.6525],
  [-7.5878, 62.1068],
].map((station) => observe("to", SHIP, station));
