// Compiles the crate once, and cuts each WebAssembly module from that by linking it with only some of its operations.
// The linker then drops all the code and the text that those do not reach.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { TARGET, wasmBindgen, wasmToolchain } from "./setup.mjs";
import { root, run, say } from "./shell.mjs";

const BASIS = "buffer convert forward_one load_projection check_position check_point is_far fix figure residual";
const CORE = `${BASIS} locus band error_ellipse factors domain proj_string`;

/** The operations of each module, from the least. A module that is loaded takes the place of any before it. */
const MODULES = {
  core: CORE,
  locate: `${CORE} locate locate_groups calibrate`,
  // What the plotter's first view calls. The page fetches the full module when it needs more.
  page: `${BASIS} locate shortcuts true_bearing magnetic_variation geodesic travel parse_position format_position
    defaults recommend_diagram load_coast add_coast_cell clear_coast_cells paint chart_svg`,
  // Every operation but those of the sky.
  full: undefined,
  // It runs apart, beside any of those.
  sky: "sky_instant sky_direction sky_reduce sky_line sky_table",
};

/** As rustc links a library for this target. */
const LINKING = `-z stack-size=1048576 --stack-first --allow-undefined --no-demangle --no-entry --gc-sections -O2 --strip-debug
  --export=__heap_base --export=__data_end`.split(/\s+/);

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

const archive = join(work, TARGET, "wasm", "liblittrow.a");

/** @type {(output: string, args: string[]) => void} */
function link(output, args) {
  const [linker = "", ...flavour] = wasmToolchain().linker;
  // There are too many arguments for some systems' command lines.
  writeFileSync(`${output}.args`, args.join("\n"));
  run(linker, [...flavour, ...LINKING, "--whole-archive", archive, `@${output}.args`, "-o", output]);
}

/**
 * The symbols to export for some operations. wasm-bindgen adds a hash to each name, and describes each function by another.
 * @type {(folder: string, operations?: string) => string[]}
 */
function symbols(folder, operations) {
  const all = join(folder, "all.wasm");
  link(all, ["--export-dynamic"]);
  const names = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(all))).map(({ name }) => name);
  const operationOf = (/** @type {string} */ name) => name.replace(/^__wbindgen_describe_|_[0-9a-f]{16}$/g, "");
  const wanted =
    operations?.split(/\s+/) ??
    names.filter((name) => names.includes(`__wbindgen_describe_${name}`) && !name.startsWith("sky_")).map(operationOf);
  const lost = wanted.filter((operation) => !names.some((name) => operationOf(name) === operation));
  if (lost.length > 0) throw new Error(`the crate has no operation ${lost.join(", ")}`);
  const isGlue = (/** @type {string} */ name) => operationOf(name).startsWith("__") && name !== "__stack_pointer";
  return names.filter((name) => isGlue(name) || wanted.includes(operationOf(name)));
}

export function compile() {
  say("compiling the module");
  cargoWasm("rustc", ["--crate-type", "staticlib", "--profile", "wasm"]);
}

/**
 * The source of an object that holds one module with its bindings, once the crate is compiled.
 * @param {keyof typeof MODULES} name
 */
export async function binary(name) {
  const hash = createHash("sha256")
    .update(readFileSync(archive))
    .update(readFileSync(new URL(import.meta.url)))
    .update(process.env.LITTROW_QUICK ?? "");
  const folder = join(work, name);
  const result = join(folder, `${hash.digest("hex")}.js`);
  if (!existsSync(result)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const [linked, packed] = [join(folder, "littrow.wasm"), join(folder, "littrow.wasm.gz")];
    link(
      linked,
      symbols(folder, MODULES[name]).map((symbol) => `--export=${symbol}`),
    );
    const plain = ["--target", "web", "--no-typescript", "--omit-default-module-path", "--remove-producers-section"];
    run(wasmBindgen(), [linked, ...plain, "--out-dir", folder]);
    await promisify(execFile)(process.execPath, [join(root, "scripts/lib/shrink.mjs"), join(folder, "littrow_bg.wasm"), packed]);
    const stdin = { contents: 'export * from "./littrow.js";', resolveDir: folder };
    const glue = buildSync({ stdin, bundle: true, minify: true, format: "iife", globalName: "made", write: false }).outputFiles[0]
      ?.text;
    const [rank, wasm] = [Object.keys(MODULES).indexOf(name), readFileSync(packed, "base64")];
    writeFileSync(result, `{ rank: ${rank}, bindings() { ${glue} return made; }, wasm: "${wasm}" }`);
  }
  return readFileSync(result, "utf8");
}

/** Writes the plotter's first module as two scripts, so that its workers can do without the bytes, and gives their folder. */
export async function pageModule() {
  const [folder, [bindings, wasm]] = [join(work, "first"), (await binary("page")).split(/, wasm: (?="[^"]*" }$)/)];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "bindings.js"), `export const bindings = ${bindings} };\n`);
  writeFileSync(join(folder, "bytes.js"), `export const wasm = ${wasm?.slice(0, -2)};\n`);
  return folder;
}
