// Builds the package into dist/ and, unless given --package, the site into site/.
import { join } from "node:path";
import { build } from "./lib/build.mjs";
import { root } from "./lib/shell.mjs";

const withSite = !process.argv.includes("--package");
await build({ withSite });
if (withSite) (await import("./lib/cells.mjs")).copyCells(join(root, "site/coast"));
