import { gunzipSync } from "../modules/inflate.js";
import { call, callWith, type Arguments, type Result } from "../engine.js";
import { LittrowError, errorAt } from "../error.js";
import type {
  ExportOptions,
  FixRow,
  Lights,
  LogOptions,
  Observation,
  OutputFormat,
  Preview,
  Reading,
  Station,
  StationOptions,
  Stations,
} from "../generated/shapes.js";
import type { Time } from "../types/loose.js";
import { zoneOf } from "./zones.js";

/** A file's bytes, or its text. */
export type FileContents = Uint8Array | ArrayBuffer | string;

/** Progress reporting for long files. */
export interface Progress {
  /** Called periodically with the fraction of the file that has been read. */
  onProgress?: (share: number) => void;
}

/** How a file's bytes become text. */
export interface Decoding {
  /** The file's encoding, by any name that `TextDecoder` knows, if it is not Unicode or Windows-1252. */
  encoding?: string;
}

/** Options for reading a table of stations. They supply what the table does not state. */
export interface TableOptions extends StationOptions, Decoding, Progress {}

/**
 * Options that supply what a log does not state. If neither the log nor the options give a needed fact, the reader throws or
 * warns; it does not guess.
 */
export interface ReadOptions extends Omit<LogOptions, "stations">, Decoding, Progress {
  /**
   * The stations for rows that only name theirs: a list, a result of `readStations()`, or a file that `readStations()` can read
   * with no options.
   */
  stations?: readonly Station[] | Stations | FileContents;
}

/** The observations read from a log, with its problems and warnings. */
export type Log = Pick<Reading, "observations" | "problems" | "warnings">;

const MOST_BYTES = 50 * 1024 * 1024;

function isFile(file: unknown): file is FileContents {
  return (
    typeof file === "string" || ["[object Uint8Array]", "[object ArrayBuffer]"].includes(Object.prototype.toString.call(file))
  );
}

function bytesOf(file: FileContents): Uint8Array {
  if (!isFile(file)) {
    throw new LittrowError("wrong-type", "the file must be a Uint8Array, an ArrayBuffer or a string");
  }
  // Refuse a large file before it is copied into WebAssembly memory, which never shrinks.
  if ((typeof file === "string" ? file.length : file.byteLength) > MOST_BYTES) {
    throw new LittrowError("too-large", "the file has more than 50 MB; divide it");
  }
  return typeof file === "string" ? new TextEncoder().encode(file) : ArrayBuffer.isView(file) ? file : new Uint8Array(file);
}

function decoded(file: FileContents, encoding: string | undefined): Uint8Array {
  const bytes = bytesOf(file);
  if (!encoding || typeof file === "string") return bytes;
  try {
    return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
  } catch {
    throw errorAt("unknown-value", ["options", "encoding"], "is not one that TextDecoder knows here");
  }
}

type Reader = "read_observations" | "preview_log" | "read_stations";

function read<Name extends Reader>(name: Name, file: FileContents, options: TableOptions | undefined): Result<Name> {
  const { onProgress, encoding } = options ?? {};
  const report = typeof onProgress === "function" ? onProgress : undefined;
  const rest = report || encoding ? { ...options, encoding: undefined, onProgress: report ? undefined : onProgress } : options;
  // An undefined column means "detect it" and a null one means "none". Both are encoded alike, so drop the undefined ones.
  const chosen = rest?.columns?.constructor === Object && Object.entries(rest.columns).filter(([, name]) => name !== undefined);
  return callWith(
    name,
    [chosen ? { ...rest, columns: Object.fromEntries(chosen) } : rest] as Arguments<Name>,
    decoded(file, encoding),
    report,
  );
}

/** Converts the stations and the time zone in the options to the forms that the WebAssembly module takes. */
function resolved(options: ReadOptions | undefined): TableOptions | undefined {
  if (!options?.stations && !options?.timeZone) return options;
  const given = isFile(options.stations) ? readStations(options.stations) : options.stations;
  const stations = typeof given === "object" && given && "stations" in given ? given.stations : given;
  return { ...options, stations, timeZone: zoneOf(options.timeZone) } as TableOptions;
}

/**
 * Reads bearings, sights or a deck log from CSV, TSV, cells pasted from a spreadsheet, or OpenCPN's `Sights.xml`. A bad row is
 * reported by line, and the rest are kept.
 */
export function readObservations(file: FileContents, options?: ReadOptions): Reading {
  return read("read_observations", file, resolved(options));
}

/**
 * Returns a log's columns, first rows and open questions, to show to the user. Information that is unstated or missing does not
 * make it throw.
 */
export function previewLog(file: FileContents, options?: ReadOptions): Preview {
  return read("preview_log", file, resolved(options));
}

/** Converts to UTC times that were read as UTC but were really kept in `timeZone`. The zone is as in {@link ReadOptions}. */
export function timesInUtc(times: readonly Time[], timeZone: string): string[] {
  return call("times_in_utc", times, zoneOf(timeZone) as string);
}

/** A file's contents, unpacked if it is gzipped. */
function unpacked(file: FileContents): FileContents {
  const bytes = bytesOf(file);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b || bytes.length < 18) return file;
  // The last four bytes of a gzip file give its unpacked length, and no more than that is unpacked.
  if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true) > MOST_BYTES)
    throw new LittrowError("too-large", "the file has more than 50 MB once it is unpacked, or is cut short");
  try {
    return gunzipSync(bytes);
  } catch {
    throw new LittrowError("unreadable-file", "the file is gzipped, and is damaged or cut short");
  }
}

/** Reads a volume of the NGA's List of Lights as its service gives it, gzipped or not. */
export function readLights(file: FileContents): Lights {
  return callWith("read_lights", [], bytesOf(unpacked(file)));
}

/** Reads a list of stations from a table, GPX, KML, GeoJSON or a volume of the List of Lights, gzipped or not. */
export function readStations(file: FileContents, options?: TableOptions): Stations {
  return read("read_stations", unpacked(file), options);
}

/**
 * Returns a file's text as the readers see it: decoded from UTF-8, UTF-16, UTF-32, Windows-1252 or `encoding`, with plain line
 * feeds.
 */
export function decodeText(file: FileContents, options?: Decoding): string {
  return callWith("decode_text", [], decoded(file, options?.encoding));
}

/**
 * Returns the text of a file with the stations and position lines of up to 2,000 observations, and each group's fix with its
 * ellipse or region. The `table` format is CSV with one row for each fix, and `movebank` is that table in the columns that ctmm
 * reads.
 */
export function exportPlot(observations: readonly Observation[], format: OutputFormat, options?: ExportOptions): string {
  return call("export_plot", observations, format, options);
}

/** Returns a table of fixes with one row for each `group`, in order of first appearance. */
export function fixTable(observations: readonly Observation[], options?: ExportOptions): FixRow[] {
  return call("fix_table", observations, options);
}
