// WebKitGTK under a virtual display, driven by the few WebDriver commands that the tests need.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { serve } from "../../scripts/lib/serve.mjs";
import { webKit } from "../../scripts/lib/setup.mjs";

export const CONTROL = "\uE009";
export const ENTER = "\uE007";

/** Tries until the result is truthy, for up to 30 s. */
export async function until(what, attempt) {
  let failure;
  for (const end = Date.now() + 30_000; Date.now() < end; await pause(100)) {
    const result = await attempt().catch((error) => void (failure = error));
    if (result) return result;
  }
  throw new Error(`waited in vain for ${what}`, { cause: failure });
}

async function freePort() {
  const { url, close } = await serve(".");
  close();
  return new URL(url).port;
}

/** Starts a browser with an empty profile, and ends it after the test. */
export async function openWebKit(t) {
  const { driver, display } = await webKit();
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "littrow-webkit-"));
  const env = { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, NO_AT_BRIDGE: "1" };
  const child = spawn(display, ["-a", "-s", "-screen 0 1400x1000x24", driver, `--port=${port}`], {
    env,
    detached: true,
    stdio: "ignore",
  });
  let session = "";
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  t.after(async () => {
    if (session) await send("", undefined, "DELETE").catch(() => undefined);
    process.kill(-child.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  await until("WebKitWebDriver", () => send("/status"));
  session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send("/window/rect", { width: 1360, height: 960 });

  const evaluate = (work, ...args) => send("/execute/sync", { script: `return (${work})(...arguments)`, args });
  const find = (selector) =>
    until(
      selector,
      async () => `/element/${Object.values(await send("/element", { using: "css selector", value: selector }))[0]}`,
    );
  const settled = () => find("body[data-ready]:not([data-busy])");
  const page = {
    evaluate,
    goto: (url) => send("/url", { url }).then(settled),
    reload: () => send("/refresh", {}).then(settled),
    click: async (selector) => send(`${await find(selector)}/click`, {}),
    /** Types keys, or gives a file input a path. */
    press: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    async fill(selector, text) {
      await find(selector);
      await evaluate((field) => document.querySelector(field).select(), selector);
      await page.press(selector, text);
    },
    /** The fix, to more digits than are shown. */
    async position() {
      await page.text("#position");
      return send(`${await find("#position")}/attribute/data-position`);
    },
    async text(selector) {
      await settled();
      return send(`${await find(selector)}/property/textContent`);
    },
    value: async (selector) => send(`${await find(selector)}/property/value`),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
  };
  return page;
}
