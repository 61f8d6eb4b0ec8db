// How Vite reads www/, for both the development server and the static site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rendered, sectionOf } from "./markdown.mjs";
import { firstFolder } from "./package.mjs";
import { root } from "./shell.mjs";

export const www = join(root, "www");

export const PAGES = ["index.html", "atlas.html", "survey.html", "live.html", "solving/solver.ts"];
export const EXAMPLES = ["index", "d3", "ol", "leaflet", "maplibre"].map((name) => `examples/${name}.html`);

// The user may name any host for a map's tiles or a direction finder. No script comes from another.
export const POLICY =
  "default-src 'self'; connect-src 'self' https: http:; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; worker-src 'self' blob:; base-uri 'none'";
export const NAVIGATION = [
  ["index.html", "Plotter"],
  ["live.html", "Live"],
  ["atlas.html", "Atlas"],
  ["survey.html", "Survey"],
  ["manual/index.html", "Manual"],
  ["examples/index.html", "Developers"],
];

const NIGHT = `<button type="button" id="night" class="bare" aria-pressed="false"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M20 14.5A8.5 8.5 0 0 1 9.5 4a8.5 8.5 0 1 0 10.5 10.5z"/></svg><span>Night</span></button>`;

/**
 * `up` is the way to the site's root, `current` is the page's own address from there, and `more` follows the links.
 * @type {(up: string, current: string, more?: string) => string}
 */
export function headerOf(up, current, more = "") {
  const links = NAVIGATION.map(
    ([file, name]) => `<a href="${up}${file}"${file === current ? ' aria-current="page"' : ""}>${name}</a>`,
  );
  return `<header><a class="name" href="${up}index.html">Littrow</a><nav aria-label="Pages">${links.join("")}</nav>${more}</header>`;
}

/** @param {string} up */
export const footerOf = (up) =>
  `<footer>Littrow does not replace official charts and equipment. Diagrams after André Gougenheim; coasts from Natural Earth and, close in, <a href='${up}coast/licence.txt'>GSHHG</a> by Wessel and Smith; lights from the NGA's List of Lights. <a href='${up}notices.txt'>Licences</a></footer>`;

/**
 * Fills in the parts that all pages share, and an example's own source.
 * @param {string} html
 * @param {{ path: string, filename: string }} page
 */
function withSharedParts(html, { path, filename }) {
  const isExample = path.startsWith("/examples/");
  const up = isExample ? "../" : "./";
  const source = isExample
    ? readFileSync(filename.replace(/html$/, "ts"), "utf8")
        .replace(/\n?document\.body\.dataset.*|.*dataset\.ready.*/g, "")
        .trim()
    : "";
  /** @type {Record<string, string>} */
  const parts = {
    head: `<meta name="viewport" content="width=device-width, initial-scale=1"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="/icon.svg"><link rel="apple-touch-icon" href="/icon-512.png"><link rel="manifest" href="/manifest.webmanifest">`,
    header: `${headerOf(up, path.slice(1), `<div id="tools"></div>${isExample ? "" : NIGHT}`)}<noscript><p>Littrow needs JavaScript.</p></noscript>`,
    footer: footerOf(up),
    examples: `<p><a href="index.html">Getting started</a> · <a href="d3.html">d3</a> · <a href="ol.html">OpenLayers</a> · <a href="leaflet.html">Leaflet</a> ·
      <a href="maplibre.html">MapLibre</a> · <a href="../api/index.html">API reference</a></p>`,
    install: path === "/examples/index.html" ? rendered(sectionOf("maps.md", "Install"), "../manual/") : "",
    entries: path === "/examples/index.html" ? rendered(sectionOf("maps.md", "Choose an entry point"), "../manual/") : "",
    source: source.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  };
  return html.replace(/<!-- (\w+) -->/g, (_, name) => parts[name] ?? "");
}

/**
 * @param {import("./profiles.mjs").Profile} profile
 * @returns {import("vite").InlineConfig}
 */
export function viteConfig(profile) {
  return {
    configFile: false,
    root: www,
    logLevel: "warn",
    // The pages import the package by name, and get what was built, as any user would.
    resolve: {
      alias: [
        { find: /^littrow-first\//, replacement: `${firstFolder(profile)}/` },
        { find: /^littrow$/, replacement: join(profile.dist, "esm/index.js") },
        { find: /^littrow\/([\w/]+)$/, replacement: join(profile.dist, "esm/$1.js") },
        { find: /^littrow\//, replacement: `${profile.dist}/` },
      ],
    },
    plugins: [{ name: "shared-parts", transformIndexHtml: { order: "pre", handler: withSharedParts } }],
  };
}
