// Builds, then prints the tables of docs/performance.md: all, or those that are named.
import { build } from "./lib/build.mjs";
import { OPTIMISED } from "./lib/profiles.mjs";

const ALL = ["speed", "fixes", "locating", "regions", "passages", "frames", "page", "size"];
const OF_THE_SITE = ["frames", "page", "size"];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;
await build(OPTIMISED, { withSite: chosen.some((name) => OF_THE_SITE.includes(name)) });
for (const name of chosen) {
  await import(`../benches/${name}.mjs`);
  console.log();
}
