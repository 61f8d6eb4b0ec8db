// Finds, or installs, what the build and the tests need. It imports nothing from npm, since it installs that too.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { attempt, cache, output, root, run, say, stop } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";

/** @param {string} what */
function installing(what) {
  say(`installing ${what}. The first run takes some minutes; later ones take seconds.`);
}

export function npmPackages() {
  const stamp = join(root, "node_modules", ".littrow-lock");
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  // As a hook of npm's own install, the build finds the packages already there.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules", "binaryen"))) return;
  installing("the npm dependencies");
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--no-dry-run"]);
  writeFileSync(stamp, wanted);
}

/**
 * Installs Debian packages where that is possible, and tells whether it did.
 * @param {string[]} packages
 */
export function apt(packages) {
  if (output("apt-get", ["--version"]) === undefined) return false;
  installing(`${packages.join(", ")} with apt-get`);
  const asRoot = process.getuid?.() === 0 ? ["env"] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"]), "env"];
  /** @param {string[]} args */
  const get = (args) =>
    attempt(asRoot[0] ?? "env", [...asRoot.slice(1), "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args]);
  get(["update"]);
  return get(["install", "-y", "--no-install-recommends", ...packages]);
}

const DEBIAN = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];

/** @typedef {{ cargo: string, env: NodeJS.ProcessEnv, flags: string[], linker: string[] }} Toolchain */

/** @returns {Toolchain | undefined} */
function withTarget() {
  const library = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  const lld = join(
    output("rustc", ["--print", "target-libdir"]) ?? "",
    "../bin",
    process.platform === "win32" ? "rust-lld.exe" : "rust-lld",
  );
  // A distribution's Rust uses the system's linker.
  const linker = existsSync(lld) ? [lld, "-flavor", "wasm"] : ["wasm-ld"];
  return library && existsSync(library) ? { cargo: "cargo", env: {}, flags: [], linker } : undefined;
}

/**
 * Debian's Rust comes with the source of its standard library, from which it builds the target itself. That also lets
 * the text of panics be left out.
 * @returns {Toolchain | undefined}
 */
function fromDebian() {
  const files = output("dpkg", ["-L", ...DEBIAN])?.split("\n") ?? [];
  const [cargo, rustc] = ["cargo", "rustc"].map((name) => files.find((file) => file.endsWith(`/bin/${name}`)));
  if (!cargo || !rustc) return undefined;
  const linker = { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22" };
  const path = { RUSTC: rustc, PATH: `${dirname(cargo)}${delimiter}${process.env.PATH}` };
  return {
    cargo,
    env: { ...linker, ...path, RUSTC_BOOTSTRAP: "1", CARGO_UNSTABLE_BUILD_STD: "std,panic_abort" },
    flags: ["-Zunstable-options", "-Cpanic=immediate-abort"],
    linker: ["wasm-ld-22"],
  };
}

/** A Rust that builds for WebAssembly. */
export function wasmToolchain() {
  let found = withTarget() ?? fromDebian();
  if (!found && output("rustup", ["--version"]) !== undefined) {
    installing(`Rust's ${TARGET} target`);
    if (output("rustup", ["target", "add", TARGET]) !== undefined) found = withTarget();
  }
  if (!found && apt(DEBIAN)) found = fromDebian();
  return (
    found ??
    stop(
      `no Rust here builds for WebAssembly. Install rustup with Rust 1.90 or later and run\n  rustup target add ${TARGET}\nor on Debian 12 run\n  apt-get install ${DEBIAN.join(" ")}`,
    )
  );
}

/** The wasm-bindgen program of the version in Cargo.lock. */
export function wasmBindgen() {
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(readFileSync(join(root, "Cargo.lock"), "utf8"))?.[1] ?? "";
  const home = join(cache, `wasm-bindgen-${version}`);
  const program = join(home, "bin", "wasm-bindgen");
  const found = [program, "wasm-bindgen"].find((name) => output(name, ["--version"]) === `wasm-bindgen ${version}`);
  if (found) return found;
  installing(`wasm-bindgen ${version} into ${home}`);
  // Unoptimised, it compiles in a third of the time and still runs in a second.
  run("cargo", [
    "install",
    "wasm-bindgen-cli",
    "--version",
    version,
    "--root",
    home,
    "--bin",
    "wasm-bindgen",
    "--debug",
    "--quiet",
  ]);
  return program;
}

/** The path of a Chromium. */
export function chromium() {
  const names = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const usual = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  ];
  const find = () => process.env.CHROMIUM ?? [...onPath, ...usual].find((path) => existsSync(path));
  return (
    find() ??
    (apt(["chromium"]) ? find() : undefined) ??
    stop("the tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.")
  );
}
