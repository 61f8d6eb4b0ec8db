/**
 * Reads the sheets of a workbook. It needs no init().
 *
 * @module littrow/workbook
 */
import { LittrowError, errorAt } from "./error.js";
import type { Warning } from "./generated/shapes.js";
import { Archive, isCompound, isZip } from "./workbook/archive.js";
import { readBook } from "./workbook/book.js";
import { readCells } from "./workbook/cells.js";
import { tabulate } from "./workbook/table.js";

/** A sheet of a workbook. */
export interface Sheet {
  name: string;
  /** Whether the sheet is hidden in its workbook. */
  hidden: boolean;
  /** The displayed text of the cells, tab-separated, for `readObservations()`. Each line is a row of the sheet, from row 1. */
  text: string;
  /** Warnings about what was left out, and about what was read although it is hidden. */
  warnings: Warning[];
}

function checked(bytes: Uint8Array): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) throw errorAt("wrong-type", ["bytes"], "must be a Uint8Array");
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/**
 * Returns whether a file should go to `readWorkbook()`. The result is also true for an .xls, an .ods or a damaged archive, for
 * which `readWorkbook()` explains why it cannot read them.
 */
export function isWorkbook(bytes: Uint8Array): boolean {
  const file = checked(bytes);
  if (!isZip(file)) return isCompound(file);
  try {
    return new Archive(file).names.some((name) => /^xl\/|(^|\/)workbook\.xml$|^content\.xml$/.test(name));
  } catch {
    return true;
  }
}

/** Reads an .xlsx or .xlsm workbook, and returns each sheet that has cells, in order. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(checked(bytes));
  const book = readBook(archive);
  const sheets = book.sheets.flatMap(({ name, hidden, path }) => {
    const cells = readCells(archive, path, book);
    if (cells.rows.size === 0 && cells.notes.isEmpty) return [];
    const text = tabulate(cells, name);
    const own = hidden ? [{ code: "hidden-sheet", message: `The sheet "${name}" is hidden in its workbook.` }] : [];
    return [{ name, hidden, text, warnings: [...own, ...cells.notes.warnings()] }];
  });
  if (sheets.length === 0) throw new LittrowError("unreadable-file", "the workbook's sheets are empty");
  return sheets;
}
