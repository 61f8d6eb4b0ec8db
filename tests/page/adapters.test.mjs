// The parts of the adapters' contracts that need a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { close } from "../node/support.mjs";
import { profile } from "./support.mjs";

/** A page with a map's element, and with these imports as its globals. */
async function pageWith(t, imports, names) {
  const contents = `import { init } from "littrow/core"; ${imports} Object.assign(window, { init, ${names} });`;
  const page = await (await profile(t)).newPage();
  await page.setContent('<div id="map" style="width: 600px; height: 400px"></div>');
  await page.addScriptTag({
    content: buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles[0].text,
  });
  await page.evaluate(() => window.init());
  return page;
}

test("a Leaflet circle is drawn to the scale at its centre, whichever way north is there", async (t) => {
  const page = await pageWith(t, 'import L from "leaflet"; import { crs } from "littrow/leaflet";', "L, crs");
  const radii = (spec, center) =>
    page.evaluate(
      ([spec, center]) => {
        const { L, crs } = window;
        const map = L.map("map", spec ? { crs: crs(L, spec) } : {}).setView(center, 5);
        const { width, height } = L.circle(center, { radius: 1e5 }).addTo(map).getElement().getBBox();
        map.remove();
        return [width / 2, height / 2];
      },
      [spec, center],
    );
  // At zoom 5 a pixel is 4,892 m where the scale is 1. Leaflet rounds a radius to a whole pixel.
  const pixels = (scale) => Array(2).fill((1e5 * scale) / 4892);
  close(await radii({ kind: "stereographic", lat0: 90 }, [75, 90]), pixels(2 / (1 + Math.sin((75 * Math.PI) / 180))), 0.5);
  close(await radii("littrow", [60, 0]), pixels(4), 0.5);
  close(await radii(undefined, [60, 0]), pixels(2), 0.5);
});

test("OpenLayers draws its graticule on a grid, about a pole and on a diagram", async (t) => {
  const imports =
    'import { Map as OlMap, View, Graticule } from "ol"; import { fromLonLat } from "ol/proj.js"; import { register } from "littrow/ol";';
  const page = await pageWith(t, imports, "OlMap, View, Graticule, fromLonLat, register");
  for (const [spec, center] of [
    ["madagascar", [47, -19]],
    [{ kind: "stereographic", lat0: 90 }, [0, 88]],
    [{ kind: "littrow", lon0: -20 }, [-15, 50]],
    [{ kind: "mercator", lon0: 170 }, [175, 20]],
  ]) {
    const counts = await page.evaluate(
      async ([spec, center]) => {
        const { OlMap, View, Graticule, fromLonLat, register } = window;
        const [projection, graticule] = [register(spec), new Graticule()];
        const map = new OlMap({
          target: "map",
          layers: [graticule],
          view: new View({ projection, center: fromLonLat(center, projection), zoom: 4 }),
        });
        await new Promise((done) => map.once("rendercomplete", done));
        map.setTarget(undefined);
        return [graticule.getMeridians().length, graticule.getParallels().length];
      },
      [spec, center],
    );
    assert.ok(
      counts.every((count) => count > 1),
      `${JSON.stringify(spec)}: ${counts}`,
    );
  }
});
