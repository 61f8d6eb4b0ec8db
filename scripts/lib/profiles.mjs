// The two kinds of build. They share no output folder, so a quick build cannot be packed or published by mistake.
import { join } from "node:path";
import { root } from "./shell.mjs";

/**
 * @typedef {object} Profile
 * @property {string} name the name of Cargo's profile
 * @property {string} dist the folder of the package's scripts
 * @property {string} site the folder of the static site
 * @property {string} work the folder of the files that the site is made from, and of the records of what is up to date
 */

/** @type {Profile} */
export const OPTIMISED = {
  name: "wasm",
  dist: join(root, "dist"),
  site: join(root, "site"),
  work: join(root, "target/optimised"),
};

const quick = join(root, "target/quick");

/** @type {Profile} */
export const QUICK = { name: "quick", dist: join(quick, "dist"), site: join(quick, "site"), work: quick };
