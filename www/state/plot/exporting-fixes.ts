// Exporting the lines, fixes and regions of the open plot. This module is loaded on first use.
import { OUTPUT_FORMATS, type OutputFormat } from "littrow";
import { download } from "../../devices/download.js";
import { WRONG_SETTING, hasWrongSetting } from "../../model/fixes/solution.js";
import { readCoordinates } from "../../model/plot/coordinates.js";
import type { Group } from "../../model/plot/groups.js";
import { groupColumnsOf } from "../../model/plot/plot.js";
import { exported } from "../../solving/exports.js";
import { grouped } from "../../text/numbers.js";
import { groups, shownGroups } from "../fixes/groups.js";
import { solvingSettings } from "../log/groups.js";
import { dismiss, notify, withProgress } from "../notices.js";
import * as store from "./store.js";

/** The most observations whose lines the library exports. */
const MOST_LINES = 2000;

/** Exports the groups that are shown. */
export async function exportFixes(format: OutputFormat, fileName: (ending: string) => string): Promise<void> {
  const [plot, chosen, all] = [store.plot.value, shownGroups.value, groups.value.size];
  const { extension, type, isTable } = OUTPUT_FORMATS[format];
  const ending = `${isTable ? ` ${format === "table" ? "fixes" : format}` : ""}.${extension}`;
  if (hasWrongSetting(plot.settings)) throw new Error(WRONG_SETTING);
  if (chosen.length === 0 && all > 0) throw new Error("the filter hides every fix");
  const isDated = ({ entries }: Group): boolean => entries.some(({ time = "" }) => /^\s*\d{4}-/.test(time));
  if (format === "movebank" && !chosen.some(isDated))
    throw new Error("no observation has a date and a time, and Movebank's form needs them");
  const count = chosen.reduce((sum, { entries }) => sum + entries.length, 0);
  const fixesOnly = count > MOST_LINES && !isTable;
  const options = {
    coordinates: readCoordinates(plot.view).format,
    fixesOnly,
    groupColumns: groupColumnsOf(plot),
    clip: format === "gpx" || all > 1,
  };
  const [name, stop] = [fileName(ending), new AbortController()];
  const { texts, omitted } = await withProgress(
    "export",
    `Writing ${name}…`,
    () => stop.abort(),
    (onProgress) => exported(chosen, solvingSettings.value, format, options, { signal: stop.signal, onProgress }),
  ).finally(() => stop.abort());
  // Spreadsheets read a CSV file as UTF-8 only if it has a byte order mark, but R would read the mark as part of a heading.
  download(name, [type === "text/csv" && format !== "movebank" ? "\ufeff" : "", ...texts], type);
  const omissions = [
    chosen.length < all && `the fixes that the filter hides (${grouped(all - chosen.length)})`,
    fixesOnly && "the stations and lines, of which there are too many",
    omitted > 0 && `the observations that are incomplete or have errors (${omitted})`,
  ].filter(Boolean);
  if (omissions.length > 0) notify("export", `The file leaves out ${omissions.join(", and ")}.`);
  else dismiss("export");
}
