// Makes a table of data/lights/ from each volume of the NGA's List of Lights that is named. It needs the built package.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { init, readLights } from "littrow";
import { root, say, stop } from "./lib/shell.mjs";

const HEADINGS = "name place number latitude longitude accuracy_m character height_m range_nm floating caution leading".split(
  " ",
);

/** @param {import("littrow").LeadingLine} line */
const lineText = ({ bearing, rear: [lon, lat] }) => `${Number(bearing.toFixed(2))} ${lat.toFixed(5)} ${lon.toFixed(5)}`;

const [paths, folder] = [process.argv.slice(2), join(root, "data/lights")];
if (paths.length === 0) stop("name one or more volumes, as the NGA's service gives them: node scripts/lights.mjs pub114.json.gz");
await init();
mkdirSync(folder, { recursive: true });
for (const path of paths) {
  const { volume, notice, lights, problems } = readLights(readFileSync(path));
  const kept = lights.filter(({ misprinted, unlit }) => !misprinted && !unlit);
  const rows = kept.map(({ name, place, number, position: [lon, lat], accuracy, character, height, range, ...more }) =>
    [
      name,
      place,
      number,
      lat.toFixed(5),
      lon.toFixed(5),
      accuracy,
      character,
      height,
      range && Number((range / 1852).toFixed(1)),
      more.floating ? "yes" : "",
      more.caution,
      more.leading.map(lineText).join(";"),
    ].join("\t"),
  );
  const credit = `# List of Lights, ${volume}, notice ${notice}. National Geospatial-Intelligence Agency; public domain.`;
  writeFileSync(join(folder, `${volume.replace(/\D/g, "")}.tsv`), `${[credit, HEADINGS.join("\t"), ...rows].join("\n")}\n`);
  const misprinted = lights.filter((light) => light.misprinted);
  const unlit = lights.length - kept.length - misprinted.length;
  say(
    `${volume}: ${kept.length} lights. Left out: ${misprinted.length} misprinted, ${unlit} unlit, ${problems.length} unreadable`,
  );
  for (const { name, number } of misprinted) say(`misprinted: ${name} (${number})`);
  for (const { line, message } of problems) say(`record ${line}: ${message}`);
}
