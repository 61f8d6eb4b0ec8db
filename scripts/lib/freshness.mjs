// Skips the parts of a build whose inputs have not changed. Contents are compared, so that a checkout or a touch costs nothing.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { root, step } from "./shell.mjs";

/**
 * The files within a folder, relative to it, with forward slashes.
 * @param {string} folder
 */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(folder, file), { throwIfNoEntry: false })?.isFile())
    .map((file) => file.replaceAll("\\", "/"))
    .sort();
}

/**
 * A hash of the names and contents of some files and folders.
 * @param {string[]} paths absolute, or within the checkout
 * @param {RegExp} [wanted] the files of the folders that count
 */
export function fingerprint(paths, wanted = /./) {
  const hash = createHash("sha256");
  for (const path of paths.map((path) => resolve(root, path))) {
    const files = statSync(path).isDirectory() ? filesIn(path).filter((file) => wanted.test(file)) : [""];
    for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(join(path, file)));
  }
  return hash.digest("hex").slice(0, 24);
}

/**
 * Does one part of a build, unless its outputs exist and were made from the same inputs by the same scripts.
 * @param {import("./profiles.mjs").Profile} profile
 * @param {{ name: string, inputs: string[], outputs: string[] }} part
 * @param {() => unknown} work
 */
export async function unlessFresh(profile, { name, inputs, outputs }, work) {
  const record = join(profile.work, "fresh", name.replace(/\W+/g, "-"));
  const wanted = fingerprint([...inputs, "scripts/lib", "package-lock.json"]);
  if (existsSync(record) && readFileSync(record, "utf8") === wanted && outputs.every((path) => existsSync(path))) return;
  // An interrupted build must not pass for a finished one.
  rmSync(record, { force: true });
  await step(`building ${name}`, work);
  write(record, wanted);
}

/**
 * Writes a file, and makes its folder if need be.
 * @param {string} file
 * @param {string | Uint8Array} contents
 */
export function write(file, contents) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
}
