// Imports, storage, links and working offline.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../../scripts/lib/serve.mjs";
import { fixture } from "../node/support.mjs";
import {
  SITE,
  OCEAN_FIX,
  fromMenu,
  names,
  open,
  pick,
  profile,
  ready,
  reload,
  saved,
  server,
  unfold,
  visit,
} from "./support.mjs";

const SAMPLE = fixture("sample-log.csv");
const notices = (page) => page.textContent("#notices");
const storage = (page) => page.evaluate(() => ({ ...localStorage }));

test("a file that does not say to or from, or its date order, is asked about", async (t) => {
  const page = await open(t, "#example=polar");
  const text = `${SAMPLE.replace(/kind,|to,/g, "")
    .replace("sigma", "date")
    .replaceAll(",1\n", ",03/04/2026\n")}Bad,95N,0E,1,\n`;
  await pick(page, "log.csv", text);
  await page.getByRole("button", { name: "Aboard, to each station" }).click();
  await page.getByRole("button", { name: "Day first" }).click();
  await page.getByText(/Line 6: .*90°/).waitFor();
  assert.match(await page.getAttribute("#position", "data-position"), OCEAN_FIX);
  await unfold(page);
  assert.equal(await page.inputValue("#entry-time"), "2026-04-03 00:00");
});

test("cells can be pasted, and files dropped", async (t) => {
  const page = await open(t, "#example=polar");
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        if (type === "drop") data.items.add(new File([text], "dropped.csv"));
        else data.setData("text/plain", text);
        document.body.dispatchEvent(
          type === "drop"
            ? new DragEvent(type, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(type, { clipboardData: data, bubbles: true }),
        );
      },
      [type, text],
    );
  await send("drop", SAMPLE);
  await page.getByText("from dropped.csv").waitFor();
  await send("paste", SAMPLE.replaceAll(",", "\t").replace("sigma", "group"));
  await page.getByText("from Pasted cells").waitFor();
  assert.equal((await names(page)).length, 8);
  assert.deepEqual(await page.locator("#group-table button").allTextContents(), ["No group", "1"]);
});

test("a long log shows progress, does not freeze the page, and is fixed whole", async (t) => {
  const page = await open(t);
  const before = await page.getAttribute("#position", "data-position");
  const [header, ...rows] = SAMPLE.trim().split("\n");
  await page.evaluate(() => {
    new MutationObserver(() => (window.sawBar ||= document.querySelector("progress") !== null)).observe(document.body, {
      childList: true,
      subtree: true,
    });
  });
  const worker = page.waitForEvent("worker");
  await pick(page, "long.csv", [header, ...Array(2500).fill(rows).flat()].join("\n"));
  await worker;
  await page.getByText("1 to 30 of 10,000").waitFor();
  await page.getByText(/95% ellipse/).waitFor();
  // So many bearings give a small region, and so a digit more.
  const fix = (await page.getAttribute("#position", "data-position")).replace(/\d+\.\d{3}/g, (minutes) =>
    Number(minutes).toFixed(2),
  );
  assert.deepEqual([fix, await page.evaluate(() => window.sawBar)], [before, true]);
});

test("imported stations are found by name, ident or frequency, after a reload too", async (t) => {
  const page = await open(t);
  await pick(
    page,
    "beacons.csv",
    "ident,name,type,frequency_khz,latitude_deg,longitude_deg,slaved_variation_deg\nAB,Århus Test,NDB,355,56,10,\nXYZ,Other,VOR,113400,57,-6,-4\n",
  );
  await page.getByText("list of 2 stations").waitFor();
  await reload(page);
  await page.click("#add");
  for (const [query, name] of [
    ["arhus", "Århus Test"],
    ["355", "Århus Test"],
    ["xyz", "Other"],
    ["113.4", "Other"],
  ]) {
    await page.fill("#entry-name", query);
    assert.deepEqual(
      (await page.locator("#found button").allTextContents()).map((text) => text.split(" · ")[0]),
      [name],
    );
  }
  await page.click("#found button");
  await page.keyboard.type("310");
  await unfold(page);
  assert.equal(await page.textContent("#steps tr:last-child td:last-child"), "306.0°");
});

