// Runs the snippets of the README and the docs. A line that ends in `// → value` is checked against that value.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { anchorOf } from "../../scripts/lib/markdown.mjs";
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

test("every link to a section, in the docs and on the page, leads to a heading", () => {
  const headings = (page) => [...readFileSync(page, "utf8").matchAll(/^#+ (.+)$/gm)].map(([, heading]) => anchorOf(heading));
  const inDocs = PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([^)#:]*)#([^)]+)\)/g)].map(([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ]),
  );
  const sources = readdirSync("www", { recursive: true }).filter((file) => /\.(tsx|html)$/.test(file));
  const onPage = sources.flatMap((file) =>
    [...readFileSync(join("www", file), "utf8").matchAll(/(?:<Help to="|manual\/)(\w+)(?:\.html)?#([\w-]+)/g)].map(
      ([, name, anchor]) => [`docs/${name}.md`, anchor],
    ),
  );
  assert.ok(inDocs.length > 10 && onPage.length > 3);
  assert.deepEqual(
    [...inDocs, ...onPage].filter(([page, anchor]) => !headings(page).includes(anchor)),
    [],
  );
});
