// The order of a build. Its parts are imported only once the npm dependencies are there.
import { buildModules } from "./modules.mjs";
import { npmPackages } from "./setup.mjs";

/**
 * Brings the package up to date, and the site too if it is wanted.
 * @param {import("./profiles.mjs").Profile} profile
 * @param {{ withSite: boolean }} what
 */
export async function build(profile, { withSite }) {
  const [modules] = await Promise.all([buildModules(profile), npmPackages()]);
  await (await import("./package.mjs")).buildPackage(profile, modules);
  if (withSite) await (await import("./site.mjs")).buildSite(profile);
}
