// Gzipped sizes, in thousands of bytes.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { launch } from "../scripts/lib/browser.mjs";
import { serve } from "../scripts/lib/serve.mjs";
import { row } from "./measure.mjs";

/** @param {Uint8Array} bytes */
const size = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

row("What", "Gzipped KB");
row("---", "---");
for (const name of ["littrow/core", "littrow/locate", "littrow/sky", "littrow", "proj4"]) {
  const stdin = { contents: `import * as all from "${name}"; globalThis.all = all;`, resolveDir: "." };
  row(
    `\`${name}\`, bundled and minified`,
    size(buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0]?.contents ?? new Uint8Array()),
  );
}

const [server, browser] = [await serve("site"), await launch()];
const page = await browser.newPage({ serviceWorkers: "block" });
/** @type {Set<string>} */
const files = new Set();
page.on("request", (request) => files.add(new URL(request.url()).pathname.replace(/\/$/, "/index.html")));
await page.goto(server.url, { waitUntil: "networkidle" });
row(
  "The plotter's first view: page, script, wasm, coast and font",
  [...files].reduce((sum, file) => sum + size(readFileSync(`site${file}`)), 0),
);
await browser.close();
server.close();
