// The package as others get it: installed outside the checkout, and used with no configuration.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, describe, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { launch } from "../../scripts/lib/browser.mjs";
import { serve } from "../../scripts/lib/serve.mjs";
import { BEARINGS, SHIP } from "../node/support.mjs";
import { copyCheckout, env } from "./checkout.mjs";

const home = realpathSync(mkdtempSync(join(tmpdir(), "littrow-")));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(home, { recursive: true, force: true });
});

const run = (program, args, cwd) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 }).trim();
const tool = (path, args, cwd) =>
  spawnSync(process.execPath, [resolve("node_modules", path), ...args], { cwd, env, encoding: "utf8" });

const WANTED = SHIP.map((value) => value.toFixed(7)).join();
const RESULT = `fix(${JSON.stringify(BEARINGS)}).position.map((value) => value.toFixed(7)).join()`;
const script = (from, use) => `import { init, fix } from "${from}";\ninit().then(() => ${use}(${RESULT}));`;
const SHOW = "((text) => document.body.append(text))";
const html = (source) => `<!doctype html><body><script type="module" src="${source}"></script>`;

// The package has just been built, and packing a bare copy does not build it again.
const bare = join(home, "bare");
for (const part of ["dist", "bin", "README.md", "LICENSE-MIT", "LICENSE-APACHE"])
  cpSync(part, join(bare, part), { recursive: true });
writeFileSync(join(bare, "package.json"), JSON.stringify({ ...JSON.parse(readFileSync("package.json", "utf8")), scripts: {} }));
const tarball = join(home, run("npm", ["pack", "--silent", "--pack-destination", home], bare));

function repository() {
  const folder = join(home, "repository");
  copyCheckout(folder);
  for (const args of [
    ["init"],
    ["add", "."],
    ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Test"],
  ])
    run("git", args, folder);
  return `git+${pathToFileURL(folder)}`;
}

async function shown(url) {
  const page = await browser.newPage();
  await page.goto(url);
  const text = await (await page.waitForFunction(() => document.body.innerText.trim())).jsonValue();
  await page.close();
  return text;
}

/** The server has no type for .wasm, so a module fetched from it would come as plain bytes. */
async function served(folder, page = "") {
  const server = await serve(folder);
  return shown(server.url + page).finally(server.close);
}

