// What was left out of a sheet, or read though it is not shown.
import type { Warning } from "../generated/shapes.js";

const CAUSES = {
  "hidden-rows": "Rows left out, as they are hidden or filtered out",
  "hidden-columns": "Columns read, though they are hidden",
  "merged-cells": "Merged cells whose value was given to each of their rows",
  "hidden-values": "Cells left blank, as their format shows nothing",
  "error-cells": "Cells that hold an error, such as #N/A",
  "uncalculated-cells": "Formulas left blank, as the file holds no value for them until a spreadsheet saves it",
};

/** The most places that a warning names. */
const NAMED = 5;

export class Notes {
  private readonly found = new Map<keyof typeof CAUSES, { count: number; places: string[] }>();

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  add(code: keyof typeof CAUSES, place: string): void {
    const note = this.found.get(code) ?? { count: 0, places: [] };
    if (note.count++ < NAMED) note.places.push(place);
    this.found.set(code, note);
  }

  warnings(): Warning[] {
    return [...this.found].map(([code, { count, places }]) => ({
      code,
      message: `${CAUSES[code]}: ${places.join(", ")}${count > NAMED ? ` and ${count - NAMED} more` : ""}.`,
    }));
  }
}
