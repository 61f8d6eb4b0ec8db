// Runs Cargo for WebAssembly. It imports nothing from npm, so the crate can compile while that is installed.
import { homedir } from "node:os";
import { join } from "node:path";
import { OPTIMISED } from "./profiles.mjs";
import { TARGET, optimisingToolchain, wasmToolchain } from "./setup.mjs";
import { cargoTarget, run } from "./shell.mjs";

export const wasmTarget = join(cargoTarget, "wasm");

/**
 * @param {string} command
 * @param {string[]} args
 */
export async function cargoWasm(command, args, toolchain = wasmToolchain) {
  const { cargo, env, flags: own } = await toolchain();
  // No path of the building machine goes into the module.
  const flags = [
    ...own,
    "-Ctarget-feature=+simd128",
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}/registry/src=crates`,
  ];
  await run(cargo, [command, "--lib", "--locked", "--quiet", "--target", TARGET, "--target-dir", wasmTarget, ...args], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
  });
}

/**
 * Compiles the crate, and gives the path of its static library.
 * @param {import("./profiles.mjs").Profile} profile
 */
export async function compile({ name }) {
  await cargoWasm(
    "rustc",
    ["--crate-type", "staticlib", "--profile", name],
    name === OPTIMISED.name ? optimisingToolchain : wasmToolchain,
  );
  return join(wasmTarget, TARGET, name, "liblittrow.a");
}
