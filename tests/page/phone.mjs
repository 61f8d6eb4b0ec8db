// A phone in the field: its taps are counted, and its position, compass and clock are emulated.
import { mkdirSync } from "node:fs";
import { magneticVariation } from "littrow";
import { serve } from "../../scripts/lib/serve.mjs";
import { way } from "../node/support.mjs";
import { SITE, profile, ready, visit } from "./support.mjs";

const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** With LITTROW_SHOTS=phone or desk, and perhaps ",night" after it, each step is pictured in tests/output. */
const SHOTS = process.env.LITTROW_SHOTS ?? "";

export async function phone(t, { permissions = ["geolocation", "accelerometer", "gyroscope", "magnetometer"], ...options } = {}) {
  const size = SHOTS.startsWith("desk") ? { hasTouch: true } : PHONE;
  const context = await profile(t, { ...size, permissions, colorScheme: SHOTS.endsWith("night") ? "dark" : "light", ...options });
  const page = await visit(context, "");
  const device = await context.newCDPSession(page);
  const sensor = { type: "absolute-orientation" };
  const held = {
    page,
    context,
    taps: 0,
    async picture(name) {
      if (!SHOTS) return;
      mkdirSync("tests/output", { recursive: true });
      await page.waitForTimeout(300);
      await page.screenshot({ path: `tests/output/${SHOTS}-${name}.png` });
    },
    async tap(target) {
      held.taps++;
      await (typeof target === "string" ? page.locator(target) : target).tap();
    },
    /** Taps a field unless the cursor is in it already, and types. */
    async type(selector, text) {
      if (!(await page.locator(selector).evaluate((field) => field === document.activeElement))) await held.tap(selector);
      await page.keyboard.insertText(text);
    },
    fitCompass: () => device.send("Emulation.setSensorOverrideEnabled", { enabled: true, ...sensor }),
    /** Points the phone on a magnetic bearing: flat, or tilted up by so many degrees. */
    point(bearing, tilt = 0) {
      const [turn, lift] = [-bearing, tilt].map((degrees) => (degrees * Math.PI) / 360);
      const [z, w] = [Math.sin(turn), Math.cos(turn)];
      const quaternion = { x: w * Math.sin(lift), y: z * Math.sin(lift), z: z * Math.cos(lift), w: w * Math.cos(lift) };
      return device.send("Emulation.setSensorOverrideReadings", { ...sensor, reading: { quaternion } });
    },
    standAt: ([longitude, latitude], accuracy = 8) => context.setGeolocation({ longitude, latitude, accuracy }),
    isOnScreen: (selector) =>
      page.locator(selector).evaluate((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      }),
  };
  return held;
}

/** What a compass reads today, by GeographicLib and the magnetic model. */
export const magnetic = (from, to) => (way(from, to).azi1 - magneticVariation(from, Date.now()).variation + 720) % 360;

/** A phone that has installed the page from a host of its own. Closing that takes its signal away. */
export async function installed(t) {
  const [hand, host] = [await phone(t, { serviceWorkers: "allow" }), await serve(SITE)];
  t.after(host.close);
  await hand.page.goto(host.url);
  await hand.page.waitForFunction(() => navigator.serviceWorker.controller);
  await ready(hand.page);
  return [hand, host];
}
