// Builds the quick package in another process, so that a failure cannot stop `npm start`.
import { spawn } from "node:child_process";
import { join, sep } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fingerprint } from "./freshness.mjs";
import { root, say } from "./shell.mjs";

export const LIBRARY_SOURCES = ["src", "Cargo.toml", "Cargo.lock"].map((path) => join(root, path));

/** @param {string} file */
export const isLibrarySource = (file) =>
  /\.(rs|ts|toml|lock)$/.test(file) && LIBRARY_SOURCES.some((source) => file === source || file.startsWith(source + sep));

/**
 * Gives what the build printed, if it failed.
 * @returns {Promise<string | undefined>}
 */
export async function buildLibrary() {
  const child = spawn(process.execPath, [join(root, "scripts/build.mjs"), "--quick", "--package"], {
    stdio: ["inherit", "inherit", "pipe"],
  });
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    printed += text;
    process.stderr.write(text);
  });
  if ((await new Promise((done) => child.on("close", done))) === 0) return undefined;
  say("the library did not build; it will be built again when a file of src/ is saved");
  return printed;
}

/** The page cannot be served before one build has succeeded. Vite's watcher may not be installed yet, so this polls. */
export async function buildUntilItSucceeds() {
  for (let tried = ""; ; await pause(500)) {
    const sources = fingerprint(LIBRARY_SOURCES, /\.(rs|ts)$/);
    if (sources !== tried && (await buildLibrary()) === undefined) return;
    tried = sources;
  }
}
