// Caches the detailed coast for offline use. The service worker stores each viewed cell in the same cache.
import { signal } from "@preact/signals";
import type { LonLat } from "littrow";
import { coastFiles } from "littrow/chart";
import { askToKeep } from "../../storage/database.js";
import { messageOf } from "../../text/sentences.js";
import { COAST_CELLS, scope } from "./charted.js";
import { notify } from "../notices.js";

const CACHE = "littrow-coast-2";

/** The number of files fetched at once, and the margin in degrees that is cached around the view. */
const AT_ONCE = 8;
const BEYOND = 1;

/** Caches the cells around a view, or those of the whole world if no view is given. */
export async function keepCoast(view?: LonLat[]): Promise<void> {
  const progress = signal<number | undefined>(undefined);
  notify("coast", "Fetching the coast…", { progress });
  try {
    const grown = view?.flatMap(([lon, lat]) => [-BEYOND, BEYOND].map((step): LonLat => [lon + step, lat + step]));
    const { lightFiles } = await import("../lights/list.js");
    const [cache, ...lists] = await Promise.all([
      caches.open(CACHE),
      coastFiles(COAST_CELLS, grown),
      lightFiles(view && scope.value),
    ]);
    const files = lists.flat();
    const count = files.length;
    const work = async (): Promise<void> => {
      for (let file = files.pop(); file; file = files.pop()) {
        if (!(await cache.match(file))) await cache.add(file);
        progress.value = 1 - files.length / count;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    askToKeep();
    notify(
      "coast",
      `The coast ${view ? "about this view" : "of the whole world"} is kept for use with no signal, with its lights.`,
    );
  } catch (error) {
    notify("coast", `The coast could not all be kept (${messageOf(error)}). What was fetched stays; try again with a signal.`);
  }
}
