// `npm start` in a copy of the checkout, whose source is edited while a page is open.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { launch } from "../../scripts/lib/browser.mjs";
import { copyCheckout, env } from "./checkout.mjs";

const home = realpathSync(mkdtempSync(join(tmpdir(), "littrow-start-")));
copyCheckout(home);
symlinkSync(resolve("node_modules"), join(home, "node_modules"), "junction");

const server = spawn(process.execPath, ["scripts/start.mjs"], { cwd: home, env: { ...env, PORT: "0" }, detached: true });
const browser = await launch();
after(async () => {
  await browser.close();
  if (server.exitCode === null) process.kill(-server.pid);
  rmSync(home, { recursive: true, force: true, maxRetries: 10 });
});
const url = await new Promise((done, fail) => {
  let printed = "";
  server.stderr.on("data", (text) => (printed += text));
  server.stdout.on("data", (text) => /http\S+/.test(text) && done(/http\S+/.exec(text)[0]));
  server.on("exit", () => fail(new Error(printed)));
});
const page = await browser.newPage();
page.setDefaultTimeout(300_000);
await page.goto(`${url}#example=ocean`);

/** Changes a file, and gives the function that changes it back. */
function edit(file, from, to) {
  const before = readFileSync(join(home, file), "utf8");
  assert.ok(before.includes(from));
  writeFileSync(join(home, file), before.replace(from, to));
  return () => writeFileSync(join(home, file), before);
}

async function showsTheFix() {
  await page.waitForSelector("[data-ready]");
  assert.match(await page.getAttribute("#position", "data-position"), /^61°14\.\d\d′N 013°29\.\d\d′W$/);
}

test("the quick build gives a fix, and leaves nothing that could be packed or published", async () => {
  await showsTheFix();
  assert.deepEqual(
    ["dist", "site"].filter((folder) => existsSync(join(home, folder))),
    [],
  );
  assert.equal(JSON.parse(readFileSync(join(home, "target/quick/package.json"), "utf8")).private, true);
});

test("a build with nothing changed does no work", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/build.mjs", "--quick", "--package"], { cwd: home, env });
  assert.deepEqual([status, String(stderr)], [0, ""]);
});

test("an edit of a stylesheet, of the page or of the library's TypeScript shows by itself", async () => {
  edit("www/styles/base.css", "body {", "body { outline: 1px solid rgb(1, 2, 3);");
  await page.waitForFunction(() => getComputedStyle(document.body).outlineColor === "rgb(1, 2, 3)");
  edit("www/plotter/toolbar.tsx", "Redo\n", "Do again\n");
  await page.getByText("Do again").waitFor();
  edit("src/js/engine.ts", "let current", "Object.assign(globalThis, { isEdited: true });\nlet current");
  await page.waitForFunction(() => globalThis.isEdited);
  await showsTheFix();
});

test("an error in the Rust is shown on the page, which comes back when it is corrected", async () => {
  const undo = edit("src/lib.rs", "mod digits;", "mod digits; fn broken( {");
  assert.match(await page.locator("vite-error-overlay .message-body").textContent(), /src\/lib\.rs:\d+/);
  undo();
  await page.waitForSelector("vite-error-overlay", { state: "detached" });
  await showsTheFix();
});
