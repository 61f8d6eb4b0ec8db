// Fetching the marks of the view from OpenStreetMap, which are then kept with the user's stations.
import { signal } from "@preact/signals";
import { OVERPASS_HOST, WIDEST_ASKED, overpassQuery, overpassRefusal, readOverpass } from "../../model/lights/overpass.js";
import type { Scope } from "../../model/chart/scope.js";
import { counted, messageOf } from "../../text/sentences.js";
import { scope } from "../chart/charted.js";
import { notify } from "../notices.js";
import { addStations } from "./stations.js";

/** The milliseconds for which an answer is awaited. The service is given 25 s. */
const PATIENCE = 40_000;

async function asked(seen: Scope): Promise<string> {
  const body = new URLSearchParams({ data: overpassQuery(seen) });
  const response = await fetch(`https://${OVERPASS_HOST}/api/interpreter`, {
    method: "POST",
    body,
    signal: AbortSignal.timeout(PATIENCE),
  }).catch((error) => {
    throw new Error(error instanceof TypeError ? "it cannot be reached, or refuses this page" : "it did not answer in time");
  });
  if (!response.ok) throw new Error(overpassRefusal(response.status));
  return response.text();
}

export async function fetchLandmarks(): Promise<void> {
  const seen = scope.value;
  if (!seen || seen.radius > WIDEST_ASKED) return notify("landmarks", "Zoom the chart in first, to some 40 miles across.");
  notify("landmarks", `Asking ${OVERPASS_HOST}…`, { progress: signal(undefined) });
  try {
    const { landmarks, isCut } = readOverpass(await asked(seen));
    addStations(landmarks);
    const more = isCut ? " There are more: ask again for a closer view." : "";
    notify(
      "landmarks",
      `${counted(landmarks.length, "mark")} of this view, © OpenStreetMap contributors, kept for use with no signal.${more}`,
    );
  } catch (error) {
    notify("landmarks", `No marks came from ${OVERPASS_HOST}: ${messageOf(error)}.`);
  }
}
