// Builds the package into dist/ and, unless given --package, the site into site/. With --quick both go to target/quick/.
import { parseArgs } from "node:util";
import { build } from "./lib/build.mjs";
import { OPTIMISED, QUICK } from "./lib/profiles.mjs";

const { values } = parseArgs({ options: { package: { type: "boolean" }, quick: { type: "boolean" } } });
await build(values.quick ? QUICK : OPTIMISED, { withSite: !values.package });
