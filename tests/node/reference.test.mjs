// The built package against outside values. The Rust tests go deeper; these show that the wasm build agrees.
import assert from "node:assert/strict";
import { test } from "node:test";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { booleanValid } from "@turf/boolean-valid";
import * as littrow from "littrow";
import { BEARINGS, SHIP, apart, close, draws, fixture, observe, seen, travel, wrap } from "./support.mjs";

await littrow.init();
const { fix, locus, projection } = littrow;
const KINDS = ["to", "from", "angle", "range"];

test("every reference projection, by points and by arrays", () => {
  for (const { spec, tolerance, points } of JSON.parse(fixture("projections.json"))) {
    const map = projection(spec);
    const plane = map.forwardArray(Float64Array.from(points.flatMap(([lon, lat]) => [lon, lat])));
    points.forEach(([lon, lat, x, y], index) => {
      close(map.forward([lon, lat]), [x, y], tolerance * (map.radius === 1 ? Math.max(1, x * x + y * y) : 1));
      assert.deepEqual([...plane.subarray(2 * index, 2 * index + 2)], map.forward([lon, lat]));
      const back = ["near", "far"].map((sheet) => map.inverse(map.forward([lon, lat]), { sheet }));
      assert.ok(
        back.some((at) => at && apart(at, [lon, lat]) < 1e-3),
        JSON.stringify(spec),
      );
    });
  }
});

test("every reference fix within a millimetre, with its ellipse within 0.1%", () => {
  const cases = JSON.parse(fixture("fixes.json"));
  assert.equal(cases.length, 160);
  for (const { observations, position, ellipse, earth } of cases) {
    const found = fix(observations, { earth });
    const match = [found, ...found.alternatives].find((one) => apart(one.position, position) < 1e-3);
    close([match.ellipse.semiMajor / ellipse.semiMajor, match.ellipse.semiMinor / ellipse.semiMinor], [1, 1], 1e-3);
  }
});

test("seeded fixes of every kind and size", () => {
  const draw = draws(7);
  for (let count = 0; count < 1500; count++) {
    const [truth, reach] = [[draw(-180, 180), draw(-89, 89)], 10 ** draw(3.5, 6.8)];
    const station = () => travel(truth, draw(0, 360), reach * draw(0.15, 1));
    const observations = Array.from({ length: 2 + (count % 4) }, () =>
      observe(KINDS[Math.floor(draw(0, 4))], truth, station(), station()),
    );
    const found = fix(observations);
    assert.ok(
      [found, ...found.alternatives].some((one) => apart(one.position, truth) < 1e-3),
      JSON.stringify(observations),
    );
  }
});

test("every vertex of a locus shows the observed value by GeographicLib", () => {
  const draw = draws(8);
  for (let count = 0; count < 16; count++) {
    const anywhere = () => [draw(-180, 180), draw(-85, 85)];
    const observation = observe(KINDS[count % 4], anywhere(), anywhere(), anywhere());
    const stations = [observation.station, observation.left, observation.right].filter(Boolean);
    const singular = [[0, 90], [0, -90], ...stations, ...stations.map(([lon, lat]) => [lon + 180, -lat])];
    const vertices = locus(observation, { tolerance: 500 }).geometry.coordinates.flat();
    assert.ok(vertices.length > 10);
    for (const at of vertices.filter((at) => singular.every((point) => apart(at, point) > 1000))) {
      if (observation.kind === "range") close(seen(observation, at), observation.distance, 1e-3);
      else close(wrap(seen(observation, at) - (observation.bearing ?? observation.angle)), 0, 1e-7);
    }
  }
});

test("Turf takes the GeoJSON as it is", () => {
  const found = fix(BEARINGS);
  const areas = [littrow.errorEllipse(found), littrow.band(BEARINGS[0], { tolerance: 2000 })];
  assert.ok([locus(BEARINGS[0]), areas[0]].every(booleanValid));
  for (const area of areas)
    assert.deepEqual(
      [SHIP, travel(SHIP, 30, 1e5)].map((at) => booleanPointInPolygon(at, area)),
      [true, false],
    );
});

test("positions, files and corrections", () => {
  for (const { text, position } of JSON.parse(fixture("positions.json"))) {
    if (position) close(littrow.parsePosition(text), position, 1e-12);
    else assert.throws(() => littrow.parsePosition(text), { code: "invalid-position" });
  }
  assert.equal(littrow.formatPosition([-5.5, 48.25], { style: "dms", digits: 0 }), "48°15′00″N 005°30′00″W");
  const { observations } = littrow.readObservations(Buffer.from(`\ufeff${fixture("sample-log.csv")}`, "utf16le"));
  assert.ok(apart(fix(observations).position, SHIP) < 2000);
  assert.equal(littrow.readStations(littrow.exportPlot(observations, "gpx")).stations[1].name, "Vestmannaeyjar");
  assert.deepEqual(
    littrow.fixGroups(observations.map((one, index) => ({ ...one, group: `${index % 2}` }))).map(({ indices }) => indices),
    [
      [0, 2],
      [1, 3],
    ],
  );
  // NOAA's first test value for 2025.
  for (const date of [2025, "2025-01-01", new Date("2025-01-01")])
    close(littrow.magneticVariation([0, 80], date).variation, 1.28, 0.01);
  const relative = {
    ...BEARINGS[0],
    bearing: 30,
    reference: "relative",
    heading: 350,
    headingReference: "compass",
    deviation: [
      [0, 2],
      [180, 2],
    ],
    variation: -5,
  };
  assert.deepEqual(
    littrow.trueBearing(relative).steps.map(({ step, bearing }) => [step, bearing]),
    [
      ["heading", 20],
      ["deviation", 22],
      ["variation", 17],
    ],
  );
  close(littrow.residual({ ...BEARINGS[0], bearing: BEARINGS[0].bearing + 2 }, SHIP), 2, 1e-9);
  close(littrow.geodesic(SHIP, littrow.travel(SHIP, 40, 1e6)).distance, apart(SHIP, travel(SHIP, 40, 1e6)), 1e-6);
  const [great, rhumb, corrected] = littrow.shortcuts(BEARINGS[0], SHIP).map(({ miss }) => miss);
  close([rhumb / great, corrected / great], [0.5, 0], 0.02);
});

