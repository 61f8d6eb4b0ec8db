// Builds the static site into site/. Every address in it is relative, so it works from any sub-path.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bboxClip } from "@turf/bbox-clip";
import { buildSync } from "esbuild";
import { build } from "vite";
import { land } from "./coast.mjs";
import { writeLightCells } from "./light-cells.mjs";
import { pageModule } from "./modules.mjs";
import { writePalette } from "./palette.mjs";
import { root, say, tool } from "./shell.mjs";

const www = join(root, "www");
export const site = join(root, "site");

// The user may name any host for a map's tiles or a direction finder. No script comes from another.
const POLICY =
  "default-src 'self'; connect-src 'self' https: http:; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; worker-src 'self' blob:; base-uri 'none'";
const NAVIGATION = [
  ["index.html", "Plotter"],
  ["live.html", "Live"],
  ["atlas.html", "Atlas"],
  ["survey.html", "Survey"],
  ["examples/d3.html", "Developers"],
];

const NIGHT = `<button type="button" id="night" class="bare" aria-pressed="false"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M20 14.5A8.5 8.5 0 0 1 9.5 4a8.5 8.5 0 1 0 10.5 10.5z"/></svg><span>Night</span></button>`;

/**
 * Fills in the parts that all pages share, and an example's own source.
 * @param {string} html
 * @param {{ path: string, filename: string }} page
 */
function withSharedParts(html, { path, filename }) {
  const isExample = path.startsWith("/examples/");
  const up = isExample ? "../" : "./";
  const links = NAVIGATION.map(
    ([file, name]) => `<a href="${up}${file}"${path === `/${file}` ? ' aria-current="page"' : ""}>${name}</a>`,
  );
  const source = isExample
    ? readFileSync(filename.replace(/html$/, "ts"), "utf8")
        .replace(/\n?document\.body\.dataset.*|.*dataset\.ready.*/g, "")
        .trim()
    : "";
  /** @type {Record<string, string>} */
  const parts = {
    head: `<meta name="viewport" content="width=device-width, initial-scale=1"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="/icon.svg"><link rel="apple-touch-icon" href="/icon-512.png"><link rel="manifest" href="/manifest.webmanifest">`,
    header: `<header><a class="name" href="${up}index.html">Littrow</a><nav aria-label="Pages">${links.join("")}</nav>
      <div id="tools"></div>${isExample ? "" : NIGHT}</header><noscript><p>Littrow needs JavaScript.</p></noscript>`,
    footer: `<footer>Littrow does not replace official charts and equipment. Diagrams after André Gougenheim; coasts from Natural Earth and, close in, <a href='${up}coast/licence.txt'>GSHHG</a> by Wessel and Smith; lights from the NGA's List of Lights.</footer>`,
    examples: `<p><a href="d3.html">d3</a> · <a href="ol.html">OpenLayers</a> · <a href="leaflet.html">Leaflet</a> ·
      <a href="maplibre.html">MapLibre</a> · <a href="../api/index.html">API reference</a></p>`,
    source: source.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  };
  return html.replace(/<!-- (\w+) -->/g, (_, name) => parts[name] ?? "");
}

/**
 * @param {string[]} entries within www/
 * @param {string} assetsDir
 */
