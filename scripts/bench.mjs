// Builds, then prints the tables of docs/performance.md.
await import("./build.mjs");
for (const name of ["speed", "fixes", "locating", "regions", "frames", "size"]) {
  await import(`../benches/${name}.mjs`);
  console.log();
}

export {};
