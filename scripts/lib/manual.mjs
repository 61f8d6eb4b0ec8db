// The README and the docs as pages of the site. The README is the manual's front page.
import { cpSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { write } from "./freshness.mjs";
import { rendered } from "./markdown.mjs";
import { POLICY, footerOf, headerOf, www } from "./pages.mjs";
import { root } from "./shell.mjs";
import { writeStylesheet } from "./stylesheet.mjs";

/** @param {string} text */
function pageOf(text) {
  const title = /^# (.+)/m.exec(text)?.[1] ?? "Manual";
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title} · Littrow manual</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="../icon.svg"><link rel="stylesheet" href="manual.css"><script src="palette.js"></script></head>
<body>${headerOf("../", "manual/index.html")}<main class="manual">
${rendered(text)}</main>${footerOf("../")}</body></html>\n`;
}

/** @type {(profile: import("./profiles.mjs").Profile, folder: string) => void} */
export function writeManual(profile, folder) {
  rmSync(folder, { recursive: true, force: true });
  const docs = join(root, "docs");
  cpSync(docs, folder, { recursive: true, filter: (path) => !path.endsWith(".md") });
  for (const file of readdirSync(docs).filter((name) => name.endsWith(".md")))
    write(join(folder, file.replace(/md$/, "html")), pageOf(readFileSync(join(docs, file), "utf8")));
  write(join(folder, "index.html"), pageOf(readFileSync(join(root, "README.md"), "utf8")));
  cpSync(join(www, "styles/reference.js"), join(folder, "palette.js"));
  writeStylesheet(profile, "manual.css", join(folder, "manual.css"));
}
