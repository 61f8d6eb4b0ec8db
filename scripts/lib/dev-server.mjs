// Serves www/ through Vite, which shows each edit at once, and rebuilds the quick package when src/ changes.
import { spawn } from "node:child_process";
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { createServer } from "vite";
import { EXAMPLES, PAGES, viteConfig } from "./pages.mjs";
import { QUICK } from "./profiles.mjs";
import { sendFile } from "./serve.mjs";
import { root, say } from "./shell.mjs";

/** The scripts that the static site has at fixed addresses. */
const FIXED_SCRIPTS = new Map([
  ["/solver.js", 'import "/solving/solver.ts";'],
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
const BUILT = /^\/(api\/|coast\/|lights\/|examples\/\w+\.json$)/;

const LIBRARY_SOURCES = ["src", "Cargo.toml", "Cargo.lock"].map((path) => join(root, path));

/** The milliseconds of quiet before a rebuild, since an editor may save a file in several steps. */
const SETTLING = 50;

/** @type {import("vite").Connect.NextHandleFunction} */
function serveBuilt(request, response, next) {
  const [path = ""] = (request.url ?? "").split("?");
  const script = FIXED_SCRIPTS.get(path);
  if (script) response.writeHead(200, { "content-type": "text/javascript", "cache-control": "no-cache" }).end(script);
  else if (BUILT.test(path)) void sendFile(QUICK.site, path, response);
  else if (path === "/notices.txt") void sendFile(QUICK.dist, path, response);
  else next();
}

/**
 * Builds in another process, so that a failure cannot stop the server. It gives what a failed build printed.
 * @returns {Promise<string | undefined>}
 */
function buildLibrary() {
  const child = spawn(process.execPath, [join(root, "scripts/build.mjs"), "--quick", "--package"], {
    stdio: ["inherit", "inherit", "pipe"],
  });
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    printed += text;
    process.stderr.write(text);
  });
  return new Promise((done) => child.on("close", (status) => done(status === 0 ? undefined : printed)));
}

/** @param {import("vite").ViteDevServer} server */
function watchLibrary({ watcher, ws, environments }) {
  /** @type {string | undefined} */
  let failure;
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  let builds = Promise.resolve();
  const showFailure = () => {
    const message = stripVTControlCharacters(failure ?? "").replace(/^littrow: .*\n/gm, "");
    if (failure) ws.send({ type: "error", err: { message: message || failure, stack: "" } });
  };
  const rebuild = async () => {
    failure = await buildLibrary();
    say(failure ? "the library did not build; correct it and save again" : "the page is up to date");
    if (failure) return showFailure();
    environments.client.moduleGraph.invalidateAll();
    ws.send({ type: "full-reload" });
  };
  ws.on("connection", showFailure);
  watcher.add(LIBRARY_SOURCES).on("all", (_, file) => {
    const isSource = LIBRARY_SOURCES.some((source) => file === source || file.startsWith(source + sep));
    if (!isSource || !/\.(rs|ts|toml|lock)$/.test(file)) return;
    clearTimeout(timer);
    timer = setTimeout(() => (builds = builds.then(rebuild)), SETTLING);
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
    plugins: [config.plugins, { name: "built-files", configureServer: ({ middlewares }) => void middlewares.use(serveBuilt) }],
    optimizeDeps: { entries: [...PAGES, ...EXAMPLES], include: ["preact/jsx-dev-runtime"] },
    server: {
      host: "127.0.0.1",
      port,
      fs: { allow: [root, realpathSync(join(root, "node_modules"))] },
      // The page is reloaded once a build is whole, and not as each of its files is written.
      watch: { ignored: (file) => file.startsWith(QUICK.work) },
      warmup: { clientFiles: ["plotter/main.ts", "solving/solver.ts"] },
    },
  });
  watchLibrary(server);
  await server.listen();
  return server.resolvedUrls?.local[0];
}
