// The tables of data/lights/, cut into the cells that www/state/lights/list.ts fetches. docs/formats.md describes them.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "./shell.mjs";

/** The side of a cell in degrees. */
const SIDE = 4;

const VOLUME_COLUMN = 9;

/** @param {string} into */
export function writeLightCells(into) {
  const folder = join(root, "data/lights");
  /** @type {Map<string, string[]>} */
  const cells = new Map();
  /** @type {Record<string, number>} */
  const notices = {};
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".tsv"))) {
    const [credit = "", , ...rows] = readFileSync(join(folder, file), "utf8").split(/\r?\n/).filter(Boolean);
    const volume = file.replace(".tsv", "");
    notices[volume] = Number(/notice (\d+)/.exec(credit)?.[1]);
    for (const row of rows) {
      const corner = row
        .split("\t")
        .slice(3, 5)
        .map((degrees) => SIDE * Math.floor(Number(degrees) / SIDE));
      // The volume keeps its place, so that cells which an earlier release has kept can still be read.
      const line = row.split("\t").toSpliced(VOLUME_COLUMN, 0, volume).join("\t").trimEnd();
      for (const name of [corner.reverse().join("_"), "all"]) if (!cells.get(name)?.push(line)) cells.set(name, [line]);
    }
  }
  mkdirSync(into, { recursive: true });
  for (const [name, rows] of cells) writeFileSync(join(into, `${name}.bin`), gzipSync(rows.join("\n"), { level: 9 }));
  writeFileSync(join(into, "index.bin"), gzipSync(JSON.stringify({ version: 1, side: SIDE, notices, cells: [...cells.keys()] })));
}
