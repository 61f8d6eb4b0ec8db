// A worker's tasks on files, which are fetched with the rest of the library.
import { exportPart } from "../model/fixes/exports.js";
import { holdsSights, readContents, type OnProgress, type Read, type ReadRequest } from "../model/import/reading.js";
import { libraryFor, skyModule } from "./whole-library.js";

export { readStations } from "littrow";
export { trialReport } from "../model/fixes/trial-report.js";

export async function readFile(request: ReadRequest, onProgress?: OnProgress): Promise<Read> {
  return holdsSights(request.bytes)
    ? { type: "sights", rows: (await skyModule()).sightRows(request.bytes) }
    : readContents(request, onProgress);
}

export async function writePart(...given: Parameters<typeof exportPart>): Promise<ReturnType<typeof exportPart>> {
  await libraryFor(given[0].flatMap(({ entries }) => entries));
  return exportPart(...given);
}
