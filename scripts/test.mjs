// Every test: Rust, then the built package in Node, the site in Chromium, and the package as others install it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "./lib/setup.mjs";
import { root, run, say } from "./lib/shell.mjs";

const SUITES = ["rust", "node", "page", "packaging"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;

await import("./build.mjs");
chromium();
for (const suite of chosen) {
  say(`testing: ${suite}`);
  if (suite === "rust") {
    run("cargo", ["test", "--locked", "--quiet"]);
  } else {
    const files = readdirSync(join(root, "tests", suite)).filter((file) => file.endsWith(".test.mjs"));
    run(process.execPath, [
      "--test",
      "--test-concurrency=1",
      "--test-reporter=spec",
      ...files.map((file) => join("tests", suite, file)),
    ]);
  }
}
say("all tests passed");
