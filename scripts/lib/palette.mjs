// The library's colours as CSS, so that the page and its charts cannot differ.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @param {import("./profiles.mjs").Profile} profile */
export async function paletteOf({ dist }) {
  /** @type {typeof import("littrow")} */
  const { defaults, init } = await import(pathToFileURL(join(dist, "esm/index.js")).href);
  await init();
  /** @param {import("littrow").Colors} colors */
  const properties = ({ lines, ...named }) =>
    [...Object.entries(named), ...lines.map((color, index) => [`line-${index}`, color])]
      .map(([name, color]) => `--${name}: ${color};`)
      .join(" ");
  // The API reference calls its night "dark".
  const { day, night } = defaults();
  return `:root { ${properties(day)} }\n:root:is([data-theme="night"], [data-theme="dark"]) { ${properties(night)} }\n`;
}
