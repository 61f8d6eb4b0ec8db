import { chromium as playwright } from "playwright-core";
import { chromium } from "./setup.mjs";

/** Starts a headless Chromium. MapLibre needs WebGL, which a machine with no graphics card does in software. */
export async function launch() {
  return playwright.launch({
    executablePath: await chromium(),
    args: ["--enable-unsafe-swiftshader", "--disable-background-networking"],
  });
}
