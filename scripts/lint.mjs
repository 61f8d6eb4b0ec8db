// The format, lint and type checks.
import { layerFaults } from "./lib/layers.mjs";
import { npmPackages } from "./lib/setup.mjs";
import { output, run, say, stop, tool } from "./lib/shell.mjs";

npmPackages();
const { cargoWasm } = await import("./lib/modules.mjs");
for (const [command, component] of /** @type {const} */ ([
  ["fmt", "rustfmt"],
  ["clippy", "clippy"],
])) {
  if (output("cargo", [command, "--version"]) === undefined) run("rustup", ["component", "add", component]);
}
const { pageLayerFaults } = await import("./lib/page-layers.mjs");
const faults = [...layerFaults(), ...pageLayerFaults()];
if (faults.length > 0) stop(`the imports are tangled:\n${faults.join("\n")}`);
const DENY = ["--quiet", "--", "-D", "warnings"];
run("cargo", ["fmt", "--check"]);
run("rustfmt", ["--check", "--edition", "2024", "tests/fuzz/readers.rs", "tests/fuzz/feeds.rs"]);
run("cargo", ["clippy", "--locked", "--all-targets", ...DENY]);
cargoWasm("clippy", DENY);
cargoWasm("clippy", ["--no-default-features", ...DENY]);
run("cargo", ["doc", "--locked", "--no-deps", "--quiet"], { RUSTDOCFLAGS: "-D warnings" });
run("cargo", ["package", "--locked", "--allow-dirty", "--quiet"]);
tool("prettier/bin/prettier.cjs", ["--check", "--log-level", "warn", "."]);
tool("eslint/bin/eslint.js", ["--max-warnings", "0", "."]);
for (const project of ["src/js", "src/cli", "www", "www/offline", "scripts"]) tool("typescript/bin/tsc", ["-p", project]);
say("all checks passed");
