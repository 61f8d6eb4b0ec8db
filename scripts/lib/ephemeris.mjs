// The parts of Astronomy Engine that the almanac uses. They are built in, since Node 20 cannot import its own ES module.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/** @param {string} dist @param {"esm" | "cjs"} format */
export function writeEphemeris(dist, format) {
  buildSync({
    stdin: { contents: readFileSync(join(root, "src/js/modules/ephemeris.d.ts"), "utf8"), resolveDir: root },
    bundle: true,
    minify: true,
    legalComments: "eof",
    format,
    outfile: join(dist, format, "modules/ephemeris.js"),
  });
}
