// Given to Node's --import, this makes the package's names resolve to the quick build.
import { register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { QUICK } from "./profiles.mjs";

const parentURL = pathToFileURL(join(QUICK.work, "package.json")).href;

/** @type {import("node:module").ResolveHook} */
export const resolve = (specifier, context, next) =>
  next(specifier, /^(littrow(\/|$)|#engine$|#sights$|#cli\/)/.test(specifier) ? { ...context, parentURL } : context);

// Node loads this file again as the hook itself.
if (!import.meta.url.endsWith("?hook")) register(`${import.meta.url}?hook`);
