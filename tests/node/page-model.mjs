// The page's model, bundled so that Node can run it against the built package.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";
import { init } from "littrow";

// The sextant's lazily loaded module starts one that the package does not export, and is tested in the browser.
const files = readdirSync("www/model", { recursive: true }).filter((file) => file.endsWith(".ts") && !file.endsWith("module.ts"));
const outfile = `tests/output/model-${process.pid}.mjs`;
mkdirSync("tests/output", { recursive: true });
buildSync({
  stdin: { contents: files.map((file) => `export * from "./${file}";`).join("\n"), resolveDir: "www/model" },
  alias: { "littrow/engine": "#engine" },
  external: ["littrow", "littrow/*", "#engine"],
  tsconfigRaw: {},
  bundle: true,
  format: "esm",
  outfile,
});
await init();

export const model = await import(`../../${outfile}`);
rmSync(outfile);