for (const [name, source] of [
  ["the tarball", () => tarball],
  ["a git URL", repository],
]) {
  describe(`from ${name}`, () => {
    const app = join(home, name.replaceAll(" ", "-"));
    const write = (file, text) => writeFileSync(join(app, file), text);
    before(() => {
      mkdirSync(app);
      write("package.json", '{ "private": true, "type": "module" }');
      run("npm", ["install", "--no-audit", "--no-fund", source()], app);
      write("main.js", script("littrow", SHOW));
      write("index.html", html("./main.js"));
    });

    test("Node, as an ES module and as CommonJS, with no window", () => {
      for (const entry of ["littrow", "littrow/core", "littrow/locate"]) {
        write("a.mjs", `import "littrow/chart"; import "littrow/leaflet";\n${script(entry, "console.log")}`);
        write(
          "b.cjs",
          `const { init, fix } = require("${entry}"); require("littrow/chart");\ninit().then(() => console.log(${RESULT}));`,
        );
        assert.deepEqual(
          ["a.mjs", "b.cjs"].map((file) => run(process.execPath, [file], app)),
          [WANTED, WANTED],
        );
      }
    });

    test("it has the notices of what is built into it", () => {
      const notices = readFileSync(join(app, "node_modules/littrow/dist/notices.txt"), "utf8");
      assert.match(notices, /^astronomy-engine .*\n=+\n[^=]*Copyright \(c\) [\d-]+ Don Cross[^=]*Permission is hereby granted/m);
      for (const name of ["fflate", "geographiclib-rs", "serde", "wasm-bindgen", "world-atlas", "Natural Earth"])
        assert.match(notices, new RegExp(`^${name}\\b`, "m"));
    });

    test("the command, on several threads and from a workbook", () => {
      const rows = Array.from({ length: 200 }, (_, fix) => `${fix},50,10,45\n${fix},50,10.01,315\n`);
      write("log.csv", `fix,lat,lon,bearing from\n${rows.join("")}`);
      const littrow = (...args) => run("npx", ["--no-install", "littrow", "locate", ...args], app).split("\n");
      assert.equal(littrow("log.csv", "--jobs", "2").length, 201);
      assert.equal(littrow(resolve("tests/fixtures/cases/chart-sheet.xlsx"), "--kind", "from").length, 2);
      assert.match(run("npx", ["--no-install", "littrow-relay", "--help"], app), /^Usage: littrow-relay/);
    });

    test("littrow/locate gives a region in at most 270 KB", () => {
      write(
        "small.js",
        `import * as all from "littrow/locate";\nall.init().then(() => console.log(all.locate(${JSON.stringify(BEARINGS)}).region.type));`,
      );
      buildSync({ absWorkingDir: app, entryPoints: ["small.js"], bundle: true, minify: true, outfile: "small.mjs" });
      assert.equal(run(process.execPath, ["small.mjs"], app), "Feature");
      assert.ok(gzipSync(readFileSync(join(app, "small.mjs"))).length <= 270_000);
    });

    test("littrow/core gives a fix in at most 175 KB", () => {
      write(
        "core.js",
        `import * as all from "littrow/core";\nglobalThis.all = all;\nall.init().then(() => console.log(all.fix(${JSON.stringify(BEARINGS)}).residuals.length));`,
      );
      buildSync({ absWorkingDir: app, entryPoints: ["core.js"], bundle: true, minify: true, outfile: "core.mjs" });
      assert.equal(run(process.execPath, ["core.mjs"], app), String(BEARINGS.length));
      assert.ok(gzipSync(readFileSync(join(app, "core.mjs"))).length <= 175_000);
    });

    test("Vite's dev server and build", async () => {
      const options = { root: app, configFile: false, logLevel: "error" };
      const server = await (await vite.createServer({ ...options, server: { host: "127.0.0.1", port: 0 } })).listen();
      assert.equal(await shown(server.resolvedUrls.local[0]).finally(() => server.close()), WANTED);
      await vite.build(options);
      assert.equal(await served(join(app, "dist")), WANTED);
    });

    test("webpack and esbuild", async () => {
      const stats = await new Promise((done, fail) =>
        webpack(
          { mode: "production", context: app, entry: "./main.js", output: { path: join(app, "webpack") } },
          (error, stats) => (error ? fail(error) : done(stats)),
        ),
      );
      assert.deepEqual(stats.compilation.errors, []);
      buildSync({ absWorkingDir: app, entryPoints: ["main.js"], bundle: true, outdir: "esbuild" });
      for (const folder of ["webpack", "esbuild"]) {
        write(`${folder}/index.html`, html("./main.js"));
        assert.equal(await served(join(app, folder)), WANTED);
      }
    });

    test("a plain module script, and a worker", async () => {
      const path = "./node_modules/littrow/dist/esm/index.js";
      write("plain.js", script(path, SHOW));
      write("worker.js", script(path, "postMessage"));
      write("starter.js", `new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => ${SHOW}(data);`);
      for (const file of ["plain", "starter"]) {
        write(`${file}.html`, html(`./${file}.js`));
        assert.equal(await served(app, `${file}.html`), WANTED);
      }
    });

    test("a strict TypeScript consumer compiles, and a wrong observation does not", () => {
      const start =
        'import { fix, type LonLat } from "littrow"; import { mount } from "littrow/chart"; void mount;\nexport const at: LonLat = fix';
      for (const file of ["good.mts", "good.cts"])
        write(file, `${start}([{ kind: "to", station: [1, 2], bearing: 3 }], { robust: true }).position;`);
      write("bad.mts", `${start}([{ kind: "range", station: [1, 2], bearing: 3 }]).position;`);
      const check = (...files) =>
        tool("typescript/bin/tsc", ["--strict", "--noEmit", "--module", "node16", ...files], app).stdout;
      assert.equal(check("good.mts", "good.cts"), "");
      assert.match(check("bad.mts"), /'bearing' does not exist/);
    });
  });
}

test("publint and arethetypeswrong are clean", () => {
  for (const [path, args] of [
    ["publint/src/cli.js", ["run", "--strict", tarball]],
    ["@arethetypeswrong/cli/dist/index.js", [tarball, "--exclude-entrypoints", "coast-10m.bin"]],
  ]) {
    const { status, stdout, stderr } = tool(path, args);
    assert.equal(status, 0, stdout + stderr);
  }
});
