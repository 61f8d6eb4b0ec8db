// Everything that leaves the page: links, plot files, exports and prints.
import { exportPlot, type ExportFormat } from "littrow";
import { $, download, h, messageOf } from "../shared/dom.js";
import { notify } from "../shared/notices.js";
import { plates } from "./plates.js";
import { writeLink, writePlot } from "./plot-file.js";
import { solve } from "./solve.js";
import * as store from "./store.js";

const TYPES: Record<ExportFormat, string> = {
  geojson: "application/geo+json",
  gpx: "application/gpx+xml",
  kml: "application/vnd.google-earth.kml+xml",
  csv: "text/csv",
};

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
  for (const [format, type] of Object.entries(TYPES)) {
    onClick(`export-${format}`, () => {
      const { observations, options } = solve(store.current());
      // Spreadsheets take a CSV file for UTF-8 only if it has the mark.
      download(
        named(`.${format}`),
        (format === "csv" ? "\ufeff" : "") + exportPlot(observations, format as ExportFormat, options),
        type,
      );
    });
  }
  for (const name of ["diagram", "chart"] as const) {
    onClick(`export-${name}-svg`, () => download(named(` ${name}.svg`), plates[name].svg(), "image/svg+xml"));
    onClick(`export-${name}-png`, async () => download(named(` ${name}.png`), await plates[name].png(3)));
  }
}
