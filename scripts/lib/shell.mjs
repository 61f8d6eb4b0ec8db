// Running other programs, and the places that the build uses.
import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Slow tools are kept here, for every checkout of this user. */
export const cache = process.env.LITTROW_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "littrow");

/** @param {string} message */
export function say(message) {
  console.error(`littrow: ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  say(message);
  process.exit(1);
}

/**
 * Runs a program with its output shown, and tells whether it succeeded. Standard output is left for npm's own use.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function attempt(program, args, env = {}) {
  const shell = process.platform === "win32" && program === "npm";
  return spawnSync(program, args, { cwd: root, stdio: ["inherit", 2, 2], env: { ...process.env, ...env }, shell }).status === 0;
}

/** @type {(...call: Parameters<typeof attempt>) => void} */
export const run = (program, args, env) => {
  if (!attempt(program, args, env)) stop(`this failed: ${program} ${args.join(" ")}`);
};

/**
 * What a program prints, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", timeout: 300_000, maxBuffer: 2 ** 28 });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * Runs a script of one of the npm dependencies.
 * @param {string} path within node_modules
 * @param {string[]} args
 */
export function tool(path, args) {
  run(process.execPath, [join(root, "node_modules", path), ...args]);
}
