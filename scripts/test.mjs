// Runs the tests: `npm test -- [SUITE…] [FILE…] [NAME] [--quick]`. Each suite builds only what it needs.
import { mkdirSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "./lib/build.mjs";
import { OPTIMISED, QUICK } from "./lib/profiles.mjs";
import { chromium, webKit } from "./lib/setup.mjs";
import { output, root, run, say, step, stop } from "./lib/shell.mjs";

/** @typedef {{ files: string[], names: string[] }} Filter */

const given = process.argv.slice(2);
const profile = given.includes("--quick") ? QUICK : OPTIMISED;

/** @type {string[]} */
const skipped = [];

/**
 * How each suite runs. Each tells whether any test matched the filter.
 * @type {Record<string, (filter: Filter) => Promise<boolean>>}
 */
const SUITES = {
  rust: rustTests,
  async node(filter) {
    await build(profile, { withSite: false });
    return nodeTests("node", filter, 2);
  },
  async page(filter) {
    await build(profile, { withSite: true });
    await chromium();
    return nodeTests("page", filter, 1);
  },
  async webkit(filter) {
    if (!(await webKit())) {
      skipped.push("the WebKit suite was SKIPPED: it needs WebKitWebDriver and xvfb-run, which are installed only on Debian");
      return true;
    }
    await build(profile, { withSite: true });
    return nodeTests("webkit", filter, 1);
  },
  async packaging(filter) {
    if (profile === QUICK) stop("a quick build is never packed; run the packaging suite without --quick");
    await build(profile, { withSite: false });
    await chromium();
    return nodeTests("packaging", filter, 1);
  },
};

/** @param {string} path */
const stem = (path) => basename(path).replace(/(\.test\.mjs|\.test|\.rs)$/, "");

/** @param {string} suite */
const filesOf = (suite) => readdirSync(join(root, "tests", suite)).filter((file) => /\.test\.mjs$|\.rs$/.test(file));

/** @param {Filter} filter */
async function rustTests({ files, names }) {
  const command = ["test", "--locked", "--quiet"];
  const filters = names.length > 0 ? names : files.map((file) => `${stem(file)}::`);
  if (filters.length === 0) return run("cargo", command).then(() => true);
  // The tests of tests/rust/ are one program, and choosing it spares compiling the crate's own tests.
  command.push(...(files.length > 0 ? ["--test", "core"] : ["--tests"]));
  await run("cargo", [...command, "--no-run"]);
  const matching = (output("cargo", [...command, "--", "--list", ...filters]) ?? "")
    .split("\n")
    .flatMap((line) => /^(\S+): test$/.exec(line)?.[1] ?? [])
    .filter((name) => files.length === 0 || files.some((file) => name.startsWith(`${stem(file)}::`)));
  if (matching.length > 0) await run("cargo", [...command, "--", "--exact", ...matching]);
  return matching.length > 0;
}

/** @type {(suite: string, filter: Filter, concurrency: number) => Promise<boolean>} */
async function nodeTests(suite, { files, names }, concurrency) {
  const report = join(root, "tests/output", `${suite}.tap`);
  mkdirSync(join(root, "tests/output"), { recursive: true });
  const quickHook = `--import=${new URL("lib/use-quick.mjs", import.meta.url)}`;
  await run(
    process.execPath,
    [
      "--test",
      `--test-concurrency=${concurrency}`,
      ...[
        `--test-reporter=${names.length > 0 ? new URL("lib/chosen-reporter.mjs", import.meta.url) : "spec"}`,
        "--test-reporter-destination=stdout",
      ],
      ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
      ...names.map((name) => `--test-name-pattern=/${name.replace(/[^\w\s]/g, (sign) => `[\\${sign}]`)}/i`),
      ...(files.length > 0 ? files : filesOf(suite)).map((file) => join("tests", suite, file)),
    ],
    { LITTROW_SITE: profile.site, ...(profile === QUICK && { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${quickHook}` }) },
  );
  // Newer versions of Node count a file in which nothing matched as a test that passed.
  return /^\s*ok \d+ - (?!.*(# SKIP|\.test\.mjs$))/m.test(readFileSync(report, "utf8"));
}

const usage = "use npm test -- [SUITE…] [FILE…] [NAME] [--quick]";
const unknown = given.find((word) => word.startsWith("-") && word !== "--quick");
if (unknown) stop(`there is no option ${unknown}; ${usage}`);
// A failing test is reported with its line, which is passed over.
const words = given
  .filter((word) => word !== "--quick" && !Object.hasOwn(SUITES, word))
  .map((word) => word.replace(/(:\d+)+$/, ""));
const named = given.filter((word) => Object.hasOwn(SUITES, word));
const suites = named.length > 0 ? named : Object.keys(SUITES).filter((suite) => profile !== QUICK || suite !== "packaging");

/**
 * A word is a file's name if it is that file's path, or its name with or without the ending.
 * @type {(word: string, suite: string, file: string) => boolean}
 */
const isNameOf = (word, suite, file) =>
  /[\\/]/.test(word) ? join("/", word).endsWith(join("/", suite, file)) : word === file || word === stem(file);

const names = words.filter((word) => !suites.some((suite) => filesOf(suite).some((file) => isNameOf(word, suite, file))));
const missing = names.find((name) => /^tests[\\/]|\.(mjs|rs)$/.test(name));
if (missing) stop(`there is no test file ${missing} among the suites ${suites.join(", ")}`);
const advice = `The suites are ${Object.keys(SUITES).join(", ")}; ${usage}`;
// With two names, a mistyped one would pass unnoticed.
if (names.length > 1) stop(`"${names.join('" and "')}" are no suites or files, and only one name can be given. ${advice}`);

let anyMatched = false;
for (const suite of suites) {
  const files = filesOf(suite).filter((file) => words.some((word) => isNameOf(word, suite, file)));
  if (files.length === 0 && names.length < words.length) continue;
  if (await step(`testing ${suite}`, () => SUITES[suite]?.({ files, names }), { isSilent: false })) anyMatched = true;
}
if (!anyMatched && words.length > 0)
  stop(`"${names[0] ?? words[0]}" is no suite or file, and is in the name of no test that was chosen. ${advice}`);
skipped.forEach(say);
say(words.length + named.length + skipped.length > 0 ? "the tests that ran passed" : "all tests passed");
