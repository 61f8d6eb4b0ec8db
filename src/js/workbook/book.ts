// What a workbook's sheets share: their list, the strings, the number formats and the calendar.
import { getFormatFromId } from "numfmt";
import { damaged, isTrue, unreadable, type Archive } from "./archive.js";
import { parseFormat, type Format } from "./format.js";

export interface Book {
  sheets: { name: string; hidden: boolean; path: string }[];
  strings: string[];
  /** The number formats, indexed by a cell's style. */
  formats: Format[];
  is1904: boolean;
  /**
   * Whether the workbook asks to be recalculated when opened. The program that wrote it may then have stored 0 for every
   * formula.
   */
  isUncalculated: boolean;
}

/** Whether text is a string's own, and not the phonetic guide to it. */
export const isStringText = (within: readonly string[]): boolean => within.at(-1) === "t" && within.at(-2) !== "rPh";

/** Some ids stand for a date or time in the reader's own language, East Asian or Thai (ECMA-376, part 1, 18.8.30). */
function builtIn(id: number): string {
  if (id === 46 || id === 79) return "[h]:mm:ss";
  if ([32, 33, 34, 35, 55, 56, 75, 76, 78, 80].includes(id)) return "h:mm:ss";
  if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)) return "yyyy-mm-dd";
  return (id < 50 && getFormatFromId(id)) || "General";
}

function readFormats(archive: Archive, path: string): Format[] {
  const [codes, ids] = [new Map<number, string>(), [] as number[]];
  archive.walk(path, {
    open(name, { numFmtId = "0", formatCode }, parent) {
      if (name === "numFmt" && parent === "numFmts" && formatCode) codes.set(Number(numFmtId), formatCode);
      if (name === "xf" && parent === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  const formats = new Map([...new Set(ids)].map((id) => [id, parseFormat(codes.get(id) ?? builtIn(id))]));
  return ids.map((id) => formats.get(id) ?? []);
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let string = "";
  archive.walk(path, {
    text(text, within) {
      if (isStringText(within)) string += text;
    },
    close(name) {
      if (name !== "si") return;
      strings.push(string);
      string = "";
    },
  });
  return strings;
}

export function readBook(archive: Archive): Book {
  const main = archive.links("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (archive.names.includes("content.xml")) throw unreadable("this is an OpenDocument file, and not an .xlsx workbook");
  if (main.endsWith(".bin")) throw unreadable("this is a binary .xlsb, and not an .xlsx workbook");
  if (!archive.names.includes(main)) throw unreadable("this archive is not an .xlsx workbook");
  const links = archive.links(main);
  const book: Book = { sheets: [], strings: [], formats: [], is1904: false, isUncalculated: false };
  archive.walk(main, {
    open(tag, { name = "", state = "visible", id, date1904, fullCalcOnLoad }, parent) {
      if (!parent && tag !== "workbook") throw unreadable("this document is not an .xlsx workbook");
      if (tag === "workbookPr" && parent === "workbook") book.is1904 = isTrue(date1904);
      if (tag === "calcPr") book.isUncalculated = isTrue(fullCalcOnLoad);
      if (tag !== "sheet" || parent !== "sheets") return;
      const link = links.find((one) => one.id === id);
      // A module of old macros is listed as a sheet with a blank id.
      if (!link && id !== "") throw damaged(`the sheet "${name}" is missing`);
      if (link?.type === "worksheet") book.sheets.push({ name, hidden: state !== "visible", path: link.path });
    },
  });
  for (const { type, path } of links) {
    // Some programs list a shared strings part that is absent. The error is raised only if a cell needs a string.
    if (type === "sharedStrings" && archive.names.includes(path)) book.strings = readStrings(archive, path);
    if (type === "styles") book.formats = readFormats(archive, path);
  }
  return book;
}
