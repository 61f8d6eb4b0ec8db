// Compiles the crate once, and cuts each WebAssembly module from that by linking it with only some of its operations.
// The linker then drops all the code and the text that those do not reach.
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compile, wasmTarget } from "./cargo.mjs";
import { fingerprint, write } from "./freshness.mjs";
import { QUICK } from "./profiles.mjs";
import { bindgen, npmPackages, wasmToolchain } from "./setup.mjs";
import { root, run, step } from "./shell.mjs";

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
  sky: "sky_instant sky_direction sky_reduce sky_line sky_observation sky_table",
};

/** As rustc links a library for this target. */
const LINKING = `-z stack-size=1048576 --stack-first --allow-undefined --no-demangle --no-entry --gc-sections -O2 --strip-debug
  --export=__heap_base --export=__data_end`.split(/\s+/);

/**
 * A module as src/js/engine.ts takes it.
 * @typedef {object} Module
 * @property {number} rank
 * @property {string} bindings the body of a function that returns the bindings
 * @property {string} wasm gzipped, in base 64
 */

/** @typedef {Record<keyof typeof MODULES, Module>} Modules */

/** @type {(archive: string, output: string, args: string[]) => Promise<void>} */
async function link(archive, output, args) {
  const [linker = "", ...flavour] = (await wasmToolchain()).linker;
  // There are too many arguments for some systems' command lines.
  write(`${output}.args`, args.join("\n"));
  await run(linker, [...flavour, ...LINKING, "--whole-archive", archive, `@${output}.args`, "-o", output]);
}

/** @type {(archive: string, folder: string) => Promise<string[]>} */
async function symbolsOf(archive, folder) {
  const all = join(folder, "all.wasm");
  await link(archive, all, ["--export-dynamic"]);
  return WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(all))).map(({ name }) => name);
}

/**
 * wasm-bindgen adds a hash to each name, and describes each function by another.
 * @param {string} symbol
 */
const operationOf = (symbol) => symbol.replace(/^__wbindgen_describe_|_[0-9a-f]{16}$/g, "");

/** @type {(symbols: string[], list?: string) => string[]} */
function operationsOf(symbols, list) {
  const wanted =
    list?.split(/\s+/) ??
    symbols.filter((name) => symbols.includes(`__wbindgen_describe_${name}`) && !name.startsWith("sky_")).map(operationOf);
  const lost = wanted.filter((operation) => !symbols.some((name) => operationOf(name) === operation));
  if (lost.length > 0) throw new Error(`the crate has no operation ${lost.join(", ")}`);
  return wanted;
}

/**
 * Links some operations and binds them. It gives the module's path, and a script that defines its bindings as `made`.
 * @type {(archive: string, folder: string, symbols: string[], operations: string[]) => Promise<{ file: string, glue: string }>}
 */
async function bind(archive, folder, symbols, operations) {
  const isGlue = (/** @type {string} */ name) => operationOf(name).startsWith("__") && name !== "__stack_pointer";
  const exported = symbols.filter((name) => isGlue(name) || operations.includes(operationOf(name)));
  const linked = join(folder, "littrow.wasm");
  await link(
    archive,
    linked,
    exported.map((symbol) => `--export=${symbol}`),
  );
  await run(await bindgen(), [linked, folder]);
  const { buildSync } = await import("esbuild");
  const stdin = { contents: 'export * from "./littrow.js";', resolveDir: folder };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "iife", globalName: "made", write: false });
  return { file: join(folder, "littrow_bg.wasm"), glue: outputFiles[0]?.text ?? "" };
}

/** @typedef {(archive: string, folder: string, symbols: string[], lists: string[][]) => Promise<Module[]>} Cutter */

/** @type {Cutter} */
const cutOptimised = (archive, folder, symbols, lists) =>
  Promise.all(
    lists.map(async (operations, rank) => {
      const { file, glue } = await bind(archive, join(folder, String(rank)), symbols, operations);
      await run(process.execPath, [join(root, "scripts/lib/shrink.mjs"), file, `${file}.gz`]);
      return { rank, bindings: `${glue} return made;`, wasm: readFileSync(`${file}.gz`, "base64") };
    }),
  );

/**
 * A quick build links once. Each module still offers only its own operations, so that a missing one shows at once.
 * @type {Cutter}
 */
async function cutQuick(archive, folder, symbols, lists) {
  const { file, glue } = await bind(archive, folder, symbols, lists.flat());
  const wasm = gzipSync(readFileSync(file), { level: 1 }).toString("base64");
  return lists.map((operations, rank) => {
    const offered = ["initSync", ...operations].map((name) => `${name}: made.${name}`);
    return { rank, bindings: `${glue} return { ${offered.join(", ")} };`, wasm };
  });
}

/**
 * Builds the modules unless the Rust is as it was, and gives the path of a JSON file of the {@link Modules}.
 * @param {import("./profiles.mjs").Profile} profile
 */
export async function buildModules(profile) {
  const scripts = ["cargo", "modules", "setup", "shrink"].map((name) => `scripts/lib/${name}.mjs`);
  const sources = fingerprint(["src", "Cargo.toml", "Cargo.lock", "package-lock.json", "scripts/bindgen", ...scripts], /\.rs$/);
  const folder = join(wasmTarget, `modules-${profile.name}`);
  const result = join(folder, `${sources}.json`);
  if (existsSync(result)) return result;
  const compiled = wasmToolchain().then(() => step("compiling the crate", () => compile(profile)));
  const [archive] = await Promise.all([compiled, bindgen(), npmPackages()]);
  await step("linking the WebAssembly modules", async () => {
    rmSync(folder, { recursive: true, force: true });
    const symbols = await symbolsOf(archive, folder);
    const lists = Object.values(MODULES).map((list) => operationsOf(symbols, list));
    const modules = await (profile === QUICK ? cutQuick : cutOptimised)(archive, folder, symbols, lists);
    write(`${result}.part`, JSON.stringify(Object.fromEntries(Object.keys(MODULES).map((name, rank) => [name, modules[rank]]))));
    renameSync(`${result}.part`, result);
  });
  return result;
}
