// The notices of the libraries, fonts and data that are built into the package and the site.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { TARGET } from "./setup.mjs";
import { output, root, stop } from "./shell.mjs";

/** @typedef {{ title: string, text: string }} Notice */

const TERMS = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;

/** @param {string} path */
const read = (path) => readFileSync(resolve(root, path), "utf8").replaceAll("\r\n", "\n").trim();

/** @param {string} folder */
const termsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && TERMS.test(entry.name))
    .map(({ name }) => read(join(folder, name)))
    .sort()
    .join("\n\n");

/**
 * For a library that is published without a file of terms: the standard text of the licence that it names.
 * @type {(name: string, licence: string, authors: string, address?: string) => string}
 */
function standardTerms(name, licence, authors, address) {
  const text = licence
    .split(/[\s()]+/)
    .map((id) => (id === "Apache-2.0" ? "LICENSE-APACHE" : `scripts/licences/${id}.txt`))
    .find((path) => existsSync(join(root, path)));
  if (!text) stop(`${name} has no file of terms, and scripts/licences/ has no text for "${licence}"`);
  return `Copyright (c) ${authors || `the authors of ${name}`}${address ? `\n${address}` : ""}\n\n${read(text)}`;
}

/**
 * The folder of the npm package that holds a file, if one does.
 * @param {string} file
 */
const packageOf = (file) =>
  /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(resolve(root, file.replace(/^\0/, "")).replaceAll("\\", "/"))?.[0];

/**
 * The notices of the npm packages that hold some files. Their dependencies are included unless that is turned off,
 * since a package's published script may have those built in.
 * @param {string[]} files
 * @param {{ withDependencies?: boolean }} [options]
 * @returns {Notice[]}
 */
export function npmNotices(files, { withDependencies = true } = {}) {
  const folders = new Set(files.flatMap((file) => packageOf(file) ?? []));
  const notices = [];
  for (const folder of folders) {
    const {
      name,
      version,
      license = "",
      author,
      homepage,
      main,
      dependencies = {},
    } = JSON.parse(read(join(folder, "package.json")));
    for (const dependency of withDependencies ? Object.keys(dependencies) : []) {
      const found = [folder, root].map((base) => join(base, "node_modules", dependency)).find((path) => existsSync(path));
      if (found && !dependency.startsWith("@types/")) folders.add(packageOf(found) ?? found);
    }
    const script = main && existsSync(join(folder, main)) && /\.[cm]?js$/.test(main) ? read(join(folder, main)) : "";
    const header = /^\/\*[*!]?\s*(?:@preserve)?((?:(?!\*\/).)*Copyright.*?)\*\//s.exec(script)?.[1]?.replace(/^ +/gm, "").trim();
    const text = termsIn(folder) || header || standardTerms(name, license, author?.name ?? author ?? "", homepage);
    notices.push({ title: `${name} ${version} (npm${license && `, ${license}`})`, text });
  }
  return notices;
}

/**
 * @typedef {object} Metadata the parts of `cargo metadata` that are used
 * @property {{ id: string, name: string, version: string, license: string, authors: string[], repository?: string,
 *   manifest_path: string, targets: { kind: string[] }[] }[]} packages
 * @property {{ root: string, nodes: { id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }[] }} resolve
 */

/**
 * The notices of the crates that are linked into the WebAssembly modules.
 * @returns {Notice[]}
 */
export function rustNotices() {
  const printed = output("cargo", ["metadata", "--locked", "--format-version", "1", "--filter-platform", TARGET]);
  /** @type {Metadata} */
  const { packages, resolve: graph } = JSON.parse(
    printed ?? stop("cargo metadata failed, so the crates' notices cannot be made"),
  );
  const macros = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("proc-macro"))).map(({ id }) => id);
  const linked = new Set([graph.root]);
  for (const crate of linked)
    for (const { pkg, dep_kinds } of graph.nodes.find(({ id }) => id === crate)?.deps ?? [])
      if (dep_kinds.some(({ kind }) => kind === null) && !macros.includes(pkg)) linked.add(pkg);
  const crates = packages
    .filter(({ id }) => linked.has(id) && id !== graph.root)
    .map(({ name, version, license, authors, repository, manifest_path }) => ({
      title: `${name} ${version} (Rust, ${license})`,
      text: termsIn(dirname(manifest_path)) || standardTerms(name, license, authors.join(", "), repository),
    }));
  const standardLibrary = {
    title: "The Rust standard library (MIT OR Apache-2.0)",
    text: standardTerms("Rust", "MIT", "The Rust Project Contributors"),
  };
  return [...crates, standardLibrary];
}

/** The data in the package. The site has these too. */
export const PACKAGE_DATA = [
  { title: "Natural Earth", text: "The coasts and lakes at 1:10, 1:50 and 1:110 million. Public domain." },
  {
    title: "The World Magnetic Model",
    text: "By NOAA's National Centers for Environmental Information and the British Geological Survey. Public domain.",
  },
  {
    title: "The Hipparcos catalogue",
    text: "The places and proper motions of the navigational stars are the European Space Agency's, by way of PyEphem.",
  },
];

export const SITE_DATA = [
  {
    title: "GSHHG",
    text: "The detailed coast, by Paul Wessel and Walter H. F. Smith. It is under the GNU Lesser General Public License,\nversion 3 or later, whose text is in coast/licence.txt.",
  },
  { title: "The List of Lights", text: "By the National Geospatial-Intelligence Agency. Public domain." },
  { title: "OurAirports", text: "The positions of the radio beacons in the examples. Public domain." },
];

/**
 * One text of all the notices, in which libraries with the same terms share them.
 * @type {(holder: string, notices: Notice[]) => string}
 */
export function noticesText(holder, notices) {
  /** @type {Map<string, Set<string>>} */
  const titles = new Map();
  for (const { title, text } of notices.toSorted((a, b) => a.title.localeCompare(b.title, "en")))
    titles.set(text, (titles.get(text) ?? new Set()).add(title));
  const rule = "=".repeat(80);
  const sections = [...titles].map(([text, shared]) => `${rule}\n${[...shared].join("\n")}\n${rule}\n\n${text}\n`);
  const lead = `Littrow is under the MIT licence or the Apache License 2.0, as you choose.\nIts ${holder} includes the following work by others.\n`;
  return [lead, ...sections].join("\n");
}
