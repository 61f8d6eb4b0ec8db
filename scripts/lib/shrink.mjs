// Optimises a module for size and gzips it. It is a program of its own, so that several modules are done at once.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipAsync } from "@gfx/zopfli";
import { tool } from "./shell.mjs";

const [from = "", to = ""] = process.argv.slice(2);
await tool("binaryen/bin/wasm-opt", [from, "-Oz", "--strip-debug", "--strip-target-features", "-o", to]);
writeFileSync(to, await gzipAsync(readFileSync(to), { numiterations: 5 }));