test("an edit survives a reload, and travels in a link and in a file without overwriting anyone's own plot", async (t) => {
  const sender = await open(t);
  await sender.fill("#entry-name", "Sent & “quoted” #1");
  await sender.fill("#entry-value", "308.3");
  await reload(sender);
  const wanted = [await names(sender), await sender.getAttribute("#position", "data-position")];
  assert.equal(wanted[0][0], "Sent & “quoted” #1");
  await sender.click("#share");
  const [link, file] = [await sender.inputValue("#link"), await saved(sender, "save")];

  const context = await profile(t);
  const own = await visit(context);
  await own.fill("#entry-name", "My own");
  const kept = await storage(own);
  const page = await visit(context, link);
  assert.deepEqual(
    [await names(page), await page.getAttribute("#position", "data-position"), await storage(page)],
    [...wanted, kept],
  );
  await page.fill("#title", "A copy");
  await pick(page, "plot.json", file);
  await page.getByText("Opened plot.json").waitFor();
  assert.deepEqual([await names(page), await page.getAttribute("#position", "data-position")], wanted);
  await fromMenu(page, "my-plots");
  assert.equal(await page.locator("#stored-plot-list li").count(), 3);
  await reload(own);
  assert.equal((await names(own))[0], "My own");

  const all = await storage(own);
  for (const damaged of [
    file.subarray(0, -9),
    String(file).replace('"version":1', '"version":99'),
    String(file).replace('"308.3"', "308.3"),
    Buffer.from([0, 1, 2, 0]),
  ]) {
    await pick(own, "bad.json", damaged);
    await own.getByText("Your plot is unchanged").waitFor();
    await own.getByRole("button", { name: "Dismiss" }).click();
  }
  await own.goto(link.slice(0, -6));
  await own.getByText("cut short").waitFor();
  assert.deepEqual([(await names(own))[0], await storage(own)], ["My own", all]);
});

test("every stored form of version 1 opens whole", async (t) => {
  const [file, stored] = [fixture("plot-v1.json"), JSON.parse(fixture("storage-v1.json"))];
  const origins = [
    { origin: new URL(server.url).origin, localStorage: Object.entries(stored).map(([name, value]) => ({ name, value })) },
  ];
  const [fromFile, fromLink, fromStorage] = [
    await open(t),
    await open(t, fixture("link-v1.txt").trim()),
    await open(t, "", { storageState: { cookies: [], origins } }),
  ];
  await pick(fromFile, "plot.json", file);
  await fromFile.getByText("Opened plot.json").waitFor();
  for (const page of [fromFile, fromLink, fromStorage]) {
    assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(file));
    // As release 0.1 shows it.
    assert.equal(await page.getAttribute("#position", "data-position"), "61°14.65′N 013°29.66′W");
  }
  await fromStorage.click("#add");
  await fromStorage.fill("#entry-name", "xyz");
  assert.match(await fromStorage.textContent("#found"), /Other · XYZ · VOR · 113.4 MHz/);
  assert.equal(await fromStorage.getAttribute("html", "data-theme"), "night");
});

test("two tabs keep each other's edits, even when one has not heard of the other's", async (t) => {
  const context = await profile(t);
  const first = await visit(context);
  await first.fill("#title", "Shared");
  const second = await visit(context, "");
  await first.fill("#entry-name", "From the first");
  await second.getByLabel("Use From the first").waitFor();
  await second.getByLabel("Delete Barra").click();
  await first.getByText("Barra").waitFor({ state: "detached" });
  // A page gets no event for its own write, so this stands for a change that has not reached it yet.
  await first.evaluate(() =>
    Object.keys(localStorage).forEach((key) => localStorage.setItem(key, localStorage.getItem(key).replace("Shared", "Theirs"))),
  );
  await first.fill("#title", "Mine");
  assert.match(await notices(first), /Both versions are kept/);
  assert.deepEqual(
    Object.values(await storage(first))
      .map((text) => JSON.parse(text).title)
      .sort(),
    ["Mine", "Theirs"],
  );
});

