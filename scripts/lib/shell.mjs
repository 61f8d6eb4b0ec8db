// Running other programs, and the places that the build uses.
import { spawn, spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Slow tools are kept here, for every checkout of this user. */
export const cache = process.env.LITTROW_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "littrow");

export const cargoTarget = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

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
 * Says when some work starts and when it ends, since several steps may be running at once.
 * @template Result
 * @param {string} name
 * @param {() => Result} work
 * @param {{ isSilent?: boolean }} [options] work that prints nothing itself is mentioned again every half minute
 * @returns {Promise<Awaited<Result>>}
 */
export async function step(name, work, { isSilent = true } = {}) {
  say(`${name}…`);
  const start = performance.now();
  const seconds = (/** @type {number} */ digits) => ((performance.now() - start) / 1000).toFixed(digits);
  const reminder = isSilent ? setInterval(() => say(`${name}: still at work after ${seconds(0)} s`), 30_000) : undefined;
  const result = await work();
  clearInterval(reminder);
  say(`${name}: done in ${seconds(1)} s`);
  return result;
}

/** @type {Set<import("node:child_process").ChildProcess>} */
const running = new Set();
process.on("exit", () => running.forEach((child) => child.kill()));

/**
 * Runs a program with its output shown, and tells whether it succeeded. Standard output is left for npm's own use.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<boolean>}
 */
export function attempt(program, args, env = {}) {
  const shell = process.platform === "win32" && program === "npm";
  const child = spawn(program, args, { cwd: root, stdio: ["inherit", 2, 2], env: { ...process.env, ...env }, shell });
  running.add(child);
  return new Promise((done) => {
    child.on("error", () => done(false)).on("close", (status) => done(status === 0));
  }).finally(() => running.delete(child));
}

/** @type {(...call: Parameters<typeof attempt>) => Promise<void>} */
export const run = async (program, args, env) => {
  if (!(await attempt(program, args, env))) stop(`this failed: ${program} ${args.join(" ")}`);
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
  return run(process.execPath, [join(root, "node_modules", path), ...args]);
}

/**
 * Makes a function that does its work once, however many callers wait for it.
 * @template Result
 * @param {() => Promise<Result>} work
 * @returns {() => Promise<Result>}
 */
export function once(work) {
  /** @type {Promise<Result> | undefined} */
  let result;
  return () => (result ??= work());
}
