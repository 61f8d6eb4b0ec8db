// Formats a count of days that has a date or time format: as ISO 8601, or as an angle stored as hours and minutes.
import { literals, type Piece } from "./format.js";

const DAY = 86_400;
const SECONDS = { h: 3600, m: 60, s: 1 };

/** The days from each calendar's start to 1970. The 1900 calendar counts a nonexistent 29 February 1900 as its day 60. */
const [FROM_1900, FROM_1904] = [25_569, 24_107];

/** The day 10000-01-01, from which a spreadsheet shows only hashes. */
const END = 2_958_466;

/** Under a time format, a count of fewer days than this is a time that has run past midnight, not a date. */
const YEAR = 366;

const unitOf = ({ type, text }: Piece): number | undefined =>
  type === "DATETIME" || type === "DURATION"
    ? SECONDS[text.replace("[", "").charAt(0).toLowerCase() as keyof typeof SECONDS]
    : undefined;

/** Whether a format shows a day, a month or a year. An m means minutes only beside hours or seconds. */
function isDate(pieces: Piece[]): boolean {
  const codes = pieces.filter(({ type }) => type === "DATETIME" || type === "DURATION").map(({ text }) => text.toLowerCase());
  return codes.some((code) => /^([ydgeba]|mmm)/.test(code)) || codes.every((code) => code.startsWith("m"));
}

/** Whether a format counts hours past 24, or has a degree sign or a hemisphere letter. */
export function isSexagesimal(pieces: Piece[]): boolean {
  if (pieces.some(({ type }) => type === "DURATION")) return true;
  return !isDate(pieces) && /[°º˚]|(?<![a-z])[NSEW](?![a-z])/.test(literals(pieces).replace(/UTC|GMT|[A-Z]{2,}/g, ""));
}

/**
 * Formats the absolute value of a count of days in sexagesimal units. The remainder goes on the last unit as decimals, or after
 * a colon as further units.
 */
export function showSexagesimal(given: Piece[], days: number): string {
  const pieces = given.filter(({ type }, index) => type !== "ZERO" && given[index + 1]?.type !== "ZERO");
  // Count in whole ten-thousandths of a second, so that 59.99999… carries into the next unit.
  const ticks = Math.round(days * DAY * 1e4);
  const last = pieces.findLastIndex(unitOf);
  const shown = pieces.map((piece, index) => {
    const unit = unitOf(piece);
    if (!unit) return piece.type === "LITERAL" ? piece.text : "";
    const whole = Math.floor(ticks / (unit * 1e4)) % (piece.type === "DURATION" ? Infinity : unit === 3600 ? 24 : 60);
    const digits = String(whole).padStart(piece.text.replace(/\W/g, "").length, "0");
    const rest = index === last ? (ticks % (unit * 1e4)) / 1e4 : 0;
    if (rest === 0) return digits;
    if (unit === 60 && pieces[index - 1]?.text === ":") return `${digits}:${rest < 10 ? "0" : ""}${rest}`;
    return digits + (rest / unit).toFixed(9).slice(1).replace(/0+$/, "");
  });
  return shown.join("");
}

/** A date, a time of day, or both, with any zone that the format names. */
export function showMoment(pieces: Piece[], days: number, is1904: boolean): string {
  if (days < 0 || days >= END - (is1904 ? FROM_1900 - FROM_1904 : 0)) return "#####";
  const step = pieces.some(({ type }) => type === "ZERO") ? 1 : 1000;
  const start = is1904 ? FROM_1904 : FROM_1900 - Number(days < 60);
  const moment = new Date(Math.round(((days - start) * DAY * 1000) / step) * step);
  const [date = "", clock = ""] = moment
    .toISOString()
    .replace(/(\.000)?Z$/, "")
    .split("T");
  const zone = /(Z|[+-]\d\d:?\d\d)\s*$/.exec(literals(pieces.slice(pieces.findLastIndex(unitOf))))?.[1] ?? "";
  if (days < (isDate(pieces) ? 1 : YEAR)) return clock + zone;
  const showsClock = pieces.some((piece) => unitOf(piece) === 3600);
  return clock === "00:00:00" && !showsClock ? date : `${date} ${clock}${zone}`;
}
