// The docs' snippets that draw, each in a bare page with the real map library.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { PAGES, needsBrowser, snippets } from "../node/snippets.mjs";
import { profile, server } from "./support.mjs";

for (const file of PAGES) {
  snippets(file).forEach((code, index) => {
    if (!needsBrowser(code)) return;
    test(`${file}, snippet ${index + 1}`, async (t) => {
      const stdin = { contents: `${code}\ndocument.body.dataset.ready = "";`, resolveDir: "." };
      const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
      const page = await (await profile(t)).newPage();
      await page.goto(`${server.url}nothing`);
      await page.setContent('<div id="map" style="width: 600px; height: 400px"></div>');
      await page.addScriptTag({ type: "module", content: text });
      await page.waitForSelector("[data-ready]");
      await page.waitForSelector("#map canvas, #map path[d*=L]", { state: "attached" });
      assert.ok((await page.locator("#map *").count()) > 0);
    });
  });
}
