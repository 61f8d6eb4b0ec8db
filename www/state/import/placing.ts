// Puts a table's rows into a plot or among the stations, replacing any earlier import of the same table.
import { batch } from "@preact/signals";
import { freshRows } from "../../model/import/joining.js";
import type { Rows } from "../../model/import/reading.js";
import { asLog } from "../../model/log/edits.js";
import { entryOf, type Entry } from "../../model/plot/entry.js";
import { EMPTY } from "../../model/plot/plot.js";
import { isBegun, isLog } from "../../model/plot/rules.js";
import { grouped } from "../../text/numbers.js";
import { counted } from "../../text/sentences.js";
import { openOwn } from "../plot/opening.js";
import { refit } from "../chart/panes.js";
import { addStations } from "../lights/stations.js";
import * as store from "../plot/store.js";

/** A file becomes a plot of its own; pasted rows are added to the open plot. */
export class Placing {
  /** The plot's entries before the table was added, and after. */
  private entries?: { before: readonly Entry[]; after: readonly Entry[] };
  private removeStations?: () => void;

  constructor(
    private readonly name: string,
    private readonly pasted: boolean,
  ) {}

  get isPlaced(): boolean {
    return Boolean(this.entries ?? this.removeStations);
  }

  /** Whether the plot has been edited or closed since the import, so that importing again would undo the change. */
  get isOvertaken(): boolean {
    return this.entries !== undefined && this.entries.after !== store.entries.value;
  }

  /** Places the rows, and says what was done. */
  place({ entries = [], stations, coordinates, isRough, groupColumns = [], known: truths, settings }: Rows): string {
    this.removeStations?.();
    this.removeStations = stations && addStations(stations);
    if (stations)
      return `${this.name} has no bearings, so it was read as a list of ${counted(stations.length, "station")}. The name field finds them.`;
    // A deck log that is pasted into a plot of fixes makes that plot a deck log.
    const shown = store.plot.value;
    const plot = settings && !isLog(shown.settings) ? asLog(shown) : shown;
    const units = settings ? "nautical" : entries.every(({ kind }) => kind === "from") ? "metric" : undefined;
    const joins = this.entries !== undefined || (this.pasted && !store.isBorrowed());
    const before = this.entries?.before ?? (joins ? plot.entries.filter(isBegun) : []);
    // The table's own north was asked about, and is not the plot's.
    const added = freshRows(
      joins && plot.settings.north ? entries.map((entry) => entryOf({ reference: "true", ...entry })) : entries,
      before,
    );
    if (added.length > 0 || this.entries) {
      const after = before.concat(added);
      this.entries = { before, after };
      const headings =
        groupColumns.length > 1 ? groupColumns.map((heading) => heading.replaceAll("\n", " ")).join("\n") : undefined;
      const view = {
        ...((coordinates || before.length === 0) && {
          coordinates,
          units: plot.settings.task || before.length > 0 ? plot.view.units : units,
        }),
        ...(before.length === 0 && { groupColumns: headings }),
      };
      const known = before.length > 0 && plot.known ? { ...plot.known, ...truths } : truths;
      if (joins)
        batch(() => {
          const selected = Math.max(0, Math.min(plot.selected, after.length - 1));
          const joined = before.length === 0 && settings ? settings : plot.settings;
          store.edit(
            () => ({ ...plot, settings: joined, entries: after, known, view: { ...plot.view, ...view }, selected }),
            "import",
          );
          refit();
        });
      else
        openOwn(
          {
            ...EMPTY,
            title: this.name.replace(/\.\w+$/, ""),
            entries: after,
            view,
            known,
            settings: settings ?? (isRough ? { robust: true } : {}),
            selected: settings ? after.length - 1 : 0,
          },
          "new",
        );
    }
    const [groups, known] = [new Set(entries.map(({ group }) => group)).size, entries.length - added.length];
    const read = `Read ${settings ? `a deck log of ${grouped(entries.filter(({ kind }) => kind !== "conditions").length)} entries` : counted(entries.length, "observation")} from ${this.name}${groups > 1 ? `, in ${grouped(groups)} groups` : ""}.`;
    return known > 0 ? `${read} The plot had ${grouped(known)} of them already, and they are not counted twice.` : read;
  }
}
