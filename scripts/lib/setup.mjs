// Finds, or installs, what the build and the tests need. It imports nothing from npm, since it installs that too.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fingerprint } from "./freshness.mjs";
import { attempt, cache, cargoTarget, once, output, root, run, say, step, stop } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";

export const npmPackages = once(async () => {
  const stamp = join(root, "node_modules", ".littrow-lock");
  const wanted = fingerprint(["package-lock.json"]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  // As a hook of npm's own install, the build finds the packages already there.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules", "binaryen"))) return;
  const flags = ["--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--no-dry-run", "--loglevel=error"];
  await step("installing the npm dependencies", () => run("npm", ["ci", ...flags]));
  writeFileSync(stamp, wanted);
});

/**
 * Installs Debian packages where that is possible, and tells whether it did.
 * @param {string[]} packages
 */
export async function apt(packages) {
  if (output("apt-get", ["--version"]) === undefined) return false;
  const [program = "", ...asRoot] = process.getuid?.() === 0 ? ["env"] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"]), "env"];
  // The list of each package that is unpacked would bury the build's own steps. Errors still show.
  const quietly = ["sh", "-c", 'exec "$@" >/dev/null', "sh"];
  /** @param {string[]} args */
  const get = (args) => attempt(program, [...asRoot, "DEBIAN_FRONTEND=noninteractive", ...quietly, "apt-get", "-qq", ...args]);
  return step(`installing ${packages.join(", ")} with apt-get`, async () => {
    await get(["update"]);
    return get(["install", "-y", "--no-install-recommends", ...packages]);
  });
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

/** Builds the standard library from its source, optimised for size and without the text of panics. */
const FROM_SOURCE = {
  env: {
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_UNSTABLE_BUILD_STD_FEATURES: "optimize_for_size",
  },
  flags: ["-Zunstable-options", "-Cpanic=immediate-abort"],
};

/**
 * Debian's Rust comes with the source of its standard library, from which it builds the target itself.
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
    env: { ...linker, ...path, ...FROM_SOURCE.env },
    flags: FROM_SOURCE.flags,
    linker: ["wasm-ld-22"],
  };
}

/** A Rust that builds for WebAssembly. */
export const wasmToolchain = once(async () => {
  let found = withTarget() ?? fromDebian();
  if (!found && output("rustup", ["--version"]) !== undefined) {
    await step(`asking rustup for the ${TARGET} target`, () => attempt("rustup", ["--quiet", "target", "add", TARGET]));
    found = withTarget();
  }
  if (!found && (await apt(DEBIAN))) found = fromDebian();
  return (
    found ??
    stop(
      `no Rust here builds for WebAssembly. Install rustup with Rust 1.90 or later and run\n  rustup target add ${TARGET}\nor on Debian 12 run\n  apt-get install ${DEBIAN.join(" ")}`,
    )
  );
});

/** The same for the optimised build, which is smaller if the standard library can be built from its source. */
export const optimisingToolchain = once(async () => {
  const usual = await wasmToolchain();
  const source = join(output("rustc", ["--print", "sysroot"]) ?? "", "lib/rustlib/src/rust/library/Cargo.lock");
  // Rust 1.92 was the first to have that kind of panic.
  const minor = Number(/^rustc 1\.(\d+)/.exec(output("rustc", ["--version"]) ?? "")?.[1]);
  if (usual.flags.length > 0) return usual;
  if (minor >= 92 && !existsSync(source) && output("rustup", ["--version"]) !== undefined)
    await step("asking rustup for the source of the standard library", () =>
      attempt("rustup", ["--quiet", "component", "add", "rust-src"]),
    );
  if (minor >= 92 && existsSync(source)) return { ...usual, ...FROM_SOURCE };
  say("the standard library cannot be built from its source, so the modules will be up to 8% larger");
  return usual;
});

/** The program of scripts/bindgen/, built for the version of wasm-bindgen in Cargo.lock. */
export const bindgen = once(async () => {
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(readFileSync(join(root, "Cargo.lock"), "utf8"))?.[1];
  const home = join(cache, `bindgen-${version}-${fingerprint(["scripts/bindgen"])}`);
  const program = join(home, "bin", process.platform === "win32" ? "littrow-bindgen.exe" : "littrow-bindgen");
  if (existsSync(program)) return program;
  const places = ["--path", "scripts/bindgen", "--root", home, "--target-dir", join(cargoTarget, "bindgen")];
  await step(`compiling wasm-bindgen ${version}`, () =>
    run("cargo", ["install", "--locked", "--quiet", "--profile", "tool", ...places]),
  );
  return program;
});

/**
 * The first of some programs that is on the path.
 * @param {string[]} names
 */
function onPath(names) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** The paths of WebKitGTK's driver and of xvfb-run, or nothing where they cannot be had. */
export async function webKit() {
  const find = () => {
    const driver = onPath(["WebKitWebDriver"]);
    const display = onPath(["xvfb-run"]);
    return driver && display ? { driver, display } : undefined;
  };
  if (find() || output("dpkg", ["--version"]) === undefined) return find();
  if (/^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"))) await apt(["webkit2gtk-driver", "xvfb", "xauth"]);
  return find();
}

/** The path of a Chromium. */
export async function chromium() {
  const usual = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  ];
  const find = () =>
    process.env.CHROMIUM ??
    onPath(["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"]) ??
    usual.find((path) => existsSync(path));
  return (
    find() ??
    ((await apt(["chromium"])) ? find() : undefined) ??
    stop("the tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.")
  );
}
