import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { bearingFeed, init, locate, readObservations } from "littrow";
import { TRANSMITTER, drive, krakenRow } from "./drive.mjs";
import { apart } from "./support.mjs";

await init();
const DRIVES = 20 * Number(process.env.LITTROW_SOAK ?? 1);

for (const standing of [0, 600]) {
  test(`drives of 400 bearings in either sense find the transmitter, ${standing ? "though the car stands with a steady error" : "through the outliers"}`, (t) => {
    const found = Array.from({ length: DRIVES }, (_, seed) => {
      const { observations } = readObservations(drive(seed, { standing, isMirrored: seed % 2 === 1 }).join(""));
      const { position, region, residuals, warnings } = locate(observations, { robust: true });
      assert.deepEqual([residuals.length, warnings.some(({ code }) => code === "same-place")], [400 + standing, standing > 0]);
      return { miss: apart(position, TRANSMITTER), holds: booleanPointInPolygon(TRANSMITTER, region) };
    });
    const [held, misses] = [found.filter(({ holds }) => holds).length, found.map(({ miss }) => miss).sort((a, b) => a - b)];
    const near = misses.filter((miss) => miss < 100).length;
    t.diagnostic(`held ${held} and within 100 m ${near} of ${DRIVES}; median ${misses[DRIVES / 2]} m, worst ${misses.at(-1)} m`);
    assert.ok(held >= 0.9 * DRIVES && near >= 0.95 * DRIVES);
  });
}

test("a feed in chunks of bytes gives what the whole file does", () => {
  const [text, feed] = [drive(1, { count: 30, isMirrored: true }).join("") + "$GPRMC,bad", bearingFeed()];
  const [bytes, found, whole] = [Buffer.from(text), [], readObservations(text)];
  for (let start = 0; start < bytes.length; start += 777) found.push(...feed.push(bytes.subarray(start, start + 777)));
  found.push(...feed.finish());
  assert.deepEqual([found.map(({ observation }) => observation), feed.warnings], [whole.observations, whole.warnings]);
  assert.deepEqual([found.length, found[1].confidence, found[1].power], [30, 0.8, -50]);
  assert.throws(() => feed.push(7), { code: "wrong-type" });
});

test("a frozen frame and a wandering frequency are known from one chunk to the next", () => {
  for (const [name, bearings, code] of [
    ["frozen", [40], "frozen-frames"],
    ["wandering", [40, 41, 42, 43, 44, 45], "wandering-frequency"],
  ]) {
    const [text, feed] = [readFileSync(new URL(`../fixtures/cases/kraken-${name}.csv`, import.meta.url), "utf8"), bearingFeed()];
    const found = [...text.match(/.{1,900}/gs).flatMap((chunk) => feed.push(chunk)), ...feed.finish()];
    assert.deepEqual(
      [found.map(({ observation }) => [observation.bearing, observation.group]), feed.warnings.map((warning) => warning.code)],
      [bearings.map((bearing) => [bearing, "433.92 MHz"]), [code]],
    );
  }
});

test("a vehicle places the rows that have no GPS, until it is taken away", () => {
  const [feed, position] = [bearingFeed(), [2, 48]];
  const found = [{ position, heading: 200 }, { position, heading: 10, magnetic: true }, { position }, undefined].flatMap(
    (vehicle, second) => {
      feed.setVehicle(vehicle);
      return feed.push(krakenRow(second, [0, 0], 0, 30 + second));
    },
  );
  assert.deepEqual(
    [...found, ...feed.finish()].map(({ observation: { station, bearing, reference } }) => [station, bearing, reference]),
    [
      [position, 230, undefined],
      [position, 41, "magnetic"],
    ],
  );
  assert.deepEqual(
    feed.warnings.map(({ code }) => code),
    ["no-position", "stale-heading", "magnetic-heading"],
  );
  assert.throws(() => feed.setVehicle({ position: [0, 91] }), /vehicle\.position/);
});

test("the relay listens on loopback, and forwards the one file and nothing else", async (t) => {
  const asked = [];
  const kraken = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(asked.length === 2 ? 302 : 200, { location: "/elsewhere" }).end("a row");
  }).listen(0, "127.0.0.1");
  await once(kraken, "listening");
  const relay = spawn(process.execPath, ["bin/littrow-relay.mjs", `127.0.0.1:${kraken.address().port}`, "--port", "0"]);
  t.after(() => relay.kill() && kraken.close().closeAllConnections());
  const base = `http://${/connect to (127\.0\.0\.1:\d+)/.exec(await once(relay.stdout, "data"))[1]}`;
  const answer = await fetch(`${base}/DOA_value.html?x=1`);
  assert.deepEqual([await answer.text(), answer.headers.get("access-control-allow-origin")], ["a row", "*"]);
  const statuses = [];
  for (const [path, method] of [["/DOA_value.html"], ["/settings.json"], ["/DOA_value.html", "POST"]])
    statuses.push((await fetch(base + path, { method })).status);
  assert.deepEqual(
    [statuses, asked],
    [
      [502, 404, 405],
      ["/DOA_value.html", "/DOA_value.html"],
    ],
  );
});
