// A worker's program: all that the page may ask of one. The build makes this file an entry of its own.
import { expose } from "comlink";
import { readStations, type LonLat, type Suggestion } from "littrow";
import { bindings } from "littrow-first/bindings";
import { load } from "littrow/engine";
import { exportPart } from "../model/exports.js";
import { holdsSights, readContents, type OnProgress, type Read, type ReadRequest } from "../model/import/reading.js";
import type { Entry, Settings } from "../model/plot.js";
import type { Sightings } from "../model/rooms.js";
import { locateWith, solveGroup, type Solution } from "../model/solution.js";
import { calibrationOf } from "../model/trials.js";
import { libraryFor, skyRoom, wholeLibrary } from "./whole-library.js";

function withWhole<Given extends unknown[], Result>(work: (...given: Given) => Result) {
  return async (...given: Given): Promise<Result> => {
    await wholeLibrary();
    return work(...given);
  };
}

const solver = {
  start: (module: WebAssembly.Module): Promise<void> => load({ ...bindings, wasm: "" }, module),
  async solve(groups: Entry[][], settings: Settings, isDetailed: boolean): Promise<Solution[]> {
    await libraryFor(groups.flat());
    return groups.map((entries) => solveGroup(entries, settings, isDetailed));
  },
  suggest: (sightings: Sightings, settings: Settings, here: LonLat): Suggestion | undefined =>
    locateWith(sightings, settings, { here, levels: [] }).suggestion,
  async read(request: ReadRequest, onProgress?: OnProgress): Promise<Read> {
    await wholeLibrary();
    return holdsSights(request.bytes)
      ? { type: "sights", rows: (await skyRoom()).sightRows(request.bytes) }
      : readContents(request, onProgress);
  },
  readStations: withWhole(readStations),
  calibrate: withWhole(calibrationOf),
  async exportPart(...given: Parameters<typeof exportPart>): Promise<ReturnType<typeof exportPart>> {
    await Promise.all([wholeLibrary(), libraryFor(given[0].flatMap(({ entries }) => entries))]);
    return exportPart(...given);
  },
};

export type Solver = typeof solver;

expose(solver);
