// The library's colours as CSS, so that the page and its plates cannot differ.
import { writeFileSync } from "node:fs";

/** @param {string} file */
export async function writePalette(file) {
  const { defaults, init } = await import("littrow");
  await init();
  /** @param {import("littrow").Colors} colors */
  const properties = ({ lines, ...named }) =>
    [...Object.entries(named), ...lines.map((color, index) => [`line-${index}`, color])]
      .map(([name, color]) => `--${name}: ${color};`)
      .join(" ");
  // The API reference calls its night "dark".
  const { day, night } = defaults();
  writeFileSync(
    file,
    `:root { ${properties(day)} }\n:root:is([data-theme="night"], [data-theme="dark"]) { ${properties(night)} }\n`,
  );
}
