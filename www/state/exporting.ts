// Everything that leaves the page: links, plot files, exports and prints.
import { exportPlot, type OutputFormat } from "littrow";
import { readCoordinates } from "../model/coordinates.js";
import { writeLink, writePlot } from "../model/plot-file.js";
import { groupColumnsOf } from "../model/plot.js";
import { download, h } from "../shared/dom.js";
import { dismiss, notify } from "../shared/notices.js";
import { messageOf } from "../text/sentences.js";
import { wholeLibrary } from "./library.js";
import { plates, type PlateName } from "./plates.js";
import { readRounds } from "./solve.js";
import * as store from "./store.js";

/** The ending of each format's files, and their type. */
const FORMATS: Record<OutputFormat, [string, string]> = {
  geojson: [".geojson", "application/geo+json"],
  gpx: [".gpx", "application/gpx+xml"],
  kml: [".kml", "application/vnd.google-earth.kml+xml"],
  csv: [".csv", "text/csv"],
  table: [" fixes.csv", "text/csv"],
  movebank: [" movebank.csv", "text/csv"],
};

/** The most observations whose lines the library exports. */
const MOST_LINES = 2000;

/** Browsers take longer addresses, but little that carries a link does. */
const LONGEST_LINK = 60_000;

const named = (ending: string): string => `${store.current().title.trim().slice(0, 80) || "plot"}${ending}`;

export async function share(): Promise<void> {
  const link = location.href.split("#")[0] + (await writeLink(store.current()));
  if (link.length > LONGEST_LINK) throw new Error("this plot is too long for a link; use Save plot file");
  const copied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const field = h("input", { id: "link", readOnly: true, value: link, "aria-label": "Link to this plot" });
  notify(
    "share",
    `${copied ? "Link copied." : "Copy this link."} It holds the whole plot, and nothing is sent to a server.`,
    field,
  );
  field.select();
}

export async function exportAs(format: OutputFormat): Promise<void> {
  await wholeLibrary();
  const plot = store.current();
  const { options, region, rounds, failure } = readRounds(plot);
  if (failure) throw new Error(failure);
  const observations = rounds.flatMap(({ group, observations: own }) => own.map((one) => ({ ...one, group })));
  const stationSigmas = rounds.flatMap((round) => round.stationSigmas);
  const fixesOnly = observations.length > MOST_LINES && format !== "table" && format !== "movebank";
  const coordinates = readCoordinates(plot.view).format;
  const text = exportPlot(observations, format, {
    ...options,
    region: { ...region, stationSigmas },
    coordinates,
    fixesOnly,
    groupColumns: groupColumnsOf(plot),
    clip: format === "gpx",
  });
  const [ending, type] = FORMATS[format];
  // Spreadsheets take a CSV file for UTF-8 only if it has the mark, which R would take for part of a heading.
  download(named(ending), (type === "text/csv" && format !== "movebank" ? "\ufeff" : "") + text, type);
  const faulty = rounds.reduce((count, round) => count + round.faulty.length + round.waiting.length, 0);
  const omissions = [
    fixesOnly && "the stations and lines, of which there are too many",
    faulty > 0 && `the observations that are incomplete or have errors (${faulty})`,
  ].filter(Boolean);
  if (omissions.length > 0) notify("export", `The file leaves out ${omissions.join(", and ")}.`);
  else dismiss("export");
}

export const savePlot = (): void => download(named(".littrow.json"), writePlot(store.current()), "application/json");

export async function exportPicture(plate: PlateName, format: "svg" | "png"): Promise<void> {
  download(named(` ${plate}.${format}`), format === "svg" ? plates[plate].svg() : await plates[plate].png(3), "image/svg+xml");
}

/** A handler that reports any failure of its work. */
export function attempt(work: () => void | Promise<void>): () => Promise<void> {
  return async () => {
    try {
      await work();
    } catch (error) {
      notify("export", `That could not be done: ${messageOf(error)}.`);
    }
  };
}
