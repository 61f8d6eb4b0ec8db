// The parts of other packages that are built into ours: a plain module script cannot import a package by name, and
// Node 20 cannot import Astronomy Engine as an ES module. Each one's declarations name the parts.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/**
 * Writes the parts, and gives the files that went into them.
 * @param {string} dist
 * @param {"esm" | "cjs"} format
 */
export function writeBuiltIn(dist, format) {
  return ["ephemeris", "inflate"].flatMap((name) => {
    const { metafile } = buildSync({
      absWorkingDir: root,
      metafile: true,
      stdin: { contents: readFileSync(join(root, `src/js/modules/${name}.d.ts`), "utf8"), resolveDir: root },
      bundle: true,
      minify: true,
      legalComments: "eof",
      format,
      outfile: join(dist, format, `modules/${name}.js`),
    });
    return Object.keys(metafile.inputs);
  });
}
