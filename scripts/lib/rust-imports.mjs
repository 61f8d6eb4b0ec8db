// Which files of a crate use which: each `use` and path is followed through re-exports to the file that defines its item.
// Methods, macros and the paths in serde's strings are not seen.
import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * @typedef {object} Module
 * @property {string} file
 * @property {Map<string, string[]>} names The path of each name that a `use` brings in.
 * @property {string[][]} globs The modules whose every name it brings in.
 * @property {Set<string>} items The names that it defines.
 * @property {{ path: string[], isCalled: boolean }[]} paths What it uses. Re-exporting an item does not count as using it.
 */

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|\bb?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\.|[^'\\])'/gu;
const TESTS = /^#\[cfg\(test\)\]\nmod \w+ \{$[^]*?^\}/gm;
const USE = /(\bpub(?:\([^)]*\))?\s+)?\buse\s+([\w\s:{},*]+);/g;
const ITEM = /^(?:pub\S* )?(?:const )?(?:fn|struct|enum|trait|type|const|static) (\w+)/gm;
// What follows a dot is a field or a method, and what precedes a lone colon is a field or a parameter.
const PATH = /(?<![\w]|(?<!\.)\.|::)\w+\b(?:::\w+\b)*(?!:[^:])/g;

/**
 * The leaves of a tree such as `a::{self, b::C as D}`.
 * @param {string} tree
 * @returns {{ name: string, path: string[] }[]}
 */
function leaves(tree) {
  /** @type {string[][]} */
  const prefixes = [[]];
  const found = [];
  for (const [, words = "", end] of `${tree},`.matchAll(/([^{},]*)([{},])/g)) {
    const [written = "", alias] = words.trim().split(/\s+as\s+/);
    const path = [...(prefixes.at(-1) ?? []), ...written.split("::").filter((part) => part && part !== "self")];
    if (end === "{") prefixes.push(path);
    else if (written) found.push({ name: alias ?? path.at(-1) ?? "", path });
    if (end === "}") prefixes.pop();
  }
  return found;
}

/**
 * @param {string} file
 * @param {string} source
 * @returns {Module}
 */
function parse(file, source) {
  const code = source.replace(COMMENT_OR_LITERAL, "").replace(TESTS, "");
  const items = new Set([...code.matchAll(ITEM)].map(([, name = ""]) => name));
  /** @type {Module} */
  const module = { file, names: new Map(), globs: [], items, paths: [] };
  for (const [, exported, tree = ""] of code.matchAll(USE)) {
    for (const { name, path } of leaves(tree)) {
      if (name === "*") module.globs.push(path.slice(0, -1));
      else module.names.set(name, path);
      if (!exported && name !== "*") module.paths.push({ path, isCalled: false });
    }
  }
  const body = code.replace(USE, "").replace(/\bmod \w+;/g, "");
  for (const { 0: path, index } of body.matchAll(PATH)) {
    module.paths.push({ path: path.split("::"), isCalled: body[index + path.length] === "(" && !body.endsWith("fn ", index) });
  }
  return module;
}

/**
 * Each file under a crate's source folder, with the files that it uses and the names of the items used.
 * @param {string} folder
 * @returns {Map<string, Map<string, Set<string>>>}
 */
export function rustImports(folder) {
  /** @type {Map<string, Module>} By their paths, such as `crate::fix::search`. */
  const modules = new Map();
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    const file = entry.replaceAll(sep, "/");
    const name = `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
    if (file.endsWith(".rs")) modules.set(name, parse(file, readFileSync(join(folder, entry), "utf8")));
  }

  /**
   * The module that a path ends at, with the item if it names one. Local names and other crates give nothing.
   * @param {string} at The module in which the path is read.
   * @param {string[]} path
   * @param {boolean} isEntered Whether the path has named that module, so that what is not found elsewhere is its own.
   * @returns {{ at: string, item?: string } | undefined}
   */
  function resolve(at, [first, ...rest], isEntered = false) {
    if (first === undefined) return { at };
    if (first === "crate") return resolve(first, rest, true);
    if (first === "self") return resolve(at, rest, true);
    if (first === "super") return resolve(at.replace(/::\w+$/, ""), rest, true);
    const module = modules.get(at);
    const [child, named] = [`${at}::${first}`, module?.names.get(first)];
    // A function may share its module's name.
    if (modules.has(child) && (rest.length > 0 || !named)) return resolve(child, rest, true);
    // It may also share the name of a module that is imported beside it.
    if (rest.length === 0 && module?.items.has(first)) return { at, item: first };
    if (named) {
      if (named[0] === first && !modules.has(child)) return undefined;
      return named[0] === first ? resolve(child, [...named.slice(1), ...rest], true) : resolve(at, [...named, ...rest]);
    }
    for (const glob of module?.globs ?? []) {
      const source = glob[0] === first ? undefined : resolve(at, glob)?.at;
      if (source !== undefined && modules.get(source)?.items.has(first)) return { at: source, item: first };
    }
    return isEntered ? { at, item: first } : undefined;
  }

  /** A released function is defined apart from the folder whose name it shares. @type {(item: string, at: string) => boolean} */
  const isAlsoModule = (item, at) =>
    at.endsWith(`::${item}`) ||
    (at.startsWith("crate::released") && [...modules.keys()].some((name) => name.endsWith(`::${item}`)));

  const graph = new Map();
  for (const [name, { file, paths }] of modules) {
    /** @type {Map<string, Set<string>>} */
    const used = new Map();
    for (const { path, isCalled } of paths) {
      const { at = name, item } = resolve(name, path) ?? {};
      const target = modules.get(at)?.file;
      // `crate::fix` is both a folder and a function in it, and only a call means the function.
      if (!item || (!isCalled && isAlsoModule(item, at))) continue;
      if (at !== name && target) used.set(target, (used.get(target) ?? new Set()).add(item));
    }
    graph.set(file, used);
  }
  return graph;
}
