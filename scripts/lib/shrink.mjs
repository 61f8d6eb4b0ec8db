// Optimises a module for size and gzips it. It is a program of its own, so that several modules are done at once.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipAsync } from "@gfx/zopfli";
import { tool } from "./shell.mjs";

const [from = "", to = ""] = process.argv.slice(2);
// Inlining long functions and merging similar ones both make the module compress worse. The lowest kilobyte of memory is
// the far end of the stack, and holds no data.
const passes = ["--low-memory-unused", "-Oz", "--one-caller-inline-max-function-size=30", "--skip-pass=merge-similar-functions"];
await tool("binaryen/bin/wasm-opt", [from, ...passes, "--strip-debug", "--strip-target-features", "--strip-producers", "-o", to]);
writeFileSync(to, await gzipAsync(readFileSync(to), { numiterations: 5 }));
