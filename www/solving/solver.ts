// A worker's program: all that the page may ask of one. The build makes this file an entry of its own.
import { expose } from "comlink";
import { readStations, type LonLat, type Suggestion } from "littrow";
import { bindings } from "littrow-first/bindings";
import { load } from "littrow/engine";
import { exportPart } from "../model/exports.js";
import { readContents } from "../model/import/reading.js";
import type { Entry, Settings } from "../model/plot.js";
import { locateWith, solveGroup, type Sightings, type Solution } from "../model/solution.js";
import { calibrationOf } from "../model/trials.js";
import { wholeLibrary } from "./whole-library.js";

function withWhole<Given extends unknown[], Result>(work: (...given: Given) => Result) {
  return async (...given: Given): Promise<Result> => {
    await wholeLibrary();
    return work(...given);
  };
}

const solver = {
  start: (module: WebAssembly.Module): Promise<void> => load({ ...bindings, wasm: "" }, module),
  solve: (groups: Entry[][], settings: Settings, isDetailed: boolean): Solution[] =>
    groups.map((entries) => solveGroup(entries, settings, isDetailed)),
  suggest: (sightings: Sightings, settings: Settings, here: LonLat): Suggestion | undefined =>
    locateWith(sightings, settings, { here, levels: [] }).suggestion,
  read: withWhole(readContents),
  readStations: withWhole(readStations),
  calibrate: withWhole(calibrationOf),
  exportPart: withWhole(exportPart),
};

export type Solver = typeof solver;

expose(solver);
