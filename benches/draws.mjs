// Seeded observations of a known position, made with GeographicLib alone.
import geographiclib from "geographiclib-geodesic";
import { between } from "./measure.mjs";

/** @typedef {import("littrow").Observation} Observation */
/** @typedef {import("littrow").LonLat} LonLat */
/** @typedef {{ truth: LonLat, observations: Observation[], options?: import("littrow").LocateOptions }} Case */

export const wgs84 = geographiclib.Geodesic.WGS84;
export const gauss = () => Math.sqrt(-2 * Math.log(1 - between(0, 1))) * Math.cos(between(0, 2 * Math.PI));

/** @type {(from: LonLat, azimuth: number, distance: number) => { at: LonLat, back: number }} */
export function go([lon, lat], azimuth, distance) {
  const { lon2 = NaN, lat2 = NaN, azi2 = NaN } = wgs84.Direct(lat, lon, azimuth, distance);
  return { at: [lon2, lat2], back: azi2 + 180 };
}

/**
 * An observation of a station on an azimuth from the truth. A range errs as far as a bearing would.
 * @type {(kind: string, truth: LonLat, azimuth: number, distance: number, error: number, stated: boolean) => Observation}
 */
function observe(kind, truth, azimuth, distance, error, stated) {
  const { at: station, back } = go(truth, azimuth, distance);
  const spread = kind === "range" ? (distance * error * Math.PI) / 180 : error;
  const noise = spread * gauss();
  const sigma = stated ? spread : undefined;
  if (kind === "range") return { kind, station, distance: distance + noise, sigma };
  if (kind === "angle") return { kind, left: station, right: go(truth, azimuth + 60, distance).at, angle: 60 + noise, sigma };
  return { kind: kind === "to" ? "to" : "from", station, bearing: ((kind === "to" ? azimuth : back) + noise) % 360, sigma };
}

/** @type {() => LonLat} */
export const anywhere = () => [between(-180, 180), between(-70, 70)];

/**
 * One station in each equal part of an arc.
 * @type {(kinds: string[], arc: number, error: number, stated: boolean, ways?: [number, number]) => () => Case}
 */
export const around =
  (kinds, arc, error, stated, ways = [500, 4000]) =>
  () => {
    const [truth, first] = [anywhere(), between(0, 360)];
    const azimuth = (/** @type {number} */ index) => first + (arc * (index + between(0, 1))) / kinds.length;
    return {
      truth,
      observations: kinds.map((kind, index) => observe(kind, truth, azimuth(index), between(...ways), error, stated)),
    };
  };

/** @type {(count: number, kind?: string) => string[]} */
export const many = (count, kind = "from") => Array.from({ length: count }, () => kind);

/**
 * Four bearings of one light in an hour, with errors of course and speed as the defaults expect.
 * @type {(error: number, stated: boolean) => () => Case}
 */
export const running = (error, stated) => () => {
  const [truth, course] = [anywhere(), between(0, 360)];
  const [sailed, speed] = [course + 2 * gauss(), 5 + 0.25 * gauss()];
  const light = go(truth, course + between(100, 140), between(8e3, 2e4)).at;
  const observations = [3600, 2400, 1200, 0].map((ago) => {
    // Half way along, a geodesic runs as the rhumb line does.
    const turn = go(truth, sailed + 180, (speed * ago) / 2).back - sailed;
    const then = go(truth, sailed + 180 - turn, speed * ago).at;
    const { azi1 = NaN, s12 = NaN } = wgs84.Inverse(then[1], then[0], light[1], light[0]);
    return { ...observe("to", then, azi1, s12, error, stated), time: 1.8e12 - 1e3 * ago };
  });
  return { truth, observations, options: { course, speed: 5 } };
};

/** @type {(count: number, share: number) => () => Case} */
export const withOutliers = (count, share) => () => {
  const { truth, observations } = around(many(count), 360, 5, true)();
  const spoilt = observations.map((one) => (between(0, 1) < share ? { ...one, bearing: between(0, 360) } : one));
  return { truth, observations: spoilt, options: { robust: true } };
};

