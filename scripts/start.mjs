// Builds everything and serves the site. The detailed coast follows meanwhile, since the first time it is slow.
import { fork } from "node:child_process";
import { join } from "node:path";
import { build } from "./lib/build.mjs";
import { serve } from "./lib/serve.mjs";
import { root } from "./lib/shell.mjs";

await build({ withSite: true });
const site = join(root, "site");
const { url } = await serve(site, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(site));
console.log(`Littrow is at ${url}`);
fork(join(root, "scripts/lib/cells.mjs"), [join(site, "coast")]);
