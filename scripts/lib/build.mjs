// All of the build but the detailed coast. Its parts are imported only once the npm dependencies are there.
import { npmPackages } from "./setup.mjs";

/** @param {{ withSite: boolean }} what */
export async function build({ withSite }) {
  npmPackages();
  await (await import("./package.mjs")).buildPackage({ withPage: withSite });
  if (withSite) await (await import("./site.mjs")).buildSite();
}
