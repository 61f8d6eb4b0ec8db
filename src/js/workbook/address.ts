// A cell's address, such as B7. Rows and columns count from 1.
import { damaged } from "./archive.js";

export interface Address {
  row: number;
  column: number;
}

const [MOST_ROWS, MOST_COLUMNS] = [2 ** 20, 2 ** 14];

export function bounded({ row, column }: Address): Address {
  if (Number.isInteger(row) && row >= 1 && row <= MOST_ROWS && column >= 1 && column <= MOST_COLUMNS) return { row, column };
  throw damaged("a cell lies outside its sheet");
}

export function parseAddress(text: string): Address {
  const [, letters = "", digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(text.toUpperCase()) ?? [];
  return bounded({ row: Number(digits), column: [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) });
}

export const lettersOf = (column: number): string =>
  column > 0 ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";
