import { call, callWith } from "./engine.js";
import { LittrowError } from "./error.js";
import type { FormatOptions, Notation } from "./navigation.js";
import type { LonLat } from "./types/geometry.js";
import type { Ellipse, FixOptions, Observation, Reference, Warning } from "./types/observation.js";
import type { ProjectionLike, ProjectionSpec } from "./types/projection.js";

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

/** What a column of a table holds. docs/formats.md describes each. */
export type Role =
  | "name"
  | "kind"
  | "latitude"
  | "latitudeMinutes"
  | "latitudeSeconds"
  | "northSouth"
  | "longitude"
  | "longitudeMinutes"
  | "longitudeSeconds"
  | "eastWest"
  | "position"
  | "easting"
  | "northing"
  | "zone"
  | "band"
  | "datum"
  | "bearing"
  | "bearingMinutes"
  | "bearingSeconds"
  | "angle"
  | "angleMinutes"
  | "angleSeconds"
  | "distance"
  | "sigma"
  | "distanceSigma"
  | "date"
  | "time"
  | "group"
  | "reference"
  | "heading"
  | "headingReference"
  | "variation"
  | "deviation"
  | "course"
  | "speed"
  | "rightLatitude"
  | "rightLatitudeMinutes"
  | "rightLatitudeSeconds"
  | "rightNorthSouth"
  | "rightLongitude"
  | "rightLongitudeMinutes"
  | "rightLongitudeSeconds"
  | "rightEastWest"
  | "rightPosition"
  | "rightEasting"
  | "rightNorthing"
  | "ident"
  | "type"
  | "frequency"
  | "country";

/** A column, by its heading or by its index from 0. */
export type ColumnName = string | number;

/** What a table of stations or of observations may leave unsaid. */
export interface TableOptions extends Progress {
  /** For eastings and northings: `UTM 22N`, `EPSG:32622`, or any projection; else `ambiguous-grid`. */
  grid?: ProjectionLike;
  /** The column for a role, or null for none, in place of the reader's choice. */
  columns?: { [role in Role]?: ColumnName | null };
  /** The file's encoding, by any name that `TextDecoder` knows, if it is not Unicode or Windows-1252. */
  encoding?: string;
}

/** What a log may leave unsaid. Where it does and these are absent, the reader throws or warns, and does not guess. */
export interface ReadOptions extends TableOptions {
  /** For bearings with no direction of their own; else `ambiguous-kind`. */
  kind?: "to" | "from";
  /** For dates such as 03/04/2026; else `ambiguous-date`. */
  dateOrder?: "dmy" | "mdy";
  /** For bearings that name no north; true north by default. Those from `grid` north are turned to true. */
  reference?: Reference | "grid";
  /** The columns that together tell one fix from another. `date` also serves for the day of a column of times. */
  groupBy?: readonly ColumnName[];
}

/** What a column was taken for. */
export interface ColumnRole {
  /** Empty if it has none. */
  heading: string;
  role: Role | null;
}

/** What a log held. */
export interface Log {
  observations: Observation[];
  problems: Problem[];
  /** Whatever was assumed, doubted or passed over. */
  warnings: Warning[];
}

/** What a log held, and how it was understood. */
export interface Reading extends Log {
  /** Every column, in order. */
  columns: ColumnRole[];
  /** The grid on which its stations were given, if they were. */
  grid?: string | ProjectionSpec;
  /** The notation of its stations, if they were references or locators. */
  style?: Notation;
}

/** How a log would be understood. */
export interface Preview {
  columns: ColumnRole[];
  /** The cells of its first five rows. */
  rows: string[][];
  /** The roles that are needed and that no column has. */
  missing: Role[];
  /** Each set of columns that may give one quantity, the likeliest first. */
  rivals: { column: number; role: Role }[][];
  /** What the file itself does not say, whether or not the options do. */
  unsaid: ("kind" | "dateOrder" | "reference" | "grid")[];
  /** The indices of the columns that tell one fix from another. */
  groupBy: number[];
  /** The encoding that the file seems to be in, if that is not one that is read. */
  encoding?: string;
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

function decoded(bytes: Uint8Array, encoding: string): Uint8Array {
  try {
    return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
  } catch {
    throw new LittrowError("unknown-value", "options.encoding is not one that TextDecoder knows here");
  }
}

function read<T>(name: string, file: FileContents, options: TableOptions | undefined): T {
  const { onProgress, encoding } = options ?? {};
  const report = typeof onProgress === "function" ? onProgress : undefined;
  const bytes = encoding && typeof file !== "string" ? decoded(bytesOf(file), encoding) : bytesOf(file);
  const rest = report || encoding ? { ...options, encoding: undefined, onProgress: report ? undefined : onProgress } : options;
  // An undefined column is left to the reader, where a null one is none; both would cross as nothing.
  const chosen = rest?.columns?.constructor === Object && Object.entries(rest.columns).filter(([, name]) => name !== undefined);
  return callWith(name, [chosen ? { ...rest, columns: Object.fromEntries(chosen) } : rest], bytes, report);
}

/** Reads CSV, TSV or cells pasted from a spreadsheet. A bad row is reported by line, and the rest are kept. */
export function readObservations(file: FileContents, options?: ReadOptions): Reading {
  return read("readObservations", file, options);
}

/** A log's columns, first rows and open questions, to show to its user. It does not throw for what is unsaid or missing. */
export function previewLog(file: FileContents, options?: ReadOptions): Preview {
  return read("previewLog", file, options);
}

/** Reads a list of stations from a table, GPX, KML or GeoJSON. */
export function readStations(
  file: FileContents,
  options?: TableOptions,
): { stations: Station[]; problems: Problem[]; warnings: Warning[] } {
  return read("readStations", file, options);
}

/** A file's text as the readers see it: from UTF-8, UTF-16, UTF-32, Windows-1252 or `encoding`, with plain line feeds. */
export function decodeText(file: FileContents, options?: Pick<TableOptions, "encoding">): string {
  return read("decodeText", file, options);
}

/** A format in which {@link exportPlot} draws a plot. It also takes `table`: CSV with one row for each fix. */
export type ExportFormat = "geojson" | "gpx" | "kml" | "csv";

/** What an export holds. */
export interface ExportOptions extends FixOptions {
  /** The metres by which a line may stray from its curve; 10 by default. */
  tolerance?: number;
  /** End the lines a little beyond the stations and the fix, with at most 250 points in each piece. */
  clip?: boolean;
  /** Leave out the stations and lines, so that a log of any length can be exported. */
  fixesOnly?: boolean;
  /** The user's own coordinates, for a table. */
  coordinates?: FormatOptions;
}

/** The stations and lines of up to 2,000 observations, with each group's fix and ellipse, as the text of a file. */
export function exportPlot(
  observations: readonly Observation[],
  format: ExportFormat | "table",
  options?: ExportOptions,
): string {
  return call("exportPlot", observations, format, options);
}

/** One group's fix, in brief. */
export interface FixRow {
  group: string;
  /** The number of its observations. */
  count: number;
  /** The time of a running fix, or else of the last observation. */
  time?: string;
  position?: LonLat;
  ellipse?: Ellipse;
  /** The ellipse's area in square metres. */
  area?: number;
  warnings: Warning[];
  /** Why it has no fix. */
  error?: { code: string; message: string };
}

/** One row for each `group`, in order of first appearance. */
export function fixTable(observations: readonly Observation[], options?: FixOptions): FixRow[] {
  return call("fixTable", observations, options);
}
