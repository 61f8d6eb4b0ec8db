// A boat that is sailed by GeographicLib, and its navigator, who keeps the deck log on a phone.
import assert from "node:assert/strict";
import { formatPosition, magneticVariation, parsePosition } from "littrow";
import { bestThree, reduceSight } from "littrow/sky";
import { apart, travel, way } from "../node/support.mjs";
import { phone } from "./phone.mjs";
import { settled } from "./support.mjs";

export const MILE = 1852;
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** What a sextant with no error reads from an eye of 3 m. The almanac and the corrections are tested against Skyfield elsewhere. */
function altitudeOf(body, time, position) {
  let altitude = 45;
  for (let step = 0; step < 4; step++) {
    const { observed, computed } = reduceSight({ body, time, altitude, eye: 3, limb: "lower" }, position);
    altitude += computed - observed;
  }
  return altitude;
}

export async function sailor(t, { position, time, marks = {} }) {
  const boat = Object.assign(await phone(t), { position, time: Date.parse(time), current: { set: 0, knots: 0 }, indexError: 0 });
  const { page } = boat;
  let leg = { course: 0, knots: 0 };
  const variation = () => magneticVariation(boat.position, boat.time).variation;
  const reading = (name, error) => ((way(boat.position, marks[name]).azi1 - variation() + error + 720) % 360).toFixed(2);
  Object.assign(boat, {
    /** The page looks at the clock whenever it comes into view. */
    async setClock(moment) {
      await page.clock.setFixedTime(moment);
      await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await settled(page);
    },
    async sail(minutes) {
      for (let minute = 0; minute < minutes; minute++) {
        const steered = travel(boat.position, leg.course + variation(), (leg.knots * MILE) / 60);
        boat.position = travel(steered, boat.current.set, (boat.current.knots * MILE) / 60);
      }
      await boat.setClock((boat.time += minutes * MINUTE));
    },
    async steer(course, knots) {
      await boat.tap("#add-leg");
      await boat.type("#entry-course", String(course));
      if (knots) await boat.type("#entry-speed", String(knots));
      await boat.tap("#done");
      leg = { course, knots: knots ?? leg.knots };
    },
    async bearing(name, error = 0) {
      if ((await page.locator("#entry-value").count()) === 0 || (await page.inputValue("#entry-value")))
        await boat.tap("#add-bearing");
      await boat.type("#entry-name", name);
      await boat.type("#entry-station", formatPosition(marks[name], { digits: 3 }));
      await boat.type("#entry-value", reading(name, error));
      await settled(page);
    },
    async again(name, error = 0) {
      await boat.tap(page.locator("#again button", { hasText: name }));
      await boat.type("#entry-value", reading(name, error));
      await settled(page);
    },
    async sight(body) {
      await settled(page);
      if ((await page.locator("#mark-time").count()) === 0) await boat.tap("#sextant");
      await boat.tap("#mark-time");
      await page.fill("#entry-name", body);
      const minutes = Math.round(600 * altitudeOf(body, boat.time, boat.position) + 10 * boat.indexError) / 10;
      await page.fill("#entry-value", `${Math.floor(minutes / 60)} ${(minutes % 60).toFixed(1)}`);
    },
    /** Three stars, two minutes apart, with a clock that is so many milliseconds fast. */
    async stars({ index, fast = 0 } = {}) {
      for (const [count, { body }] of bestThree(boat.position, boat.time).bodies.entries()) {
        if (count > 0) await boat.sail(2);
        await boat.setClock(boat.time + fast);
        await boat.sight(body);
      }
      if (index) await page.fill("#setting-index", index);
    },
    heading: () => page.textContent("#fix-heading"),
    shown: async () => parsePosition(await page.getAttribute("#position", "data-position")),
    /** The half-width of the 95% ellipse, in nautical miles. */
    width: async () => Number(/±([\d.]+)\sNM across/.exec(await page.textContent("#spread"))[1]),
    async isShown(metres) {
      const miss = apart(await boat.shown(), boat.position);
      assert.ok(
        miss < metres,
        `${miss.toFixed(0)} m out: ${await page.textContent("#fix")} ${await page.textContent("#warnings")}`,
      );
    },
  });
  await page.clock.setFixedTime(boat.time);
  await boat.tap("#task-position");
  await settled(page);
  return boat;
}
