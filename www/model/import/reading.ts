// Tells what a file holds and reads it. It touches no document, so that a worker can do it.
import {
  LittrowError,
  bearingFeed,
  decodeText,
  previewLog,
  readLights,
  readObservations,
  readStations,
  type Preview,
  type Problem,
  type Reading,
  type Role,
  type Station,
  type Warning,
} from "littrow";
import { grouped } from "../../text/numbers.js";
import { counted, refusedOf, type Refused } from "../../text/sentences.js";
import { landmarkOf, type Landmark } from "../rows/marks.js";
import { looksLikePlot, readPlot } from "../plot/plot-file.js";
import { changed, type Entry } from "../plot/entry.js";
import type { Plot, Settings } from "../plot/plot.js";
import { exactly, writeEntry } from "../rows/writing.js";
import { keyOf, type Answers, type Memory } from "./answers.js";
import { deckLogOf, rowOf } from "./entries.js";

export interface Rows {
  entries?: Entry[];
  stations?: Station[];
  problems: Problem[];
  warnings: Warning[];
  /** The coordinates that the log was kept in, as a plot's view holds them. */
  coordinates?: string;
  /** Whether many of the bearings will be reflections. */
  isRough?: boolean;
  groupColumns?: string[];
  /** The true position of each group that is a trial. */
  known?: Record<string, string>;
  /** The settings of a table that is a deck log. */
  settings?: Settings;
}

export interface Table {
  type: "table";
  /** The key under which the table's answers are remembered. */
  key: string;
  answers: Answers;
  remembered: boolean;
  preview: Preview;
  rows?: Rows;
  /** Why it has no rows. */
  refusal?: Refused & { code: string };
}

export type Read = { type: "plot"; plot: Plot } | { type: "stations" | "recording"; rows: Rows } | Table;

export interface ReadRequest {
  bytes: Uint8Array;
  /** The user's answers for this file. Until there are any, those remembered for its headings serve. */
  answers?: Answers;
  memory: Memory;
  /** For rows that only name their station. */
  stations: Station[];
}

/** The characters within which a direction finder's recording has shown a bearing. */
const OPENING = 500_000;

/** The most rows of a log that the page takes. Beyond it, each edit is slow to save and the fixes take minutes. */
const MOST_ROWS = 50_000;

export type OnProgress = (share: number) => void;

export const hasRole = ({ columns }: Preview, ...roles: Role[]): boolean =>
  columns.some(({ role }) => role && roles.includes(role));

type Options = Omit<Answers, "ignored"> & { stations?: Station[] };

/** With `isZoneUnknown`, the rows whose times are local are marked, so that the zone can be asked for later. */
function rowsOf(log: Reading, isZoneUnknown: boolean): Rows {
  const { problems, warnings, grid, style, groupColumns, trials, settings } = log;
  const coordinates = style && style !== "utm" ? style : typeof grid === "object" ? JSON.stringify(grid) : grid;
  const known =
    trials && Object.fromEntries(trials.map((trial) => [trial.observations[0]?.group ?? "", exactly(trial.position)]));
  const zoned = new Set(log.zoned);
  const marked = (entry: Entry, place: number): Entry =>
    isZoneUnknown && entry.time && !zoned.has(place) ? changed(entry, { zone: "unknown" }) : entry;
  const entries = log.entries?.map(rowOf) ?? log.observations.map(writeEntry).map(marked);
  if (!settings) return { entries, problems, warnings, coordinates, groupColumns, known };
  const deckLog = deckLogOf(entries, settings, Date.now());
  return { ...deckLog, problems, warnings: [...warnings, ...deckLog.warnings] };
}

/** Whether a log has bearings and no positions, so that its rows may name their stations. */
export const lacksPositions = ({ missing }: Preview): boolean => ["latitude,longitude", "station"].includes(missing.join());

/** Whether a navigator's table has bearings, some of whose marks may be only named. */
const namesMarks = (preview: Preview): boolean => preview.dependsOnTime && hasRole(preview, "bearing", "distance");

/** The preview, and the options that gave it: with the stations only if the log needs them. */
function previewed(bytes: Uint8Array, answers: Answers, landmarks: Landmark[]): [Preview, Options] {
  const options = { ...answers };
  delete options.ignored;
  const stations = landmarks.map(({ name, ident, position, variation }) => ({ name, ident, position, variation }));
  const alone = previewLog(bytes, options);
  if (stations.length === 0 || !(lacksPositions(alone) || hasRole(alone, "station") || namesMarks(alone)))
    return [alone, options];
  const listed = previewLog(bytes, { ...options, stations });
  return lacksPositions(listed) ? [alone, options] : [listed, { ...options, stations }];
}

