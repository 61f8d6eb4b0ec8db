// A worker's program: all that the page may ask of one. The build makes this file an entry of its own.
import { expose } from "comlink";
import type { LonLat, Suggestion } from "littrow";
import { bindings } from "littrow-first/bindings";
import { load } from "littrow/engine";
import type { Entry } from "../model/plot/entry.js";
import type { Settings } from "../model/plot/plot.js";
import type { Measurements } from "../model/rows/lazy-modules.js";
import { locateWith, solveGroup, type Solution } from "../model/fixes/solution.js";
import type { Worked } from "../model/log/working.js";
import { settingsOf, type Group } from "../model/plot/groups.js";
import "./errors.js";
import { libraryFor, wholeLibrary } from "./whole-library.js";

function onFiles<Given extends unknown[], Result>(task: (files: typeof import("./files.js")) => (...given: Given) => Result) {
  return async (...given: Given): Promise<Awaited<Result>> => {
    const [files] = await Promise.all([import("./files.js"), wholeLibrary()]);
    return await task(files)(...given);
  };
}

const solver = {
  start: (module: WebAssembly.Module): Promise<void> => load({ ...bindings, wasm: "" }, module),
  async solve(groups: Pick<Group, "entries" | "settings">[], settings: Settings, isDetailed: boolean): Promise<Solution[]> {
    await libraryFor(groups.flatMap(({ entries }) => entries));
    return groups.map((group) => solveGroup(group.entries, settingsOf(group, settings), isDetailed));
  },
  async workLog(entries: Entry[], settings: Settings, now: number): Promise<Worked> {
    const [{ workLog }] = await Promise.all([import("../model/log/working.js"), wholeLibrary(), libraryFor(entries)]);
    return workLog(entries, settings, now);
  },
  suggest: (measurements: Measurements, settings: Settings, here: LonLat): Suggestion | undefined =>
    locateWith(measurements, settings, { here, levels: [] }).suggestion,
  read: onFiles((files) => files.readContents),
  timesInUtc: onFiles((files) => files.timesInUtc),
  readStations: onFiles((files) => files.readStations),
  calibrate: onFiles((files) => files.trialReport),
  exportPart: onFiles((files) => files.writePart),
};

export type Solver = typeof solver;

expose(solver);
