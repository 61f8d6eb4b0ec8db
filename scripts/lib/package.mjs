// Builds the npm package into dist/.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { packedLand } from "./coast.mjs";
import { TARGET, wasmBindgen, wasmToolchain } from "./setup.mjs";
import { root, run, say, tool } from "./shell.mjs";

const work = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");

/**
 * Runs cargo for WebAssembly.
 * @param {string} command
 * @param {string[]} args
 */
export function cargoWasm(command, args) {
  const { cargo, env, flags: own } = wasmToolchain();
  // No path of the building machine goes into the module.
  const flags = [
    ...own,
    "-Ctarget-feature=+simd128",
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}/registry/src=crates`,
  ];
  run(cargo, [command, "--lib", "--locked", "--target", TARGET, "--target-dir", work, ...args], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
  });
}

/**
 * The source of an object that holds one module with its bindings.
 * @param {"core" | "full"} name
 */
async function binary(name) {
  say(`compiling the ${name} module`);
  // Each has a profile of its own, so that building one does not discard the other.
  cargoWasm("rustc", [
    "--crate-type",
    "cdylib",
    "--profile",
    `wasm-${name}`,
    ...(name === "core" ? ["--no-default-features"] : []),
  ]);
  const compiled = join(work, TARGET, `wasm-${name}`, "littrow.wasm");
  const [folder, hash] = [
    join(work, name),
    createHash("sha256").update(readFileSync(compiled)).update(binary.toString()).digest("hex"),
  ];
  const result = join(folder, `${hash}.js`);
  if (!existsSync(result)) {
    rmSync(folder, { recursive: true, force: true });
    run(wasmBindgen(), [
      compiled,
      "--target",
      "web",
      "--no-typescript",
      "--omit-default-module-path",
      "--remove-producers-section",
      "--out-dir",
      folder,
    ]);
    const optimised = join(folder, "littrow.wasm");
    tool("binaryen/bin/wasm-opt", [
      join(folder, "littrow_bg.wasm"),
      "-Oz",
      "--strip-debug",
      "--strip-target-features",
      "-o",
      optimised,
    ]);
    const stdin = { contents: 'export * from "./littrow.js";', resolveDir: folder };
    const glue = buildSync({ stdin, bundle: true, minify: true, format: "iife", globalName: "made", write: false }).outputFiles[0]
      ?.text;
    const wasm = Buffer.from(await gzipAsync(readFileSync(optimised), { numiterations: 10 })).toString("base64");
    writeFileSync(result, `{ full: ${name === "full"}, bindings() { ${glue} return made; }, wasm: "${wasm}" }`);
  }
  return readFileSync(result, "utf8");
}

export async function buildPackage() {
  const modules = {
    core: ["binary", await binary("core")],
    full: ["binary", await binary("full")],
    coast: ["coast", `"${packedLand("50m", 50).toString("base64")}"`],
  };
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const [format, module] of /** @type {const} */ ([
    ["esm", "es2022"],
    ["cjs", "commonjs"],
  ])) {
    tool("typescript/bin/tsc", ["-p", "src/js", "--module", module, "--noEmit", "false", "--outDir", join(dist, format)]);
    mkdirSync(join(dist, format, "modules"));
    for (const [file, [name, value]] of Object.entries(modules)) {
      writeFileSync(
        join(dist, format, "modules", `${file}.js`),
        `${format === "esm" ? `export const ${name}` : `exports.${name}`} = ${value};\n`,
      );
      cpSync(join(root, "src/js/modules", `${file}.d.ts`), join(dist, format, "modules", `${file}.d.ts`));
    }
  }
  writeFileSync(join(dist, "cjs", "package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  writeFileSync(join(dist, "coast-10m.bin"), packedLand("10m", 500));
}
