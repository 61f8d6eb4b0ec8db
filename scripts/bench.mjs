// Builds, then prints the tables of docs/performance.md: all, or those that are named.
const ALL = ["speed", "fixes", "locating", "regions", "frames", "page", "size"];

await import("./build.mjs");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) {
  await import(`../benches/${name}.mjs`);
  console.log();
}

export {};
