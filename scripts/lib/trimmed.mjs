// The full module less what the plotter's first view does not call. The page fetches the whole one when it needs it.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { root } from "./shell.mjs";

const KEPT = `fix locate residual figure shortcuts true_bearing magnetic_variation geodesic travel
  parse_position format_position recommend_diagram load_projection check_position check_point is_far
  load_coast add_coast_cell clear_coast_cells paint chart_svg`.split(/\s+/);

/** Writes that module as a script, and gives its path. */
export async function trimmedModule() {
  const source = readFileSync(join(root, "dist/esm/modules/full.js"), "utf8");
  const folder = join(root, "node_modules/.cache/littrow");
  const result = join(folder, `${createHash("sha256").update(source).update(KEPT.join()).digest("hex").slice(0, 16)}.js`);
  if (existsSync(result)) return result;

  const { default: binaryen } = await import("binaryen");
  const packed = /wasm: "([^"]+)" \};$/m.exec(source)?.[1] ?? "";
  const module = binaryen.readBinary(gunzipSync(Buffer.from(packed, "base64")));
  const { MutableGlobals, NontrappingFPToInt, SIMD128, BulkMemory, BulkMemoryOpt, SignExt, ReferenceTypes, Multivalue } =
    binaryen.Features;
  module.setFeatures(
    MutableGlobals | NontrappingFPToInt | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | ReferenceTypes | Multivalue,
  );
  const operations = readFileSync(join(root, "src/js/generated/operations.ts"), "utf8").matchAll(/^ {2}(\w+)\(/gm);
  for (const [, name = ""] of operations) if (!KEPT.includes(name)) module.removeExport(name);
  module.runPasses(["remove-unused-module-elements"]);
  const wasm = Buffer.from(await gzipAsync(module.emitBinary(), { numiterations: 10 })).toString("base64");
  mkdirSync(folder, { recursive: true });
  writeFileSync(result, source.replace("full: true", "full: false").replace(packed, wasm));
  return result;
}
