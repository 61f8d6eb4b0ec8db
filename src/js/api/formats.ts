import type { OutputFormat } from "../generated/shapes.js";

/** What a program needs to offer an export format. */
export interface FormatDetails {
  /** The format's name in a menu. */
  title: string;
  /** The file extension, without the dot. */
  extension: string;
  /** The media type. */
  type: string;
  /** Whether the format has one row for each fix, and no stations or lines. */
  isTable?: boolean;
}

/** Every format of `exportPlot()`. The page's menu and the command's `--format` are made from this list. */
export const OUTPUT_FORMATS: Readonly<Record<OutputFormat, FormatDetails>> = {
  geojson: { title: "GeoJSON", extension: "geojson", type: "application/geo+json" },
  gpx: { title: "GPX", extension: "gpx", type: "application/gpx+xml" },
  kml: { title: "KML", extension: "kml", type: "application/vnd.google-earth.kml+xml" },
  csv: { title: "CSV of every point", extension: "csv", type: "text/csv" },
  table: { title: "Table of fixes", extension: "csv", type: "text/csv", isTable: true },
  movebank: { title: "Movebank, for ctmm", extension: "csv", type: "text/csv", isTable: true },
};
