// The live page, against a mock of a KrakenSDR and of a serial port.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { TRANSMITTER, drive } from "../node/drive.mjs";
import { apart, fixture } from "../node/support.mjs";
import { downloaded, open, pick, reload, violations } from "./support.mjs";

await init();
const miss = async (page) => apart(parsePosition(await page.getAttribute("#position", "data-position")), TRANSMITTER);
const counts = (page, text) => page.locator("#count").getByText(text).waitFor({ timeout: 90_000 });

/** `answer` is given each response to write. */
async function kraken(t) {
  const mock = { answer: (response) => response.end(), asked: 0 };
  const server = createServer((_, response) => {
    mock.asked++;
    mock.answer(response.setHeader("access-control-allow-origin", "*"));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  const page = await open(t, "live.html");
  await page.fill("#address", `127.0.0.1:${server.address().port}`);
  assert.equal(mock.asked, 0);
  return Object.assign(mock, { page });
}

test("a feed that stalls, drops, repeats and sends half a row is shown as it is, and loses nothing", async (t) => {
  const mock = await kraken(t);
  const [{ page }, rows] = [mock, drive(2)];
  const serve = (text) => (mock.answer = (response) => response.end(text));
  const says = (words) => page.locator("#status").getByText(words).waitFor();
  serve(rows.slice(0, 10).join(""));
  await page.click("#connect");
  await counts(page, "10 of 10");
  await says("Waiting for a new bearing");
  serve(rows.slice(10, 100).join(""));
  await says("Live from");
  await says("Quiet: no new bearing");
  mock.answer = () => undefined;
  await says("has stopped answering");
  mock.answer = (response) => response.destroy();
  await says(/cannot be reached.*again in [2-4] s/);
  serve(rows[100].slice(0, 700));
  await page.getByText("cut short").waitFor();
  await page.click("#pause");
  serve(rows.slice(100).join(""));
  await counts(page, "100 of 400");
  await page.click("#pause");
  await counts(page, "400 of 400");
  await page.waitForFunction(() => /reaching \d{3}\sm/.test(document.querySelector("#spread")?.textContent));
  assert.ok((await miss(page)) < 100);
  assert.deepEqual(await violations(page), []);
  const saved = await downloaded(page, () => page.click("#save"));
  assert.equal(String(saved), rows.toSpliced(100, 0, `${rows[100].slice(0, 700)}\n`).join(""));

  await page.fill("#confidence", "0.5");
  await counts(page, "300 of 400");
  await page.fill("#minutes", "2");
  await counts(page, "91 of 400");
  for (const [end, clock] of ["20:32:40", "20:33:19"].entries()) await page.fill(`#stretch-${end}`, clock);
  await page.click("#leave-out");
  await counts(page, "61 of 400");

  const plotter = await open(t);
  await pick(plotter, "drive.txt", saved);
  await plotter.getByText("Read 400 observations").waitFor();
  assert.ok((await miss(plotter)) < 100);
});

test("four hours of rows leave the memory bounded, are solved in a worker, and survive a reload", async (t) => {
  const mock = await kraken(t);
  const [{ page }, rows] = [mock, drive(3, { count: 14_400, isMirrored: true })];
  let sent = 0;
  mock.answer = (response) => response.end(rows.slice(sent, (sent += 400)).join(""));
  await page.click("#connect");
  await counts(page, "14,400 of 14,400");
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  // The rows themselves are 37 MB.
  assert.ok((await session.send("Runtime.getHeapUsage")).usedSize < 20e6);
  assert.match(page.workers()[0].url(), /solver/);
  await reload(page);
  await counts(page, "14,400 of 14,400");
  await page.waitForSelector("#spread");
  assert.ok((await miss(page)) < 100);
  assert.match(await page.textContent("#status"), /^Not connected/);
});

test("a serial port is read in any pieces, and a replay leaves the recording of version 1 alone", async (t) => {
  const page = await open(t, "live.html");
  const { database, version, store, chunks } = JSON.parse(fixture("drive-v1.json"));
  await page.evaluate(
    async ([database, version, store, chunks]) => {
      const opened = await new Promise(
        (resolve) => (indexedDB.open(database, version).onsuccess = ({ target }) => resolve(target.result)),
      );
      const transaction = opened.transaction(store, "readwrite");
      chunks.forEach((chunk) => transaction.objectStore(store).add(chunk));
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    [database, version, store, chunks],
  );
  await page.addInitScript(
    (pieces) => {
      const start = (stream) => pieces.forEach((piece) => stream.enqueue(new TextEncoder().encode(piece)));
      const port = { open: async () => (port.readable = new ReadableStream({ start })), close: async () => undefined };
      Object.defineProperty(navigator, "serial", { value: { requestPort: async () => port } });
    },
    ["%04", "6/7\r%0", "47/7\r"],
  );
  await reload(page);
  await counts(page, "1 of 1 ");
  await page.click("#serial");
  await counts(page, "3 of 3 ");
  await page.click("#stop");
  await page.click("#example");
  await page.waitForSelector("#spread");
  await page.click("#stop");
  await counts(page, "3 of 3 ");
});

test("a serial cable that is plugged in again resumes", async (t) => {
  const page = await open(t, "live.html");
  await page.addInitScript(() => {
    const fix = "$GPRMC,093000,A,5030.000,N,00130.000,W,20.0,90.0,140326,,*08\r\n";
    window.plug = (bearing) => {
      const start = (stream) => (window.stream = stream).enqueue(new TextEncoder().encode(`${fix}%0${bearing}/7\r`));
      const port = { open: async () => (port.readable = new ReadableStream({ start })), close: async () => undefined };
      return (window.ports = [Object.assign(port, { getInfo: () => ({ usbVendorId: 1 }) })])[0];
    };
    Object.defineProperty(navigator, "serial", {
      value: { requestPort: async () => window.plug(45), getPorts: async () => window.ports },
    });
  });
  await reload(page);
  await page.click("#serial");
  await counts(page, "1 of 1 ");
  await page.evaluate(() => void ((window.ports = []), window.stream.error(new Error("lost"))));
  await page.getByText("cable is unplugged").waitFor();
  await page.evaluate(() => void window.plug(50));
  await counts(page, "2 of 2 ");
});
