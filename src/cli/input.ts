// From a path or standard input to a log's observations.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import {
  LittrowError,
  previewLog,
  readObservations,
  readStations,
  type Preview,
  type ReadOptions,
  type Reading,
  type Station,
} from "littrow";
import { isWorkbook, readWorkbook } from "littrow/workbook";
import type { Given, READING } from "./flags.js";
import { FAILED, Refusal, USAGE, errorText, warningText, type Report } from "./report.js";

export async function contents(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const causes: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
      EACCES: "it may not be read",
    };
    throw new Refusal(
      `${path} cannot be read: ${causes[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message}`,
    );
  }
}

/** The table in a file. In a workbook it is the named sheet, or else the only visible one. */
function table(bytes: Uint8Array, name: string | undefined, advice: string, report: Report): Uint8Array | string {
  if (!isWorkbook(bytes)) return bytes;
  const sheets = readWorkbook(bytes);
  const apt = sheets.filter((sheet) => (name === undefined ? !sheet.hidden : sheet.name.toLowerCase() === name.toLowerCase()));
  const [sheet] = apt;
  if (!sheet || apt.length > 1) {
    const names = sheets.map((one) => `"${one.name}"${one.hidden ? " (hidden)" : ""}`).join(", ");
    throw new Refusal(`the workbook has the sheets ${names}; ${advice}`, USAGE);
  }
  for (const { code, message } of sheet.warnings) report.warn(code, message);
  return sheet.text;
}

async function stationsOf(path: string, { grid, encoding }: ReadOptions, report: Report): Promise<Station[]> {
  const file = table(await contents(path), undefined, "save that of --stations as a file of its own", report);
  try {
    const { stations, problems, warnings } = readStations(file, { grid, encoding });
    // The flag --columns is the log's, and not the list's.
    for (const { code, message, reason } of warnings) report.warn(code, `${path}: ${reason ? `${reason}.` : message}`);
    for (const { line, message } of problems) report.warn("bad-station", `${path}, line ${line}: ${message}.`);
    return stations;
  } catch (error) {
    if (!(error instanceof LittrowError)) throw error;
    throw new Refusal(`${path}: ${errorText(error)}`, error.path?.[0] === "options" ? USAGE : FAILED);
  }
}

const column = (name: string): string | number => (/^\d+$/.test(name) ? Number(name) : name);

function choices(pairs: string[]): ReadOptions["columns"] {
  const choice = (pair: string): [string, string | number | null] => {
    const [, role, name = ""] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
    if (!role) throw new Refusal(`--columns cannot be "${pair}": give a role and its heading, such as bearing=Pull`, USAGE);
    return [role.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()), name ? column(name) : null];
  };
  return Object.fromEntries(pairs.map(choice));
}

/** Refuses a navigator's table whose unused columns could change the position. In a log of bearings they are a warning. */
function checkUnused({ suspectColumns, columns, dependsOnTime }: Preview, ignored: string[], report: Report): void {
  const names = new Set(ignored.map((name) => name.toLowerCase()));
  const open = suspectColumns.filter(
    (index) => !names.has(String(index)) && !names.has(columns[index]?.heading.toLowerCase() || "\0"),
  );
  if (open.length === 0) return;
  const listed = open
    .map((index) => (columns[index]?.heading ? `"${columns[index].heading}"` : `column ${index + 1}`))
    .join(", ");
  const text = `The numbers under ${listed} were not used, and could change the position; give each a role with --columns, or give --ignore ${open.join()}`;
  if (dependsOnTime) throw new Refusal(`${text}.`, USAGE);
  report.warn("suspect-columns", `${text}.`);
}

export async function readLog(paths: string[], given: Given<typeof READING>, report: Report, deckLog?: true): Promise<Reading> {
  const [path = "-"] = paths;
  if (paths.length > 1 || (paths.length === 0 && process.stdin.isTTY))
    throw new Refusal("give one log, or - for standard input; see --help", USAGE);
  const { sheet, stations, columns, groupBy, ignore = [], ...plain } = given;
  const options = {
    ...plain,
    deckLog,
    columns: columns && choices(columns),
    groupBy: groupBy?.filter(Boolean).map(column),
  } as ReadOptions;
  const file = table(await contents(path), sheet, "choose one with --sheet", report);
  options.stations = stations === undefined ? undefined : await stationsOf(stations, options, report);
  const log = readObservations(file, options);
  const merged = log.warnings.find(({ code }) => code === "hours-apart");
  if (merged && !groupBy)
    throw new Refusal(
      `${merged.reason}; to part them, give --group-by. To merge them all the same, give --group-by "${log.groupColumns.join()}".`,
      USAGE,
    );
  const preview = log.columns.length > 0 ? previewLog(file, options) : undefined;
  if (preview) checkUnused(preview, ignore, report);
  const namesNoNorth = !given.reference && preview?.unsaid.includes("reference");
  const isEmpty = log.observations.length === 0 && !log.entries?.some(({ used }) => used);
  if (isEmpty && namesNoNorth && log.columns.some(({ role }) => role === "variation" || role === "deviation"))
    throw new Refusal(
      "the log has a variation or a deviation, and does not say which north its bearings are from; give --reference",
      USAGE,
    );
  for (const warning of log.warnings)
    report.warn(warning.code, warning === merged ? `${merged.reason}; check their dates and times.` : warningText(warning));
  for (const { line, message } of log.problems) report.warn("bad-row", `line ${line} was left out: ${message}.`);
  if (isEmpty) {
    const advice = log.entries && log.localTimes && !given.timeZone ? "; if its times are local, give --time-zone" : "";
    throw new Refusal(`no observation could be read from ${path === "-" ? "standard input" : path}${advice}`);
  }
  if (log.localTimes && !given.timeZone)
    report.warn("zone", "The times name no zone, and were taken as UTC; give --time-zone if they are local.");
  if (namesNoNorth)
    report.warn(
      "north",
      `The bearings ${log.settings ? "or courses " : ""}name no north, and were taken as true; give --reference if they are not.`,
    );
  return log;
}
