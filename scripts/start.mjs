// Serves a quick build and watches the source. With --optimised it serves the site as it is published instead.
import { parseArgs } from "node:util";
import { build } from "./lib/build.mjs";
import { OPTIMISED, QUICK } from "./lib/profiles.mjs";
import { buildUntilItSucceeds } from "./lib/rebuild.mjs";
import { serve } from "./lib/serve.mjs";
import { attempt } from "./lib/shell.mjs";

const { values } = parseArgs({ options: { optimised: { type: "boolean" } } });
const port = Number(process.env.PORT ?? 8080);

if (values.optimised) {
  await build(OPTIMISED, { withSite: true });
  const { url } = await serve(OPTIMISED.site, { port }).catch(() => serve(OPTIMISED.site));
  console.log(`Littrow is at ${url}`);
} else {
  await buildUntilItSucceeds();
  const { serveQuick } = await import("./lib/dev-server.mjs");
  await (await import("./lib/site.mjs")).buildData(QUICK);
  console.log(`Littrow is at ${await serveQuick(port)} and shows each edit as it is saved`);
  void attempt(process.execPath, ["scripts/lib/extras.mjs"]);
}
