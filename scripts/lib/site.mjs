// Builds the static site. Every address in it is relative, so it works from any sub-path.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { filesIn, fingerprint, unlessFresh, write } from "./freshness.mjs";
import { SITE_DATA, noticesText, npmNotices } from "./notices.mjs";
import { firstFolder, noticesFile } from "./package.mjs";
import { EXAMPLES, PAGES, viteConfig, www } from "./pages.mjs";
import { root } from "./shell.mjs";

/** @typedef {import("./profiles.mjs").Profile} Profile */

/** The folders that are built apart from the pages, and that the service worker does not fetch in advance. */
const APART = ["api", "coast", "examples", "lights"];

/** @param {string} path */
const remove = (path) => rmSync(path, { recursive: true, force: true });

/**
 * Bundles some pages, and gives the files that went into them.
 * @type {(profile: Profile, entries: string[], assetsDir: string) => Promise<string[]>}
 */
async function bundle(profile, entries, assetsDir) {
  const { build } = await import("vite");
  const built = await build({
    ...viteConfig(profile),
    base: "./",
    build: {
      outDir: profile.site,
      emptyOutDir: false,
      assetsDir,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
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
  return [built]
    .flat()
    .flatMap((result) => ("output" in result ? result.output : []))
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : file.originalFileNames.map((name) => resolve(www, name))));
}

/** @type {(profile: Profile, bundled: string[]) => void} */
function writeNotices(profile, bundled) {
  // TypeDoc puts its own script and a search library into the API reference.
  const reference = npmNotices(["node_modules/typedoc", "node_modules/lunr"], { withDependencies: false });
  const notices = [...JSON.parse(readFileSync(noticesFile(profile), "utf8")), ...npmNotices(bundled), ...reference, ...SITE_DATA];
  write(join(profile.site, "notices.txt"), noticesText("site", notices));
  cpSync(join(root, "node_modules/@fontsource/eb-garamond/LICENSE"), join(profile.site, "font-licence.txt"));
}

/**
 * The service worker keeps the pages that have just been written, under a name that changes with any of them.
 * @param {string} site
 */
function writeServiceWorker(site) {
  const files = filesIn(site).filter((file) => !APART.some((folder) => file.startsWith(`${folder}/`)));
  const version = fingerprint(files.map((file) => join(site, file)));
  buildSync({
    entryPoints: [join(www, "offline/service-worker.ts")],
    bundle: true,
    define: { VERSION: JSON.stringify(version), FILES: JSON.stringify(files) },
    outfile: join(site, "service-worker.js"),
  });
}

/** @param {Profile} profile */
function buildPages(profile) {
  const { site, dist } = profile;
  const part = {
    name: "the pages",
    inputs: ["www", "docs", "README.md", "tsconfig.base.json", dist, firstFolder(profile)],
    outputs: ["index.html", "service-worker.js", "assets", "examples/assets"].map((path) => join(site, path)),
  };
  return unlessFresh(profile, part, async () => {
    mkdirSync(site, { recursive: true });
    for (const name of readdirSync(site)) if (![...APART, "manual"].includes(name)) remove(join(site, name));
    remove(join(site, "examples/assets"));
    const pages = await bundle(profile, PAGES, "assets");
    writeServiceWorker(site);
    const examples = await bundle(profile, EXAMPLES, "examples/assets");
    writeNotices(profile, [...pages, ...examples]);
  });
}

/**
 * The manual is built before the pages, so that the service worker keeps it with them.
 * @param {Profile} profile
 */
function buildManual(profile) {
  const manual = join(profile.site, "manual");
  const inputs = ["docs", "README.md", "www/styles", join(firstFolder(profile), "palette.css")];
  return unlessFresh(profile, { name: "the manual", inputs, outputs: [manual] }, async () =>
    (await import("./manual.mjs")).writeManual(profile, manual),
  );
}

/**
 * The data that a page needs from its first view.
 * @param {Profile} profile
 */
export async function buildData(profile) {
  const lights = join(profile.site, "lights");
  await unlessFresh(profile, { name: "the lights", inputs: ["data/lights"], outputs: [lights] }, async () => {
    remove(lights);
    (await import("./light-cells.mjs")).writeLightCells(lights);
  });
  const examples = join(profile.site, "examples");
  await unlessFresh(profile, { name: "the examples' land", inputs: [], outputs: [join(examples, "world.json")] }, async () =>
    (await import("./example-land.mjs")).writeExampleLand(examples),
  );
}

/**
 * The parts that are slow to make, and that the plotter can start without.
 * @param {Profile} profile
 */
export async function buildExtras(profile) {
  await buildManual(profile);
  const api = join(profile.site, "api");
  const inputs = ["src/js", "docs/maps.md", "www/styles", "scripts/typedoc.json", join(firstFolder(profile), "palette.css")];
  await unlessFresh(profile, { name: "the API reference", inputs, outputs: [api] }, async () =>
    (await import("./reference.mjs")).writeReference(profile, api),
  );
  const coast = join(profile.site, "coast");
  await unlessFresh(profile, { name: "the detailed coast", inputs: [], outputs: [join(coast, "index.bin")] }, async () => {
    remove(coast);
    (await import("./cells.mjs")).copyCells(coast);
  });
}

/** @param {Profile} profile */
export async function buildSite(profile) {
  await buildManual(profile);
  await buildPages(profile);
  await buildData(profile);
  await buildExtras(profile);
}
