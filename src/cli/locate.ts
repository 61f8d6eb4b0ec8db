// `littrow locate`: the region of each fix of a log.
import { availableParallelism } from "node:os";
import {
  OUTPUT_FORMATS,
  decodeText,
  type ErrorModel,
  type ExportOptions,
  type FixRow,
  type FormatOptions,
  type Observation,
} from "littrow";
import type { OutputFormat, Reading } from "littrow";
import type { SightOptions } from "littrow/sky";
import { COMMON, CORRECTING, LOCATING, READING, WRITING, described, only, parse } from "./flags.js";
import { contents, readLog } from "./input.js";
import { Output, checkOutput, endingOf, writeParts } from "./output.js";
import { FAILED, PARTIAL, Refusal, Report, USAGE, biasOf, errorText } from "./report.js";
import { hasSights, roundsOf, type Round } from "./sights.js";
import { solved, type Job, type Part } from "./solving.js";

const HELP = `Usage: littrow locate LOG [flags]

Finds the position and the 95% region of each fix in a table of bearings or sextant sights. LOG is a table, a workbook,
OpenCPN's Sights.xml or a direction finder's recording, or - for standard input.

${described({ Reading: READING, Locating: LOCATING, "Corrections and motion": CORRECTING, Writing: { ...WRITING, ...COMMON } })}`;

const FORMATS = Object.keys(OUTPUT_FORMATS) as OutputFormat[];
const STYLES = ["dm", "dms", "decimal", "utm", "mgrs", "maidenhead"];

/** The observations in a batch: about a tenth of a second's work. */
const BATCH = 150;

/** The most observations whose lines are drawn, as in the library. */
const MOST_LINES = 2000;

/** Warnings that are of the whole log, though each fix has them. */
const GENERAL = ["sigma-unknown", "unused-correction", "magnetic-model-date"];

/** Whole groups in order of first appearance, in batches of about one size. */
function batches(observations: Observation[], size: number): Round[] {
  const groups = new Map<string | undefined, Observation[]>();
  for (const one of observations) if (!groups.get(one.group)?.push(one)) groups.set(one.group, [one]);
  const found: Observation[][] = [];
  for (const group of groups.values())
    found.push((found.at(-1)?.length ?? size) < size ? (found.pop() ?? []).concat(group) : group);
  return found.map((some) => ({ observations: some }));
}

/** The format that an output's ending names. Several are CSV, of which the table is the usual one. */
function formatOf(path?: string): OutputFormat {
  const ending = endingOf(path);
  return FORMATS.find((name) => ending !== "csv" && OUTPUT_FORMATS[name].extension === ending) ?? "table";
}

async function modelOf(path: string): Promise<ErrorModel> {
  const text = decodeText(await contents(path));
  try {
    return JSON.parse(text) as ErrorModel;
  } catch {
    throw new Refusal(`--errors must be a file that littrow calibrate wrote, and ${path} is not JSON`, USAGE);
  }
}

function coordinatesOf(given: string | undefined, { style, grid }: Reading): FormatOptions {
  if (given) return STYLES.includes(given) ? { style: given as FormatOptions["style"] } : { grid: given };
  return style && style !== "utm" ? { style } : { grid };
}

/** Tells whether it has a fix. */
function reported({ group, error, warnings }: FixRow, report: Report): boolean {
  const name = group ? `${group}: ` : "";
  if (error) report.warn("no-fix", `${name}no fix: ${errorText(error)}`);
  for (const { code, message } of warnings) {
    if (GENERAL.includes(code)) report.warnOnce(code, message);
    else report.warn(code, name + message);
  }
  return !error;
}

export async function locate(args: string[]): Promise<number> {
  const [given, paths] = parse(args, { ...READING, ...CORRECTING, ...LOCATING, ...WRITING, ...COMMON });
  if (given.help) return (console.log(HELP), 0);
  const { sigma, sharedSigma, maxRange, stationSigma, near, confidence, compassError, individual, clip, tolerance } = given;
  const format = (given.format ?? formatOf(given.output)) as OutputFormat;
  const { jobs: threads = availableParallelism() } = given;
  if (!FORMATS.includes(format)) throw new Refusal(`--format must be one of ${FORMATS.join(", ")}`, USAGE);
  if (!Number.isInteger(threads) || threads < 1) throw new Refusal("--jobs must be a whole number from 1", USAGE);
  checkOutput(given.output, [...paths, given.stations, given.errors]);
  const errors = given.errors === undefined ? undefined : await modelOf(given.errors);

  const report = new Report(given.quiet);
  const log = await readLog(paths, only(given, READING), report);
  if (log.settings) throw new Refusal("this table is a deck log, with courses of its own; work it with littrow navigate", USAGE);
  if (format === "movebank" && !hasSights(log) && !log.observations.some(({ time }) => String(time).includes("T")))
    throw new Refusal("no row has a date and a time, and Movebank's form needs them; choose their columns with --columns", USAGE);
  if (
    format === "movebank" &&
    !hasSights(log) &&
    log.observations.every(({ time }) => !time || String(time).includes("T00:00:00"))
  )
    report.warn("midnight", "The rows have dates and no times of day, so each fix is put at midnight UTC.");
  if (errors?.bias) report.warn("bias", `By --errors, bearings ${biasOf(errors)}; they were corrected for it.`);
  const isLong = log.observations.length > MOST_LINES;
  if (isLong && !given.fixesOnly && !OUTPUT_FORMATS[format].isTable)
    report.warn("lines", "The stations and lines are left out, as there are too many.");
  const options: ExportOptions = {
    ...(only(given, CORRECTING) as ExportOptions),
    ...{ near, confidence, compassError, individual, clip, tolerance },
    robust: !given.noRobust && (given.robust ?? log.columns.length === 0),
    fixesOnly: given.fixesOnly ?? isLong,
    coordinates: coordinatesOf(given.coordinates, log),
    groupColumns: log.groupColumns,
  };
  const job = ({ observations, candidates }: Round): Job => {
    const stationSigmas =
      stationSigma === undefined ? [] : observations.map(({ kind }) => (kind === "altitude" ? 0 : stationSigma));
    const region = { sigma, sharedSigma, maxRange, errors, stationSigmas, candidates };
    return { observations, format, options: { ...options, region } };
  };

  // Lines with no name are numbered from the start of their batch, so those that are drawn are in one.
  const size = options.fixesOnly || OUTPUT_FORMATS[format].isTable ? BATCH : Infinity;
  const sightOptions = { ...only(given, CORRECTING), near, sigma, sharedSigma, maxRange } as SightOptions;
  const all = hasSights(log) ? await roundsOf(log, sightOptions, report) : batches(log.observations, size);
  const count = all.reduce((sum, { observations }) => sum + new Set(observations.map(({ group }) => group)).size, 0);
  if (count === 0) throw new Refusal("no sight could be worked");
  let [done, fixed] = [0, 0];
  async function* pieces(): AsyncGenerator<Part["pieces"]> {
    for await (const part of solved(all.map(job), threads)) {
      fixed += part.rows.filter((row) => reported(row, report)).length;
      report.progress((done += part.rows.length), count);
      yield part.pieces;
    }
  }
  await writeParts(pieces(), new Output(given.output)).finally(() => report.finish());
  if (fixed === count && log.problems.length === 0) return 0;
  report.say(`${fixed} of ${count} fixes were found, and ${log.problems.length} of the log's rows could not be read.`);
  return fixed === 0 ? FAILED : PARTIAL;
}