test("full, blocked and damaged storage are reported, and the plotter goes on working", async (t) => {
  const full = await open(t);
  await full.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // On to a smaller piece.
      }
    }
  });
  await full.fill("#entry-name", "Unsaved");
  assert.match(await notices(full), /storage is full/);

  const context = await profile(t);
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const blocked = await visit(context);
  await blocked.fill("#entry-name", "Unsaved");
  assert.match(await notices(blocked), /storage is blocked/);
  assert.match(await blocked.getAttribute("#position", "data-position"), OCEAN_FIX);

  const earlier = await open(t);
  await earlier.evaluate(() => localStorage.setItem("littrow.plot.a", "{broken"));
  const damaged = await visit(earlier.context(), "");
  await damaged.fill("#entry-name", "Fresh");
  assert.match(await notices(damaged), /could not be read/);
  assert.equal((await storage(damaged))["littrow.plot.a"], "{broken");
});

test("Undo returns to a plot that could not be saved, and leaves the stored plot that was opened untouched", async (t) => {
  const page = await open(t);
  await page.fill("#entry-name", "Stored");
  await fromMenu(page, "new");
  await page.selectOption("#examples", "polar");
  const stored = await storage(page);
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      if (window.isFull && key.startsWith("littrow.plot.")) throw new DOMException("full", "QuotaExceededError");
      setItem.call(this, key, text);
    };
    window.isFull = true;
  });
  await page.fill("#entry-name", "Unsaved");
  assert.match(await notices(page), /storage is full/);
  await page.goBack();
  await page.goBack();
  await page.getByText("could not be saved, and will be lost").waitFor();
  await page.locator(".entry b", { hasText: "Stored" }).waitFor();

  await page.evaluate(() => (window.isFull = false));
  await page.click("#undo");
  assert.equal((await names(page))[0], "Unsaved");
  await page.fill("#entry-name", "Rescued");
  assert.doesNotMatch(await notices(page), /not be saved|not being saved/);
  const after = await storage(page);
  const plots = (all) => Object.entries(all).filter(([key]) => key.startsWith("littrow.plot."));
  assert.deepEqual([plots(stored).length, plots(after).length], [1, 2]);
  for (const [key, text] of plots(stored)) assert.equal(after[key], text);
  assert.ok(plots(after).some(([, text]) => text.includes("Rescued")));
});

test("workers that fail to start are tried again, and one worker is enough", async (t) => {
  for (const fails of [(count) => count <= 2, (count) => count > 1]) {
    const context = await profile(t);
    let count = 0;
    await context.route("**/solver.js", (route) => (fails(++count) ? route.abort() : route.continue()));
    const page = await visit(context);
    assert.match(await page.getAttribute("#position", "data-position"), OCEAN_FIX);
    await pick(page, "long.csv", SAMPLE + "\n".repeat(40_000));
    await page.getByText("Read 4 observations").waitFor();
    assert.ok(count > 1 && count < 8, `${count} workers`);
  }
});

test("after one visit it works with no server, and a new version takes over when asked", async (t) => {
  const folder = "tests/output/site";
  rmSync(folder, { recursive: true, force: true });
  cpSync(SITE, folder, { recursive: true, filter: (path) => !/(examples|api)$/.test(path) });
  const host = await serve(folder, { base: "/app/" });
  t.after(host.close);
  const page = await visit(await profile(t, { serviceWorkers: "allow" }), `${host.url}#example=ocean`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { installabilityErrors } = await (await page.context().newCDPSession(page)).send("Page.getInstallabilityErrors");
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
  await page.fill("#entry-name", "Kept");

  appendFileSync(`${folder}/index.html`, "<p>Second edition</p>");
  writeFileSync(
    `${folder}/service-worker.js`,
    readFileSync(`${folder}/service-worker.js`, "utf8").replace(/"[0-9a-f]{16,}"/, '"second"'),
  );
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.getByRole("button", { name: "Reload to use it" }).click();
  await page.getByText("Second edition").waitFor();
  await ready(page);
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);

  host.close();
  await reload(page);
  assert.equal((await names(page))[0], "Kept");
  await pick(page, "long.csv", SAMPLE + "\n".repeat(40_000));
  await page.getByText("Read 4 observations").waitFor();
  assert.match(await page.getAttribute("#position", "data-position"), OCEAN_FIX);
  await page.getByRole("link", { name: "Atlas" }).click();
  await page.waitForSelector("#lecoq canvas");
});