async function bundle(entries, assetsDir) {
  const first = await pageModule();
  await writePalette(join(first, "palette.css"));
  return build({
    configFile: false,
    root: www,
    base: "./",
    logLevel: "warn",
    // The pages import the package by name, and get what was built, as any user would.
    resolve: {
      alias: [
        { find: /^littrow-first\//, replacement: `${first}/` },
        { find: /^littrow$/, replacement: join(root, "dist/esm/index.js") },
        { find: /^littrow\/([\w/]+)$/, replacement: join(root, "dist/esm/$1.js") },
        { find: /^littrow\//, replacement: join(root, "dist/") },
      ],
    },
    plugins: [{ name: "shared-parts", transformIndexHtml: { order: "pre", handler: withSharedParts } }],
    build: {
      outDir: site,
      emptyOutDir: assetsDir === "assets",
      assetsDir,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      // A worker has no document to put a preload in.
      modulePreload: { polyfill: false, resolveDependencies: (_, files, { hostType }) => (hostType === "html" ? files : []) },
      rolldownOptions: {
        input: entries.map((entry) => join(www, entry)),
        output: {
          entryFileNames: ({ name }) => (name === "solver" ? "[name].js" : `${assetsDir}/[name]-[hash].js`),
          // Some hosts serve .mjs as plain bytes, which a browser will not run.
          assetFileNames: ({ names }) => `${assetsDir}/[name]-[hash]${names[0]?.endsWith(".mjs") ? ".js" : "[extname]"}`,
        },
      },
    },
  });
}

/** The service worker keeps all that is in the site so far, under a name that changes with any of it. */
function writeServiceWorker() {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((file) => file.includes("."))
    .sort();
  const version = files
    .reduce((hash, file) => hash.update(readFileSync(join(site, file))), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);
  const define = { VERSION: JSON.stringify(version), FILES: JSON.stringify(files.map((file) => file.replaceAll("\\", "/"))) };
  buildSync({
    entryPoints: [join(www, "offline/service-worker.ts")],
    bundle: true,
    define,
    outfile: join(site, "service-worker.js"),
  });
}

function writeExampleLand() {
  /** @type {(name: string, polygons: number[][][][]) => void} */
  const write = (name, coordinates) => {
    const collection = {
      type: "FeatureCollection",
      features: [{ type: "Feature", properties: {}, geometry: { type: "MultiPolygon", coordinates } }],
    };
    writeFileSync(
      join(site, "examples", `${name}.json`),
      JSON.stringify(collection, (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value)),
    );
  };
  // Rings that cross the antimeridian are first brought to one side of it, far from the Atlantic.
  const flat = land("50m").map((rings) =>
    rings.map((ring) =>
      ring.some(([lon = 0]) => lon > 170) ? ring.map(([lon = 0, lat = 0]) => [lon < -160 ? lon + 360 : lon, lat]) : ring,
    ),
  );
  const clipped = bboxClip({ type: "MultiPolygon", coordinates: flat }, [-75, 30, 45, 84]).geometry.coordinates;
  write(
    "atlantic",
    /** @type {number[][][][]} */ (clipped).filter((rings) => rings.length > 0),
  );
  write("world", land("110m"));
}

/** TypeDoc's pages, in the site's own paper and type. */
async function writeReference() {
  tool("typedoc/bin/typedoc", ["--options", "scripts/typedoc.json"]);
  buildSync({
    entryPoints: [join(www, "styles/reference.css")],
    bundle: true,
    alias: { "littrow-first": await pageModule() },
    loader: { ".woff2": "file" },
    outfile: join(site, "api/assets/custom.css"),
  });
  // TypeDoc's own links to other pages cannot be relative.
  for (const file of readdirSync(join(site, "api"), { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".html"),
  )) {
    const [path, up] = [join(site, "api", file), "../".repeat(file.split(/[\\/]/).length)];
    const links = NAVIGATION.map(([page, name]) => `<a href="${up}${page}">${name}</a>`).join("");
    writeFileSync(path, readFileSync(path, "utf8").replace('<div id="tsd-toolbar-links">', `$&${links}`));
  }
}

export async function buildSite() {
  say("building the site");
  await bundle(["index.html", "atlas.html", "survey.html", "live.html", "solving/solver.ts"], "assets");
  writeServiceWorker();
  writeLightCells(join(site, "lights"));
  await bundle(
    ["d3", "ol", "leaflet", "maplibre"].map((name) => `examples/${name}.html`),
    "examples/assets",
  );
  writeExampleLand();
  await writeReference();
  cpSync(join(root, "node_modules/@fontsource/eb-garamond/LICENSE"), join(site, "font-licence.txt"));
}