function readTable(
  bytes: Uint8Array,
  answers: Answers,
  stations: Station[],
  onProgress?: OnProgress,
): Pick<Table, "answers" | "preview" | "rows" | "refusal"> {
  const { grid, columns, encoding } = answers;
  let preview: Preview | undefined;
  try {
    const [seen, options] = previewed(bytes, answers, stations);
    preview = seen;
    if (preview.missing.join() === "bearing")
      return { answers, preview, rows: readStations(bytes, { grid, columns, encoding, onProgress }) };
    // The file's own dates take precedence over an answer that was remembered from another file.
    const dateOrder = preview.unsaid.includes("dateOrder") ? options.dateOrder : undefined;
    const log = readObservations(bytes, { ...options, dateOrder, onProgress });
    // Each day is a separate fix unless the user has chosen other groups. The panel shows this.
    const day = preview.columns.findIndex(({ role }) => role === "date");
    const isMerged = log.warnings.some(({ code }) => code === "hours-apart") && !answers.groupBy;
    const isDated =
      new Set(
        [...log.observations, ...(log.entries ?? []).flatMap(({ sight }) => sight ?? [])].map(
          ({ time }) => /^\d+-\d+-\d+/.exec(String(time))?.[0],
        ),
      ).size > 1;
    if (isMerged && isDated)
      return readTable(bytes, { ...answers, groupBy: [...preview.groupBy, day < 0 ? "date" : day] }, stations, onProgress);
    return { answers, preview, rows: rowsOf(log, log.localTimes && !answers.timeZone) };
  } catch (error) {
    if (!(error instanceof LittrowError)) throw error;
    // A grid that is mistyped must not take away the table in which it can be corrected.
    return {
      answers,
      preview: preview ?? previewLog(bytes, { encoding }),
      refusal: { code: error.code, ...refusedOf(error) },
    };
  }
}

function lightsIn(bytes: Uint8Array): Read {
  const { lights, problems } = readLights(bytes);
  const kept = lights.filter(({ misprinted, unlit }) => !misprinted && !unlit);
  const message = `Left out as misprinted, or as racons and fog signals: ${lights.length - kept.length}.`;
  const warnings = kept.length < lights.length ? [{ code: "unused-lights", message }] : [];
  return { type: "stations", rows: { stations: kept.map(landmarkOf), problems, warnings } };
}

function checkLength(text: string, { missing }: Preview): void {
  const count = text.match(/^.*\S/gm)?.length ?? 0;
  if (count > MOST_ROWS + 1 && !missing.includes("bearing"))
    throw new Error(
      `it has ${counted(count - 1, "row")}, and the page takes ${grouped(MOST_ROWS)}. Divide it, or use the package's command, which takes any length: littrow locate LOG -o fixes.csv, which names any flag that it needs`,
    );
}

export function readContents({ bytes, answers, memory, stations }: ReadRequest, onProgress?: OnProgress): Read {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return lightsIn(bytes);
  const text = decodeText(bytes);
  if (/^\s*\{\s*"ngalol"/.test(text)) return lightsIn(bytes);
  if (looksLikePlot(text)) return { type: "plot", plot: readPlot(text) };
  if (/^\s*[<{]/.test(text) && !text.includes("<OpenCPNCelestialNavigation")) {
    const encoding = /^\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(text)?.[1];
    return { type: "stations", rows: readStations(bytes, { encoding, onProgress }) };
  }
  const feed = bearingFeed();
  if (
    feed.push(text.slice(0, OPENING)).length + feed.finish().length > 0 ||
    feed.warnings.some(({ code }) => code !== "damaged-rows")
  ) {
    const { observations, problems, warnings } = readObservations(bytes, { onProgress });
    return { type: "recording", rows: { entries: observations.map(writeEntry), problems, warnings, isRough: true } };
  }
  const plain = previewLog(bytes);
  checkLength(text, plain);
  const key = keyOf(plain);
  const known = !answers && key && Object.hasOwn(memory, key) ? memory[key] : undefined;
  const given = answers ?? { ...known, encoding: plain.encoding && known?.encoding };
  return { type: "table", key, remembered: known !== undefined, ...readTable(bytes, given, stations, onProgress) };
}
