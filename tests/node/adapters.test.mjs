// What can be tested of the adapters with no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { geoContains, geoPath } from "d3-geo";
import { init, projection } from "littrow/core";
import { d3Projection } from "littrow/d3";
import { chartSvg } from "littrow/chart";
import { crs } from "littrow/leaflet";
import { register } from "littrow/ol";
import GeoJSON from "ol/format/GeoJSON.js";
import { land } from "../../scripts/lib/coast.mjs";
import { close, draws } from "./support.mjs";

await init();
const world = { type: "MultiPolygon", coordinates: land("110m") };
const SPECS = [
  ...["littrow", "exponent2", "invertedLittrow", "nomogram", "gougenheimPolyconic", "mercator"].map((kind) => ({
    kind,
    lon0: -20,
  })),
  ...["transverse", "stereographic", "lambertConic", "equidistantConic", "laborde", "transverseMercator", "cassini"].map(
    (kind) => ({ kind, lon0: 100, lat0: 45 }),
  ),
  ...["lecoq", "invertedLecoq", "radial", "radialTangent"].map((kind) => ({ kind, station: [10, 50] })),
  { kind: "stereographic", lat0: -90 },
  { kind: "transverse", lat0: 90 },
  { kind: "projective", base: "littrow", matrix: [1, 0, 0, 0, 1, 0, 0, 0.5, 1] },
];

test("an adapter or a chart that is called wrongly says so", async () => {
  assert.throws(() => register("madagascar", { exent: [0, 0, 1, 1] }), { code: "unknown-field" });
  assert.throws(() => crs("madagascar"), { code: "wrong-type" });
  await assert.rejects(chartSvg(null), { name: "LittrowError" });
});

for (const spec of SPECS) {
  test(`geoPath fills the land, and only the land, on ${JSON.stringify(spec)}`, () => {
    const [own, map, draw] = [projection(spec), d3Projection(spec), draws(3)];
    const rings = [];
    geoPath(map, { moveTo: (x, y) => rings.push([[x, y]]), lineTo: (x, y) => rings.at(-1).push([x, y]), closePath() {} })(world);
    assert.ok(rings.flat(2).every(Number.isFinite));
    const crossings = ([x, y], ring) =>
      ring.filter(
        ([ax, ay], index, _, [bx, by] = ring.at(index - 1)) => ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay),
      ).length;
    const counts = [0, 0];
    for (let count = 0; count < 300; count++) {
      const at = [draw(-180, 180), draw(-80, 80)];
      const around = [
        [0, 0],
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ].map(([east, north]) => [at[0] + east, at[1] + north]);
      if (
        !around.every((coordinates) => geoPath(map)({ type: "Point", coordinates })) ||
        Math.hypot(...own.forward(at)) > 5 * own.radius
      )
        continue;
      const wanted = around.map((point) => geoContains(world, point));
      if (wanted.some((one) => one !== wanted[0])) continue;
      assert.equal(rings.reduce((sum, ring) => sum + crossings(map(at), ring), 0) % 2 === 1, wanted[0], `${at}`);
      close(map.invert(map(at)), at, 1e-7);
      counts[Number(wanted[0])]++;
    }
    assert.ok(
      counts.every((count) => count > 1),
      `${counts}`,
    );
  });
}

test("d3's clipAngle is about the origin, and keeps the sheet's own clip", () => {
  const map = d3Projection({ kind: "transverse", lon0: -20, lat0: 61 });
  const shown = () => [61, 31.1, 30.9, -40].map((lat) => geoPath(map)({ type: "Point", coordinates: [-20, lat] }) !== null);
  assert.deepEqual([map.clipAngle(30).clipAngle(), shown()], [30, [true, true, false, false]]);
  assert.deepEqual([map.clipAngle(170), shown()], [map, [true, true, true, false]]);
  assert.deepEqual([map.clipAngle(null).clipAngle(), shown()], [null, [true, true, true, false]]);
});

test("OpenLayers projects GeoJSON under any of its names for longitude and latitude", () => {
  for (const name of ["urn:ogc:def:crs:OGC:1.3:CRS84", "CRS:84", "urn:ogc:def:crs:EPSG::4326"]) {
    const feature = { type: "Feature", geometry: { type: "Point", coordinates: [47, -19] } };
    const collection = { type: "FeatureCollection", crs: { type: "name", properties: { name } }, features: [feature] };
    const [found] = new GeoJSON().readFeatures(collection, { featureProjection: register("madagascar") });
    close(found.getGeometry().getCoordinates(), projection("madagascar").forward([47, -19]), 1e-6);
  }
});
