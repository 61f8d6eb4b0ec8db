// The sheets of an Excel workbook as tables of text, and the KML within a KMZ. It is loaded only when one is opened.
import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";

/** The most that an archive may hold once it is unpacked: a sheet's XML is many times the size of its text. */
const LARGEST = 400 * 1024 * 1024;

export interface Sheet {
  name: string;
  bytes: Uint8Array;
}

function cell(value: unknown): string {
  if (!(value instanceof Date)) return `"${String(value ?? "").replaceAll('"', '""')}"`;
  // A workbook's days are binary fractions, which fall just short of whole seconds. A bare time is on its first day.
  const [date = "", clock = ""] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  return date < "1905" ? clock : clock === "00:00:00" ? date : `${date} ${clock}`;
}

/** Every sheet that has anything in it. */
export async function sheetsOf(bytes: Uint8Array<ArrayBuffer>): Promise<Sheet[]> {
  let size = 0;
  const maps = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > LARGEST) throw new Error("it is too large once it is unpacked; divide it");
      return name.toLowerCase().endsWith(".kml");
    },
  });
  if (Object.keys(maps).length > 0) return Object.entries(maps).map(([name, kml]) => ({ name, bytes: kml }));
  const sheets = await readWorkbook(bytes.buffer).catch(() => {
    throw new Error("it is not an .xlsx workbook, or it is damaged; save the sheet as .xlsx or CSV");
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0) throw new Error("its sheets are empty");
  const text = (rows: unknown[][]): string => rows.map((row) => row.map(cell).join("\t")).join("\n");
  return filled.map(({ sheet, data }) => ({ name: sheet, bytes: new TextEncoder().encode(text(data)) }));
}
