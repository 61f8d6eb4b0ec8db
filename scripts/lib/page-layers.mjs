// The shape of www/: no files import each other in a circle, and each folder uses only those that docs/development.md allows it.
import { readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { circles } from "./circles.mjs";
import { root } from "./shell.mjs";

/**
 * Each file of a folder and those that it imports, for types or later too.
 * @param {string} folder
 * @returns {Map<string, string[]>}
 */
export function pageImports(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  const files = new Map(names.filter((file) => /\.tsx?$/.test(file)).map((file) => [file.replace(/\.tsx?$/, ".js"), file]));
  return new Map(
    [...files.values()].map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), "utf8"));
      const own = importedFiles.filter(({ fileName }) => fileName.startsWith("."));
      return [file, own.flatMap(({ fileName }) => files.get(posix.join(posix.dirname(file), fileName)) ?? [])];
    }),
  );
}

/**
 * What is wrong with the imports of the site.
 * @returns {string[]}
 */
export function pageLayerFaults(imports = pageImports(join(root, "www"))) {
  const layout = readFileSync(join(root, "docs/development.md"), "utf8");
  /** @param {string} cell */
  const folders = (cell) => [...cell.matchAll(/`(?:www\/)?(\w+)\/`/g)].map((found) => found[1]);
  const rows = [...layout.matchAll(/^\| (`www\/\w.*?) \| .* \| (.*) \|$/gm)];
  const allowed = new Map(
    rows.flatMap(([, own = "", used = ""]) => folders(own).map((name) => [name, [name, ...folders(used)]])),
  );
  /** @param {string} file */
  const folder = (file) => file.split("/")[0];
  return [
    ...[...imports].flatMap(([file, used]) => {
      const may = allowed.get(folder(file));
      if (!may) return [`www/${file} is in no folder of docs/development.md`];
      return used.filter((other) => !may.includes(folder(other))).map((other) => `Out of order: www/${file} uses www/${other}`);
    }),
    ...circles(imports).map((circle) => `A circle: ${circle.join(", ")}`),
  ];
}
