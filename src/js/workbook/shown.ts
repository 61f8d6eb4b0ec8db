// What a cell that holds a number shows.
import { literals, sectionFor, type Format } from "./format.js";
import { showNumber, showPlain } from "./number.js";
import { isSexagesimal, showMoment, showSexagesimal } from "./time.js";

export function show(format: Format, value: number, is1904: boolean): string {
  const { section, isSigned } = sectionFor(format, value);
  if (!section) return showPlain(value);
  const { kind, pieces } = section;
  if (kind === "time" && !isSexagesimal(pieces)) return showMoment(pieces, value, is1904);
  const size = (kind === "time" ? showSexagesimal : showNumber)(pieces, Math.abs(value)).trim();
  if (value >= 0 || !/\d/.test(size)) return size;
  const marks = literals(pieces);
  const isLikeFirst = marks === literals(format[0]?.pieces ?? []) && !/[SW]/.test(marks);
  if (isSigned && /[-−\p{L}]/u.test(marks) && !isLikeFirst) return size;
  // Brackets or a colour may be all that marks a negative number. In plain text they must become a minus sign.
  return `-${size.replace(/^\((.*)\)$/, "$1")}`;
}
