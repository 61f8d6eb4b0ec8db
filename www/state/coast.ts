// Keeping the detailed coast for use with no signal. The service worker keeps each cell that is seen, in the same place.
import type { LonLat } from "littrow";
import { coastFiles } from "littrow/chart";
import { h } from "../shared/dom.js";
import { notify } from "../shared/notices.js";
import { messageOf } from "../text/sentences.js";

export const COAST_CELLS = "coast/";
const CACHE = "littrow-coast-1";

/** The files that are fetched at once, and the degrees that are kept beyond the view. */
const AT_ONCE = 8;
const BEYOND = 1;

/** Keeps the cells about some positions, or with none, those of the whole world. */
export async function keepCoast(view?: LonLat[]): Promise<void> {
  const bar = h("progress", { "aria-label": "Progress" });
  notify("coast", "Fetching the coast…", bar);
  try {
    const grown = view?.flatMap(([lon, lat]) => [-BEYOND, BEYOND].map((step): LonLat => [lon + step, lat + step]));
    const [cache, files] = await Promise.all([caches.open(CACHE), coastFiles(COAST_CELLS, grown)]);
    const count = (bar.max = files.length);
    const work = async (): Promise<void> => {
      for (let file = files.pop(); file; file = files.pop()) {
        if (!(await cache.match(file))) await cache.add(file);
        bar.value = count - files.length;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    void navigator.storage?.persist?.();
    notify("coast", `The coast ${view ? "about this view" : "of the whole world"} is kept for use with no signal.`);
  } catch (error) {
    notify("coast", `The coast could not all be kept (${messageOf(error)}). What was fetched stays; try again with a signal.`);
  }
}
