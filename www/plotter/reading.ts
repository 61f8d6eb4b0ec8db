// Tells what a file holds and reads it. It touches no document, so that a worker can do it.
import {
  LittrowError,
  decodeText,
  readObservations,
  readStations,
  type Problem,
  type ReadOptions,
  type Station,
  type Warning,
} from "littrow";
import { writeEntry } from "./entries.js";
import { looksLikePlot, readPlot } from "./plot-file.js";
import type { Entry, Plot } from "./plot.js";

export type Contents =
  | { type: "plot"; plot: Plot }
  | { type: "log"; entries: Entry[]; problems: Problem[]; notes: string[] }
  | { type: "stations"; stations: Station[]; problems: Problem[]; warnings: Warning[] }
  | { type: "question"; code: "ambiguous-kind" | "ambiguous-date"; message: string };

export function readContents(bytes: Uint8Array, options: ReadOptions): Contents {
  const text = decodeText(bytes);
  if (looksLikePlot(text)) return { type: "plot", plot: readPlot(text) };
  const stations = (): Contents => ({ type: "stations", ...readStations(bytes, { onProgress: options.onProgress }) });
  if (/^\s*[<{]/.test(text)) return stations();
  try {
    const { observations, problems, warnings } = readObservations(bytes, options);
    return { type: "log", entries: observations.map(writeEntry), problems, notes: warnings.map(({ message }) => message) };
  } catch (error) {
    if (!(error instanceof LittrowError)) throw error;
    if (error.code === "ambiguous-kind" || error.code === "ambiguous-date")
      return { type: "question", code: error.code, message: error.message };
    if (error.code !== "no-header") throw error;
    try {
      return stations();
    } catch {
      throw error;
    }
  }
}
