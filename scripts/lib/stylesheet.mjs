// A stylesheet of the site, for pages that Vite does not build.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { firstFolder } from "./package.mjs";
import { www } from "./pages.mjs";

/**
 * Bundles a file of www/styles/ with the palette, and puts its font beside it.
 * @type {(profile: import("./profiles.mjs").Profile, name: string, outfile: string) => void}
 */
export function writeStylesheet(profile, name, outfile) {
  buildSync({
    entryPoints: [join(www, "styles", name)],
    bundle: true,
    alias: { "littrow-first": firstFolder(profile) },
    loader: { ".woff2": "file" },
    outfile,
  });
}