/**
 * A bearing every 15 m of a straight or circling road, 3 km off, with a third of them outliers. The aerial is misaligned with
 * the sigma `offset`, and each error carries over to the next by `autocorrelation`.
 * @type {(errors: { error?: number, offset?: number, autocorrelation?: number, count?: number }) => () => Case}
 */
export const drive =
  ({ error = 6, offset = 0, autocorrelation = 0, count = 300 }) =>
  () => {
    const [truth, first, isStraight, shared] = [anywhere(), between(0, 360), between(0, 1) < 0.5, offset * gauss()];
    let own = gauss();
    const observations = many(count).map((_, row) => {
      const along = (15 * (row - count / 2)) / 3000;
      const [turn, distance] = isStraight ? [Math.atan(along), 3000 * Math.hypot(1, along)] : [along, 3000];
      const { at: station, back } = go(truth, first + (turn * 180) / Math.PI, distance);
      own = autocorrelation * own + Math.sqrt(1 - autocorrelation ** 2) * gauss();
      const bearing = between(0, 3) < 1 ? between(0, 360) : (back + shared + error * own) % 360;
      return /** @type {Observation} */ ({ kind: "from", station, bearing, time: 1.8e12 + 1e3 * row });
    });
    return { truth, observations, options: { robust: true } };
  };

/**
 * The same with some change to each observation, and more options.
 * @type {(draw: () => Case, change: () => (one: any, row: number) => object, options?: Case["options"]) => () => Case}
 */
export const changed = (draw, change, options) => () => {
  const [drawn, changes] = [draw(), change()];
  const observations = drawn.observations.map((one, row) => ({ ...one, ...changes(one, row) }));
  return { ...drawn, observations, options: { ...drawn.options, ...options } };
};

/** @type {(sigma: number) => Parameters<typeof changed>[1]} */
export const offsetBy = (sigma) => () => {
  const offset = sigma * gauss();
  return ({ bearing }) => ({ bearing: bearing + offset });
};

/** @type {<Item>(...items: Item[]) => Item} */
export const oneOf = (...items) => /** @type {any} */ (items[Math.floor(between(0, items.length))]);

/**
 * Bearings of marks 3 to 15 km off and spread over 180°, with a stated sigma of 3°. A blunder is 30° to 150° either way.
 * @type {(count: number, isBlundered: boolean, options?: Case["options"]) => () => Case}
 */
export const coastal = (count, isBlundered, options) =>
  changed(
    around(many(count, "to"), 180, 3, true, [3e3, 15e3]),
    () => {
      const wrong = isBlundered ? Math.floor(between(0, count)) : -1;
      return ({ bearing }, row) => (row === wrong ? { bearing: (bearing + 360 + oneOf(-1, 1) * between(30, 150)) % 360 } : {});
    },
    options,
  );

const SPHERE = new geographiclib.Geodesic.Geodesic(1, 0);

/**
 * Altitudes of bodies spread round the horizon, with no stated sigma. The errors are in minutes.
 * @type {(count: number, own: number, common?: number) => () => Case}
 */
export const altitudes =
  (count, own, common = 0) =>
  () => {
    const truth = anywhere();
    const first = between(0, 360);
    const offset = oneOf(-common, common);
    const observations = many(count).map((_, row) => {
      const altitude = between(15, 70);
      const azimuth = first + (360 * (row + between(-0.3, 0.3))) / count;
      const { lon2 = NaN, lat2 = NaN } = SPHERE.Direct(truth[1], truth[0], azimuth, ((90 - altitude) * Math.PI) / 180);
      return /** @type {Observation} */ ({
        kind: "altitude",
        station: [lon2, lat2],
        altitude: altitude + (offset + own * gauss()) / 60,
      });
    });
    return { truth, observations };
  };

/** Six bearings of 1°, from stations 100 m to 3 km off that are each 10 m out. @type {() => Case} */
export const misplaced = () => {
  const truth = anywhere();
  const observations = many(6).map((kind) => {
    const one = observe(kind, truth, between(0, 360), 100 * 30 ** between(0, 1), 1, false);
    return "station" in one ? { ...one, station: go(go(one.station, 0, 10 * gauss()).at, 90, 10 * gauss()).at } : one;
  });
  return { truth, observations };
};
