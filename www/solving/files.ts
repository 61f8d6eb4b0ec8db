// A worker's tasks on files, which are fetched with the rest of the library.
import { exportPart } from "../model/fixes/exports.js";
import { libraryFor } from "./whole-library.js";

export { readStations, timesInUtc } from "littrow";
export { trialReport } from "../model/fixes/trial-report.js";
export { readContents } from "../model/import/reading.js";

export async function writePart(...given: Parameters<typeof exportPart>): Promise<ReturnType<typeof exportPart>> {
  await libraryFor(given[0].flatMap(({ entries }) => entries));
  return exportPart(...given);
}
