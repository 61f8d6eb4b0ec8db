// The sheets of an Excel workbook as tables of text, and the KML within a KMZ. It is loaded only when one is opened.
import { unzipSync } from "fflate";
import type { Warning } from "littrow";
import { isWorkbook, readWorkbook } from "littrow/workbook";

/** The most that a KMZ's maps may hold once they are unpacked. */
const LARGEST = 400 * 1024 * 1024;

export interface Sheet {
  name: string;
  bytes: Uint8Array;
  warnings?: Warning[];
}

function mapsOf(bytes: Uint8Array): Sheet[] {
  let size = 0;
  const maps = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!name.toLowerCase().endsWith(".kml")) return false;
      size += originalSize;
      if (size > LARGEST) throw new Error("it is too large once it is unpacked; divide it");
      return true;
    },
  });
  return Object.entries(maps).map(([name, kml]) => ({ name, bytes: kml }));
}

/** Every sheet that has anything in it, the hidden ones last. */
export function sheetsOf(bytes: Uint8Array): Sheet[] {
  const maps = isWorkbook(bytes) ? [] : mapsOf(bytes);
  if (maps.length > 0) return maps;
  return readWorkbook(bytes)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden))
    .map(({ name, hidden, text, warnings }) => ({
      name: hidden ? `${name} (hidden)` : name,
      bytes: new TextEncoder().encode(text),
      warnings,
    }));
}
