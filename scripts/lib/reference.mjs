// The API reference: TypeDoc's pages, in the site's own paper and type.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { filesIn } from "./freshness.mjs";
import { firstFolder } from "./package.mjs";
import { NAVIGATION, www } from "./pages.mjs";
import { tool } from "./shell.mjs";

/** @type {(profile: import("./profiles.mjs").Profile, folder: string) => Promise<void>} */
export async function writeReference(profile, folder) {
  await tool("typedoc/bin/typedoc", ["--options", "scripts/typedoc.json", "--out", folder]);
  buildSync({
    entryPoints: [join(www, "styles/reference.css")],
    bundle: true,
    alias: { "littrow-first": firstFolder(profile) },
    loader: { ".woff2": "file" },
    outfile: join(folder, "assets/custom.css"),
  });
  // TypeDoc's own links to other pages cannot be relative.
  for (const file of filesIn(folder).filter((name) => name.endsWith(".html"))) {
    const path = join(folder, file);
    const up = "../".repeat(file.split("/").length);
    const links = NAVIGATION.map(([page, name]) => `<a href="${up}${page}">${name}</a>`).join("");
    writeFileSync(
      path,
      readFileSync(path, "utf8")
        .replace("</head>", `<link rel="icon" href="${up}icon.svg">$&`)
        .replace('<div id="tsd-toolbar-links">', `$&${links}`),
    );
  }
}