test("a long log reports its progress, and is read whole", () => {
  const [header, row] = fixture("sample-log.csv").split("\n");
  const shares = [];
  const { observations } = littrow.readObservations([header, ...Array(20_000).fill(row)].join("\n"), {
    onProgress: (share) => shares.push(share),
  });
  assert.equal(observations.length, 20_000);
  close(
    shares,
    [1, 2, 3, 4].map((count) => (count * 4096) / 20_000),
    0.001,
  );
});

test("constructions and transformations keep their defining properties", () => {
  const [bearing] = BEARINGS;
  const [lon0, lat] = bearing.station;
  const [flat, medium] = [projection({ kind: "littrow", lon0 }), projection({ kind: "transverse", lon0, lat0: 45 })];
  const ray = littrow.figure(bearing, flat);
  close([ray.origin, ray.bearing], [[0, Math.tan((lat * Math.PI) / 180)], bearing.bearing - 180], 1e-12);
  close(littrow.brokenLine(bearing).station, ray.origin, 1e-12);
  close(littrow.changeOrigin(flat, medium).forward(flat.forward(SHIP)), medium.forward(SHIP), 1e-12);
  const { parallel, point } = littrow.gridPoint(medium, SHIP);
  close(Math.hypot(point[0] - parallel.center[0], point[1] - parallel.center[1]), parallel.radius, 1e-12);
  const [{ position }] = littrow.locusTable(bearing, { latitudes: [60], earth: "sphere" });
  const sphere = littrow.auxiliarySphere(bearing);
  close(littrow.geodesic(sphere.center, sphere.forward(position), { earth: { a: 180 / Math.PI } }).distance, sphere.radius, 1e-9);
  assert.equal(littrow.recommendDiagram([0, 85], [[90, 85]]).spec.lat0, 90);
  close(
    Math.max(
      ...littrow
        .equalScale("exponent2", 1)
        .flat()
        .map(([, y]) => y),
    ),
    1.272,
    1e-4,
  );
  assert.match(
    littrow.plottingSheet(medium, { paper: "Letter", landscape: false, spacing: 1 }),
    /width="215.9mm" height="279.4mm"/,
  );

  const matrix = [
    [1, 0.2, 0],
    [0, 0.9, 0.1],
    [0.1, 0.4, 1],
  ];
  close(
    littrow.composeMatrices(matrix, littrow.invertMatrix(matrix)),
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    1e-14,
  );
  const tilted = projection({ kind: "projective", base: flat, matrix });
  close(tilted.forward(SHIP), littrow.transformPoint(matrix, flat.forward(SHIP)), 1e-14);
  close(tilted.factors(flat.inverse(littrow.conformalPoint(matrix).base)).angularDistortion, 0, 1e-9);
  close(littrow.conformalPoint(littrow.keepConformal(matrix, [0.3, 0.4])).base, [0.3, 0.4], 1e-12);
  const circle = { center: [0.2, 0.1], radius: 0.3 };
  assert.equal(littrow.circleImage(littrow.keepCircle(matrix, circle), circle).kind, "circle");
  assert.equal(littrow.circleImage(matrix, littrow.circlesKept(matrix, 0.5)[0].base).kind, "circle");
});

test("the survey tools give the papers' figures", () => {
  const summit = littrow.parsePosition("43°50′29.68″N 7°30′38.27″E");
  const italy = projection(projection("italyWestCoast").toProjString());
  close(italy.forward(summit), [-401071.332, 253463.608], 1e-3);
  const [left, right] = [0, 90].map((azimuth) => travel(summit, azimuth, 10));
  close(littrow.reduceLine(italy, summit, left).lineScale, 1.0000516, 1e-7);
  close(littrow.reduceAngle(italy, summit, left, right).gridAngle, 90, 1e-4);
  assert.ok(apart(littrow.hatt(BEARINGS, "+proj=utm +zone=28", travel(SHIP, 0, 100)).position, SHIP) < 0.1);
  close(littrow.designProjection(JSON.parse(fixture("madagascar.json")), { earth: "intl" }).conic.azimuth, 18.9, 3);
  const gore = littrow.eulerConic(8, 40, { earth: projection("goreIndia").spec.earth });
  const [top] = gore.sheets({ unit: "inch" });
  close([top.height, top.upper, top.lower], [17.478, [6.877, 17.526], [7.122, 0.05]], 1e-3);
  close(gore.scaleError(40), 0.023, 5e-4);
});
