// The format, lint and type checks.
import { cargoWasm } from "./lib/cargo.mjs";
import { layerFaults } from "./lib/layers.mjs";
import { npmPackages } from "./lib/setup.mjs";
import { output, run, say, stop, tool } from "./lib/shell.mjs";

await npmPackages();
for (const [command, component] of /** @type {const} */ ([
  ["fmt", "rustfmt"],
  ["clippy", "clippy"],
])) {
  if (output("cargo", [command, "--version"]) === undefined) await run("rustup", ["component", "add", component]);
}
const { pageLayerFaults } = await import("./lib/page-layers.mjs");
const faults = [...layerFaults(), ...pageLayerFaults()];
if (faults.length > 0) stop(`the imports are tangled:\n${faults.join("\n")}`);
const DENY = ["--", "-D", "warnings"];
await run("cargo", ["fmt", "--all", "--check"]);
await run("rustfmt", ["--check", "--edition", "2024", "tests/fuzz/readers.rs", "tests/fuzz/feeds.rs"]);
await run("cargo", ["clippy", "--locked", "--quiet", "--workspace", "--all-targets", ...DENY]);
await cargoWasm("clippy", DENY);
await cargoWasm("clippy", ["--no-default-features", ...DENY]);
await run("cargo", ["doc", "--locked", "--no-deps", "--quiet"], { RUSTDOCFLAGS: "-D warnings" });
await run("cargo", ["package", "--locked", "--allow-dirty", "--quiet"]);
await tool("prettier/bin/prettier.cjs", ["--check", "--log-level", "warn", "."]);
await tool("eslint/bin/eslint.js", ["--max-warnings", "0", "."]);
for (const project of ["src/js", "src/cli", "www", "www/offline", "scripts"]) await tool("typescript/bin/tsc", ["-p", project]);
say("all checks passed");
