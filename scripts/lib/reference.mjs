// The API reference: TypeDoc's pages, in the site's own paper and type.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, write } from "./freshness.mjs";
import { sectionOf } from "./markdown.mjs";
import { NAVIGATION } from "./pages.mjs";
import { tool } from "./shell.mjs";
import { writeStylesheet } from "./stylesheet.mjs";

/** TypeDoc would take a relative link for a file to copy, so the links to the manual are completed afterwards. */
const SITE = "https://site.invalid/";

function frontPage() {
  const sections = ["Install", "Choose an entry point"].map((heading) => sectionOf("maps.md", heading)).join("");
  return `# API reference

Every function and type, by entry point. Start with [a first fix](${SITE}examples/index.html), or [the manual](${SITE}manual/index.html).

${sections.replace(/\]\((\w+)\.md/g, `](${SITE}manual/$1.html`)}`;
}

/** @type {(profile: import("./profiles.mjs").Profile, folder: string) => Promise<void>} */
export async function writeReference(profile, folder) {
  const front = join(profile.work, "reference-front.md");
  write(front, frontPage());
  await tool("typedoc/bin/typedoc", ["--options", "scripts/typedoc.json", "--out", folder, "--readme", front]);
  writeStylesheet(profile, "reference.css", join(folder, "assets/custom.css"));
  // TypeDoc's own links to other pages cannot be relative.
  for (const file of filesIn(folder).filter((name) => name.endsWith(".html"))) {
    const path = join(folder, file);
    const up = "../".repeat(file.split("/").length);
    const links = NAVIGATION.map(([page, name]) => `<a href="${up}${page}">${name}</a>`).join("");
    writeFileSync(
      path,
      readFileSync(path, "utf8")
        .replaceAll(SITE, up)
        .replace("</head>", `<link rel="icon" href="${up}icon.svg">$&`)
        .replace('<div id="tsd-toolbar-links">', `$&${links}`),
    );
  }
}
