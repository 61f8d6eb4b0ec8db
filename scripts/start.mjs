// Builds everything and serves the site.
import { join } from "node:path";
import { serve } from "./lib/serve.mjs";
import { root } from "./lib/shell.mjs";

await import("./build.mjs");
const site = join(root, "site");
const { url } = await serve(site, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(site));
console.log(`Littrow is at ${url}`);
