import { call, callWith } from "./engine.js";
import { LittrowError } from "./error.js";
import type { LonLat } from "./types/geometry.js";
import type { FixOptions, Observation, Warning } from "./types/observation.js";

/** A file's bytes, or its text. */
export type FileContents = Uint8Array | ArrayBuffer | string;

/** A part of a file that could not be read. */
export interface Problem {
  /** Its line, from 1; in GeoJSON, the number of its feature. */
  line: number;
  message: string;
}

/** For long files. */
export interface Progress {
  /** Called now and then with the share that has been read. */
  onProgress?: (share: number) => void;
}

/** What a log may leave unsaid. Where it does and these are absent, the reader throws and does not guess. */
export interface ReadOptions extends Progress {
  /** For bearings with no direction of their own; else `ambiguous-kind`. */
  kind?: "to" | "from";
  /** For dates such as 03/04/2026; else `ambiguous-date`. */
  dateOrder?: "dmy" | "mdy";
}

/** What a log held. */
export interface Log {
  observations: Observation[];
  problems: Problem[];
  /** Units and encodings that were assumed, and columns that were passed over. */
  warnings: Warning[];
}

/** A beacon or mark. */
export interface Station {
  name: string;
  position: LonLat;
  ident?: string;
  /** NDB, VOR and so on. */
  type?: string;
  /** In kilohertz. */
  frequency?: number;
  country?: string;
  /** The variation to which its radials are aligned, east positive. */
  variation?: number;
}

const MOST_BYTES = 50 * 1024 * 1024;

function bytesOf(file: FileContents): Uint8Array {
  const tag = Object.prototype.toString.call(file);
  if (typeof file !== "string" && tag !== "[object Uint8Array]" && tag !== "[object ArrayBuffer]") {
    throw new LittrowError("wrong-type", "the file must be a Uint8Array, an ArrayBuffer or a string");
  }
  // Refused here, before it is copied into the module's memory, which never shrinks.
  if ((typeof file === "string" ? file.length : file.byteLength) > MOST_BYTES) {
    throw new LittrowError("too-large", "the file has more than 50 MB; divide it");
  }
  return typeof file === "string" ? new TextEncoder().encode(file) : ArrayBuffer.isView(file) ? file : new Uint8Array(file);
}

function read<T>(name: string, file: FileContents, options: Progress | undefined): T {
  const report = options?.onProgress;
  if (typeof report !== "function") return callWith(name, [options], bytesOf(file));
  return callWith(name, [{ ...options, onProgress: undefined }], bytesOf(file), report);
}

/** Reads CSV, TSV or cells pasted from a spreadsheet. A bad row is reported by line, and the rest are kept. */
export function readObservations(file: FileContents, options?: ReadOptions): Log {
  return read("readObservations", file, options);
}

/** Reads a list of stations from CSV, GPX or GeoJSON. */
export function readStations(
  file: FileContents,
  options?: Progress,
): { stations: Station[]; problems: Problem[]; warnings: Warning[] } {
  return read("readStations", file, options);
}

/** A file's text as the readers see it: from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line feeds. */
export function decodeText(file: FileContents): string {
  return read("decodeText", file, undefined);
}

/** A file format for {@link exportPlot}. */
export type ExportFormat = "geojson" | "gpx" | "kml" | "csv";

/** The stations and lines of up to 2,000 observations, with their fix and its ellipse, as the text of a file. */
export function exportPlot(
  observations: readonly Observation[],
  format: ExportFormat,
  options?: FixOptions & { tolerance?: number },
): string {
  return call("exportPlot", observations, format, options);
}
