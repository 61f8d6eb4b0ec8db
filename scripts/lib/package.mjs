// Builds the npm package into dist/.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packedLand } from "./coast.mjs";
import { writeBuiltIn } from "./built-in.mjs";
import { binary, compile } from "./modules.mjs";
import { root, tool } from "./shell.mjs";

/** @param {{ withPage: boolean }} also whether the site's own module will be wanted, and so may be cut meanwhile */
export async function buildPackage({ withPage }) {
  compile();
  const [full, locate, core, sky] = await Promise.all([
    binary("full"),
    binary("locate"),
    binary("core"),
    binary("sky"),
    withPage && binary("page"),
  ]);
  const modules = {
    core: ["binary", core],
    locate: ["binary", locate],
    full: ["binary", full],
    sky: ["binary", sky],
    coast: ["coast", `"${packedLand("50m", 40).toString("base64")}"`],
  };
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const [format, module] of /** @type {const} */ ([
    ["esm", "es2022"],
    ["cjs", "commonjs"],
  ])) {
    tool("typescript/bin/tsc", ["-p", "src/js", "--module", module, "--noEmit", "false", "--outDir", join(dist, format)]);
    mkdirSync(join(dist, format, "modules"));
    writeBuiltIn(dist, format);
    for (const [file, [name, value]] of Object.entries(modules)) {
      writeFileSync(
        join(dist, format, "modules", `${file}.js`),
        `${format === "esm" ? `export const ${name}` : `exports.${name}`} = ${value};\n`,
      );
      cpSync(join(root, "src/js/modules", `${file}.d.ts`), join(dist, format, "modules", `${file}.d.ts`));
    }
  }
  tool("typescript/bin/tsc", ["-p", "src/cli", "--noEmit", "false", "--outDir", join(dist, "cli")]);
  writeFileSync(join(dist, "cjs", "package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  writeFileSync(join(dist, "coast-10m.bin"), packedLand("10m", 500));
}
