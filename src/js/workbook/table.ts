// A sheet's cells as tab-separated text, a line for each row.
import { LittrowError } from "../error.js";
import { lettersOf, parseAddress } from "./address.js";
import type { Cells } from "./cells.js";

/** The most characters in a sheet, which is the table reader's limit. It also limits the steps spent on merged cells. */
const LARGEST = 50 * 2 ** 20;

const tooLarge = (name: string): LittrowError => new LittrowError("too-large", `the sheet "${name}" is too large; divide it`);

/**
 * Copies a merged cell's text to its first column in each of its rows that has other content. The cells it covers are dropped.
 */
function merge({ rows, merges, notes }: Cells, name: string): void {
  let steps = 0;
  for (const range of merges) {
    const [from = "", to = from] = range.split(":");
    const [first, last] = [parseAddress(from), parseAddress(to)];
    const text = rows.get(first.row)?.get(first.column);
    let isRepeated = false;
    for (let number = first.row; number <= last.row; number++) {
      const row = rows.get(number);
      steps += 1 + (row?.size ?? 0);
      if (steps > LARGEST) throw tooLarge(name);
      if (!row) continue;
      for (const column of row.keys()) if (column >= first.column && column <= last.column) row.delete(column);
      if (text === undefined || (number > first.row && row.size === 0)) continue;
      row.set(first.column, text);
      isRepeated ||= number > first.row;
    }
    if (isRepeated) notes.add("merged-cells", range);
  }
}

/** Quotes text that contains any other delimiter, so that the table reader detects the tab as the delimiter. */
const quoted = (text: string): string => (/[",;|]|^#/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export function tabulate(cells: Cells, name: string): string {
  const { rows, hiddenRows, hiddenColumns, notes } = cells;
  merge(cells, name);
  // A hidden row is meant to be excluded. A column is hidden to save space, and may hold data that its rows need.
  for (const number of hiddenRows) if (rows.delete(number)) notes.add("hidden-rows", String(number));
  const used = new Set<number>();
  for (const row of rows.values()) for (const column of row.keys()) used.add(column);
  for (const column of used)
    if (hiddenColumns.some(([first, last]) => column >= first && column <= last)) notes.add("hidden-columns", lettersOf(column));
  const width = Math.max(0, ...used);
  const lines: string[] = [];
  let size = width * rows.size;
  for (const [number, row] of rows) {
    for (const text of row.values()) size += text.length;
    if (size > LARGEST) throw tooLarge(name);
    lines[number - 1] = Array.from({ length: width }, (_, index) => quoted(row.get(index + 1) ?? "")).join("\t");
  }
  return lines.join("\n");
}
