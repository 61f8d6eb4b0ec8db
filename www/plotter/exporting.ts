// Everything that leaves the page: links, plot files, exports and prints.
import { exportPlot, type ExportFormat } from "littrow";
import { $, download, h, messageOf } from "../shared/dom.js";
import { dismiss, notify } from "../shared/notices.js";
import { readCoordinates } from "./coordinates.js";
import { readSettings } from "./entries.js";
import { plates } from "./plates.js";
import { writeLink, writePlot } from "./plot-file.js";
import { readPlotted, wholeLog } from "./solve.js";
import * as store from "./store.js";

type Format = ExportFormat | "table";

/** The ending of each format's files, and their type. */
const FORMATS: Record<Format, [string, string]> = {
  geojson: [".geojson", "application/geo+json"],
  gpx: [".gpx", "application/gpx+xml"],
  kml: [".kml", "application/vnd.google-earth.kml+xml"],
  csv: [".csv", "text/csv"],
  table: [" fixes.csv", "text/csv"],
};

/** The most observations whose lines the library exports. */
const MOST_LINES = 2000;

/** Browsers take longer addresses, but little that carries a link does. */
const LONGEST_LINK = 60_000;

const named = (ending: string): string => `${store.current().title.trim().slice(0, 80) || "plot"}${ending}`;

async function share(): Promise<void> {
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

function exportAs(format: Format): void {
  const plot = store.current();
  const { options, faults } = readSettings(plot.settings);
  if (Object.keys(faults).length > 0) throw new Error("one of the fix settings is wrong");
  const plotted = readPlotted(plot, options);
  const observations = wholeLog(plotted);
  const fixesOnly = observations.length > MOST_LINES && format !== "table";
  const coordinates = readCoordinates(plot.view).format;
  const text = exportPlot(observations, format, { ...options, coordinates, fixesOnly, clip: format === "gpx" });
  const [ending, type] = FORMATS[format];
  // Spreadsheets take a CSV file for UTF-8 only if it has the mark.
  download(named(ending), (type === "text/csv" ? "\ufeff" : "") + text, type);
  const faulty = plotted.length - observations.length;
  const omissions = [
    fixesOnly && "the stations and lines, of which there are too many",
    faulty > 0 && `the observations that have errors (${faulty})`,
  ].filter(Boolean);
  if (omissions.length > 0) notify("export", `The file leaves out ${omissions.join(", and ")}.`);
  else dismiss("export");
}

function onClick(id: string, work: () => void | Promise<void>): void {
  $(id).onclick = async () => {
    try {
      await work();
    } catch (error) {
      notify("export", `That could not be done: ${messageOf(error)}.`);
    }
  };
}

export function startExporting(): void {
  onClick("share", share);
  onClick("save", () => download(named(".littrow.json"), writePlot(store.current()), "application/json"));
  onClick("print", () => print());
  for (const format of Object.keys(FORMATS) as Format[]) onClick(`export-${format}`, () => exportAs(format));
  onClick("export-fixes", () => exportAs("table"));
  for (const name of ["diagram", "chart"] as const) {
    onClick(`export-${name}-svg`, () => download(named(` ${name}.svg`), plates[name].svg(), "image/svg+xml"));
    onClick(`export-${name}-png`, async () => download(named(` ${name}.png`), await plates[name].png(3)));
  }
}
