// The table of fixes, where a plot has several groups.
import type { FixRow, FormatOptions } from "littrow";
import { $, button, fill, h, sentence, table } from "../shared/dom.js";
import { area, miles } from "../shared/numbers.js";
import { readCoordinates, written } from "./coordinates.js";
import type { Plot } from "./plot.js";
import { groupOf, type Outcome } from "./solve.js";
import * as store from "./store.js";

function cells(
  { group, time, count, position, ellipse, area: size, warnings, error }: FixRow,
  plotted: string,
  format?: FormatOptions,
) {
  const choose = (): void =>
    store.look({ selected: store.current().entries.findIndex((entry) => groupOf(entry) === group) }, "open");
  return [
    Object.assign(button(group || "No group", choose), { ariaPressed: String(group === plotted) }),
    time?.replace("T", " ").replace(/(:00)?Z?$/, ""),
    String(count),
    position ? written(position, format) : "No fix",
    ellipse && `±${miles(ellipse.semiMajor)}`,
    size !== undefined && area(size),
    error ? sentence(error.message) : warnings.map(({ message }) => message).join(" "),
  ];
}

export function showGroups({ view }: Plot, { groups, group }: Outcome, most: number): void {
  $("groups").hidden = groups.length === 0;
  const { format } = readCoordinates(view);
  const rows = groups.slice(0, most).map((row) => cells(row, group, format));
  fill(
    $("group-table"),
    table(["Group", "Time", "Count", "Fix", "95%", "Area", "Warnings"], rows),
    groups.length > most &&
      h("p", {}, `${groups.length - most} more are in the export and the print; select an observation to plot its group.`),
  );
}
