// The cells of one sheet, each as the text that it shows.
import { bounded, lettersOf, parseAddress, type Address } from "./address.js";
import { damaged, isTrue, type Archive, type Attributes } from "./archive.js";
import { isStringText, type Book } from "./book.js";
import { showText } from "./format.js";
import { Notes } from "./notes.js";
import { show } from "./shown.js";

export interface Cells {
  /** The text of the cells, by row and then by column. Blank cells are omitted. */
  rows: Map<number, Map<number, string>>;
  hiddenRows: Set<number>;
  /** The first and last column of each run of hidden columns. */
  hiddenColumns: [number, number][];
  /** The merged ranges, such as A2:A4. */
  merges: string[];
  notes: Notes;
}

interface Cell extends Address {
  attributes: Attributes;
  value: string;
  isFormula: boolean;
}

/** A character that XML cannot hold is written as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function textOf(
  { row, column, attributes: { t: type = "n", s: style }, value, isFormula }: Cell,
  book: Book,
  notes: Notes,
): string {
  const place = (): string => lettersOf(column) + row;
  const format = book.formats[Number(style ?? 0)] ?? [];
  if (value.trim() === "" || (isFormula && book.isUncalculated && type === "n" && Number(value) === 0)) {
    if (isFormula && type !== "str") notes.add("uncalculated-cells", place());
    return "";
  }
  if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
  if (type === "d") return value.replace(/^1899-12-3\dT|^T/, "").replace("T", " ");
  if (type === "e") {
    notes.add("error-cells", place());
    return value;
  }
  if (type !== "n") {
    const text = type === "s" ? book.strings[Number(value)] : value;
    if (text === undefined) throw damaged(`the text of ${place()} is missing`);
    return showText(format, unescaped(text));
  }
  if (!Number.isFinite(Number(value))) return value;
  const shown = show(format, Number(value), book.is1904);
  if (shown === "") notes.add("hidden-values", place());
  return shown;
}

export function readCells(archive: Archive, path: string, book: Book): Cells {
  const cells: Cells = { rows: new Map(), hiddenRows: new Set(), hiddenColumns: [], merges: [], notes: new Notes() };
  // A row or cell with no address follows the one before.
  let at: Address = { row: 0, column: 0 };
  let cell: Cell | undefined;
  archive.walk(path, {
    open(name, attributes, parent) {
      const { r: address, hidden, min, max, ref } = attributes;
      if (name === "row" && parent === "sheetData") {
        at = { row: address ? Number(address) : at.row + 1, column: 0 };
        if (isTrue(hidden)) cells.hiddenRows.add(at.row);
      } else if (name === "c" && parent === "row") {
        at = address ? parseAddress(address) : bounded({ row: at.row, column: at.column + 1 });
        cell = { row: at.row, column: at.column, attributes, value: "", isFormula: false };
      } else if (name === "f" && cell) cell.isFormula = true;
      else if (name === "col" && isTrue(hidden)) cells.hiddenColumns.push([Number(min), Number(max)]);
      else if (name === "mergeCell" && ref) cells.merges.push(ref);
    },
    text(text, within) {
      if (!cell) return;
      if (isStringText(within) || (within.at(-1) === "v" && cell.attributes.t !== "inlineStr")) cell.value += text;
    },
    close(name) {
      if (name !== "c" || !cell) return;
      // A break within a cell would put the lines out of step with the rows.
      const text = textOf(cell, book, cells.notes)
        .replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
        .trim();
      if (text) cells.rows.set(cell.row, (cells.rows.get(cell.row) ?? new Map<number, string>()).set(cell.column, text));
      cell = undefined;
    },
  });
  return cells;
}
