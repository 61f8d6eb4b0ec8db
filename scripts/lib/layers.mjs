// The shape of src/: no files use each other in a circle, and no folder uses one that docs/development.md lists after it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { circles } from "./circles.mjs";
import { rustImports } from "./rust-imports.mjs";
import { root } from "./shell.mjs";

/**
 * What is wrong with the imports of the crate.
 * @returns {string[]}
 */
export function layerFaults() {
  const imports = rustImports(join(root, "src"));
  const layout = readFileSync(join(root, "docs/development.md"), "utf8");
  const order = [...layout.matchAll(/^\| `src\/(\w+)\/`/gm)].map((row) => row[1]);
  /** @param {string} file */
  const folder = (file) => /^(\w+)\//.exec(file)?.[1];
  /**
   * The files of the crate's root come before every folder.
   * @param {string} file
   */
  const rank = (file) => order.indexOf(folder(file));
  /**
   * @param {string} file
   * @param {(target: string) => boolean} isWrong
   */
  const uses = (file, isWrong) =>
    [...(imports.get(file) ?? [])]
      .filter(([target]) => isWrong(target))
      .map(([target, items]) => `src/${file} uses src/${target} (${[...items].join(", ")})`);

  const files = [...imports.keys()];
  const unlisted = new Set(files.map(folder).filter((name) => name && !order.includes(name)));
  const graph = new Map([...imports].map(([file, used]) => [file, [...used.keys()]]));
  return [
    ...[...unlisted].map((name) => `src/${name}/ is not in the layout of docs/development.md`),
    ...files.flatMap((file) => uses(file, (target) => rank(target) > rank(file))).map((use) => `Out of order: ${use}`),
    ...circles(graph).map((circle) =>
      ["A circle:", ...circle.flatMap((file) => uses(file, (target) => circle.includes(target)))].join("\n  "),
    ),
  ];
}
