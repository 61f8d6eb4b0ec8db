// Serves www/ through Vite, which shows each edit at once, and rebuilds the quick package when src/ changes.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { createServer } from "vite";
import { EXAMPLES, PAGES, viteConfig } from "./pages.mjs";
import { QUICK } from "./profiles.mjs";
import { LIBRARY_SOURCES, buildLibrary, isLibrarySource } from "./rebuild.mjs";
import { sendFile } from "./serve.mjs";
import { root } from "./shell.mjs";

/** The scripts that are served at fixed addresses. */
const FIXED_SCRIPTS = new Map([
  ["/solver.js", 'import "/solving/solver.ts";'],
  // A mistyped import stops the page before any of its own code runs.
  [
    "/script-errors.js",
    `addEventListener("error", ({ message, filename, lineno }) => {
      const Overlay = customElements.get("vite-error-overlay");
      if (Overlay && !document.body.dataset.ready) document.body.append(new Overlay({ message, id: filename + ":" + lineno, stack: "" }));
    });`,
  ],
  // A service worker from a static site at this address would hide every edit. This one replaces it, and keeps nothing.
  [
    "/service-worker.js",
    `const replaces = Boolean(registration.active);
    addEventListener("install", () => skipWaiting());
    addEventListener("activate", async () => {
      if (replaces) for (const client of await clients.matchAll()) client.navigate(client.url);
    });`,
  ],
]);

/** The addresses of what the build writes, and Vite knows nothing of. */
const BUILT = /^\/(api\/|manual\/|coast\/|lights\/|examples\/\w+\.json$)/;

/** The milliseconds for which a file must be still, since an editor may save a file in several steps. */
const SETTLING = 50;

/** @type {import("vite").Connect.NextHandleFunction} */
function serveBuilt(request, response, next) {
  const [path = ""] = (request.url ?? "").split("?");
  const script = FIXED_SCRIPTS.get(path);
  if (script) response.writeHead(200, { "content-type": "text/javascript", "cache-control": "no-cache" }).end(script);
  else if (path === "/api") response.writeHead(302, { location: "/api/" }).end();
  else if (BUILT.test(path)) void sendFile(QUICK.site, path, response);
  else if (path === "/notices.txt") void sendFile(QUICK.dist, path, response);
  else next();
}

/** @param {import("vite").ViteDevServer} server */
function watchLibrary({ watcher, ws, environments }) {
  /** @type {string | undefined} */
  let failure;
  let builds = Promise.resolve();
  const showFailure = () => {
    const message = stripVTControlCharacters(failure ?? "").replace(/^littrow: .*\n/gm, "");
    if (failure) ws.send({ type: "error", err: { message: message || failure, stack: "" } });
  };
  const reload = () => {
    environments.client.moduleGraph.invalidateAll();
    ws.send({ type: "full-reload" });
  };
  const rebuild = async () => {
    failure = await buildLibrary();
    if (failure) showFailure();
    else reload();
  };
  ws.on("connection", showFailure);
  // Vite does not notice that a new stylesheet is one whose import had failed.
  watcher.on("add", (file) => file.endsWith(".css") && reload());
  watcher.add(LIBRARY_SOURCES).on("all", (_, file) => {
    if (isLibrarySource(file)) builds = builds.then(rebuild);
  });
}

/**
 * Starts the server on a port, or the next that is free, and gives its address.
 * @param {number} port
 */
export async function serveQuick(port) {
  const config = viteConfig(QUICK);
  const server = await createServer({
    ...config,
    appType: "mpa",
    clearScreen: false,
    cacheDir: join(QUICK.work, "vite"),
    plugins: [
      config.plugins,
      { name: "script-errors", transformIndexHtml: () => [{ tag: "script", attrs: { src: "/script-errors.js" } }] },
      { name: "built-files", configureServer: ({ middlewares }) => void middlewares.use(serveBuilt) },
    ],
    optimizeDeps: { entries: [...PAGES, ...EXAMPLES], include: ["preact/jsx-dev-runtime"] },
    server: {
      host: "127.0.0.1",
      port,
      fs: { allow: [root, realpathSync(join(root, "node_modules"))] },
      // The page is reloaded once a build is whole, and not as each of its files is written.
      watch: {
        ignored: (file) => file.startsWith(QUICK.work),
        // The watcher would otherwise drop a second save that comes within 50 ms, as a formatter's may.
        awaitWriteFinish: { stabilityThreshold: SETTLING, pollInterval: 10 },
      },
      warmup: { clientFiles: ["plotter/main.ts", "solving/solver.ts"] },
    },
  });
  watchLibrary(server);
  await server.listen();
  return server.resolvedUrls?.local[0];
}
