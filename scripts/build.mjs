// Builds the package into dist/ and, unless given --package, the site into site/.
import { npmPackages } from "./lib/setup.mjs";

npmPackages();
const withPage = !process.argv.includes("--package");
await (await import("./lib/package.mjs")).buildPackage({ withPage });
if (withPage) await (await import("./lib/site.mjs")).buildSite();
