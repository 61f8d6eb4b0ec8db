// `littrow navigate`: the track and the present position of a deck log.
import { formatPosition, navigate as worked, LittrowError, type LogEntry, type Passage, type Warning } from "littrow";
import { COMMON, CORRECTING, NAVIGATING, READING, described, only, parse } from "./flags.js";
import { readLog } from "./input.js";
import { Output, checkOutput, endingOf } from "./output.js";
import { PARTIAL, Refusal, Report, USAGE } from "./report.js";
import { usedEntries } from "./sights.js";

/** A deck log finds its own rounds, so it is not grouped. */
const TABLE = Object.fromEntries(Object.entries(READING).filter(([name]) => name !== "groupBy")) as Omit<
  typeof READING,
  "groupBy"
>;
const CORRECTIONS = {
  variation: CORRECTING.variation,
  date: CORRECTING.date,
  deviation: CORRECTING.deviation,
  calibration: CORRECTING.calibration,
  earth: CORRECTING.earth,
};
const { format: FORMAT, ...WORKING } = NAVIGATING;

const HELP = `Usage: littrow navigate LOG [flags]

Works a deck log of courses, speeds, positions, bearings and sights. It writes the track, whose last row is the position.
LOG is a table or a workbook, such as the page's "Export CSV" writes, or - for standard input.

${described({ Reading: TABLE, Working: { ...WORKING, ...CORRECTIONS }, Writing: { format: FORMAT, ...COMMON } })}`;

const NAUTICAL_MILE = 1852;
const BASES = { fix: "Fix", estimate: "EP", deadReckoning: "DR" };

function asTable({ track }: Passage, lines: number[]): string {
  const rows = track.map(({ time, kind, position: [lon, lat], reach, indices }) => [
    time,
    BASES[kind],
    lat.toFixed(6),
    lon.toFixed(6),
    (reach / NAUTICAL_MILE).toFixed(2),
    [...new Set(indices.map((index) => lines[index]))].join(" "),
  ]);
  const headings = ["Time (UTC)", "Found by", "Latitude", "Longitude", "95% within (NM)", "From lines of the file"];
  return [headings, ...rows].map((cells) => `${cells.join(",")}\r\n`).join("");
}

/** The track is points, since a line would have to be cut at the antimeridian. */
function asGeoJson({ track, region }: Passage): string {
  const points = track.map(({ position, time, kind, reach }) => ({
    type: "Feature",
    geometry: { type: "Point", coordinates: position },
    properties: { time, kind, reach },
  }));
  return `${JSON.stringify({ type: "FeatureCollection", features: [...points, region] })}\n`;
}

const WRITERS = { table: asTable, geojson: asGeoJson };

/** A warning with its entries named by their lines in the file. */
function byLine({ message, reason, indices = [] }: Warning, lines: number[]): string {
  const named = [...new Set(indices.map((index) => lines[index]))];
  if (!reason || named.length === 0) return message;
  return `line${named.length > 1 ? "s" : ""} ${named.slice(0, 8).join(", ")}${named.length > 8 ? " and more" : ""}: ${reason}.`;
}

export async function navigate(args: string[]): Promise<number> {
  const [given, paths] = parse(args, { ...TABLE, ...CORRECTIONS, ...NAVIGATING, ...COMMON });
  if (given.help) return (console.log(HELP), 0);
  const format = given.format ?? (endingOf(given.output) === "geojson" ? "geojson" : "table");
  if (!Object.hasOwn(WRITERS, format) || ["gpx", "kml"].includes(endingOf(given.output)))
    throw new Refusal("a passage is written as table (CSV) or geojson; choose one with --format or the output's ending", USAGE);
  checkOutput(given.output, [...paths, given.stations]);
  const report = new Report(given.quiet);
  try {
    const log = await readLog(paths, { kind: "to", ...only(given, TABLE) }, report, true);
    const entries = await usedEntries(log, report);
    const lines = entries.map(({ line }) => line);
    const stationSigmas = entries.map(({ place }) => log.settings?.stationSigmas[place] ?? 0);
    const options = { ...log.settings, stationSigmas, ...only(given, { ...WORKING, ...CORRECTIONS }) };
    const passage = withLines(lines, () =>
      worked(
        entries.map(({ entry }) => entry as LogEntry),
        options as Parameters<typeof worked>[1],
      ),
    );
    for (const warning of passage.warnings) report.warn(warning.code, byLine(warning, lines));
    const output = new Output(given.output);
    await output.write(WRITERS[format as keyof typeof WRITERS](passage, lines));
    output.close();
    const reach = (passage.reach / NAUTICAL_MILE).toFixed(2);
    report.warn("position", `At ${passage.time} the position is ${formatPosition(passage.position)}, within ${reach} NM (95%).`);
    return log.problems.length > 0 ? PARTIAL : 0;
  } finally {
    report.finish();
  }
}

/** Runs the work, and names the line of any entry that it refuses. */
function withLines(lines: number[], work: () => Passage): Passage {
  try {
    return work();
  } catch (error) {
    const [argument, index, field = "the entry"] = (error instanceof LittrowError && error.path) || [];
    if (!(error instanceof LittrowError) || argument !== "log" || typeof index !== "number") throw error;
    throw new Refusal(`line ${lines[index]}: ${error.detail ? `${field} ${error.detail}` : (error.reason ?? error.message)}`);
  }
}
