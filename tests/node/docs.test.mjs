// Runs the snippets of the README and the docs. A line that ends in `// → value` is checked against that value.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PAGES, needsBrowser, snippets } from "./snippets.mjs";

mkdirSync("tests/output", { recursive: true });
for (const page of PAGES) {
  snippets(page).forEach((code, index) => {
    if (needsBrowser(code)) return;
    test(`${page}, snippet ${index + 1}`, async () => {
      const file = resolve("tests/output", `${page.replace(/\W/g, "-")}-${index}.mjs`);
      const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
      assert.notEqual(checked, code, "a snippet shows at least one result");
      writeFileSync(file, `import assert from "node:assert/strict";\n${checked}`);
      await import(pathToFileURL(file));
    });
  });
  test(`${page} links to files that exist`, () => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\(([^)#:]+)[)#]/g)].map((match) => join(dirname(page), match[1]));
    assert.deepEqual(
      links.filter((link) => !existsSync(link)),
      [],
    );
  });
}
