// Makes the manual's figures and sample files with the quick build: `npm run figures`.
import { QUICK } from "./lib/profiles.mjs";
import { buildLibrary } from "./lib/rebuild.mjs";

const failure = await buildLibrary();
if (failure) throw new Error(failure);
await (await import("./lib/site.mjs")).buildSite(QUICK);
await import("./lib/use-quick.mjs");
await (await import("littrow")).init();
(await import("./figures/samples.mjs")).writeSamples();
await (await import("./figures/charts.mjs")).writeCharts();
await (await import("./figures/screens.mjs")).writeScreens(QUICK);
