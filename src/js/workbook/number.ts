// A number as its format shows it, with the digits that the format rounds away.
import { format } from "numfmt";
import { DIGITS, literals, type Piece } from "./format.js";

const isDigit = ({ type }: Piece): boolean => DIGITS.includes(type);
const ZERO: Piece = { type: "ZERO", text: "0" };

/** The decimals of a number at the 15 figures that a spreadsheet keeps. Beyond them is the noise of binary fractions. */
function decimalsOf(value: number): number {
  const [digits = "", exponent] = Math.abs(value).toExponential(14).split("e");
  return Math.min(30, Math.max(0, digits.replace(/0*$/, "").length - 2 - Number(exponent)));
}

export function showPlain(value: number): string {
  const text = String(Number(value.toPrecision(15)));
  return text.includes("e-") ? value.toFixed(decimalsOf(value)) : text;
}

/** Replaces a General, exponent or fraction format with a plain digit placeholder, so that the number is written in full. */
function spelt(pieces: Piece[]): Piece[] {
  const isFraction = pieces.some(({ type }, index) => type === "SLASH" && /^[?#]|^[1-9]/.test(pieces[index + 1]?.text ?? ""));
  if (!isFraction && !pieces.some(({ type }) => type === "GENERAL" || type === "EXP")) return pieces;
  const isFigure = (piece: Piece): boolean =>
    isDigit(piece) || piece.type === "GENERAL" || (isFraction && /^\d+$/.test(piece.text));
  return [...pieces.slice(0, pieces.findIndex(isFigure)), ZERO, ...pieces.slice(pieces.findLastIndex(isFigure) + 1)];
}

/** Extends a format's pieces to show a units digit and at least `decimals` digits after the point. */
function widened(pieces: Piece[], decimals: number): Piece[] {
  const point = pieces.findIndex(({ type }) => type === "POINT");
  const end = point < 0 ? pieces.findLastIndex(isDigit) + 1 : point;
  const [whole, rest] = [pieces.slice(0, end), pieces.slice(point < 0 ? end : end + 1)];
  const units = whole.findLastIndex(isDigit);
  whole[units < 0 ? whole.length : units] = ZERO;
  const shown = Math.max(decimals, rest.filter(({ type }) => type === "ZERO").length);
  let count = 0;
  const fraction = rest.flatMap((piece) => (!isDigit(piece) ? [piece] : count++ < shown ? [ZERO] : []));
  fraction.splice(fraction.findLastIndex(isDigit) + 1, 0, ...Array<Piece>(Math.max(0, shown - count)).fill(ZERO));
  return [...whole, ...(shown > 0 ? [{ type: "POINT", text: "." }] : []), ...fraction];
}

/** Formats the absolute value of a number. */
export function showNumber(given: Piece[], size: number): string {
  const pieces = spelt(given);
  // Accounting formats show zero as a dash.
  if (size === 0 && /^\W*-\W*$/.test(literals(pieces)) && !pieces.some(({ type }) => type === "ZERO")) return "0";
  if (!pieces.some(isDigit)) return literals(pieces);
  const scale = ({ type, text }: Piece): number => (type === "PERCENT" ? 100 : type === "SCALE" ? 1000 ** -text.length : 1);
  const scaled = Number(pieces.reduce((value, piece) => value * scale(piece), size).toPrecision(15));
  const code = widened(pieces, decimalsOf(scaled)).map((piece) =>
    isDigit(piece) || piece.type === "POINT" ? piece.text : piece.type === "SCALE" ? "" : piece.text.replace(/./gs, "\\$&"),
  );
  return format(code.join(""), scaled, { nbsp: false });
}
