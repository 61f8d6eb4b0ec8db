// A row's station, in the plot's own UTM or MGRS if it has one.
import { parsePosition, type FormatOptions } from "littrow";
import { useState } from "preact/hooks";
import { readCoordinates, written } from "../../model/plot/coordinates.js";
import type { Entry } from "../../model/plot/entry.js";
import { neighbourhood, stationOf } from "../../model/rows/marks.js";
import { editRow } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import type { FieldProperties } from "../../ui/field.js";
import { RowField } from "./fields.js";

/** An easting and a northing, with no zone before them. */
const BARE = /^\s*\d{6}(\.\d*)?[\s,;]+\d{5,7}(\.\d*)?\s*$/;

/** The zone that a plot's stations are in, or nothing if it is not in UTM. */
function zoneOf(format?: FormatOptions): string {
  const near = stationOf(store.entry.value) ?? neighbourhood(store.entries.value);
  return (near && format && /^(.*\d\D*)\s\d+\S*\s\d+\S*$/.exec(written(near, format))?.[1]) || "";
}

/** Whether a position names its own grid, so that it can be typed back. */
function isReadable(text: string): boolean {
  try {
    return /[a-z]/i.test(text) && Boolean(parsePosition(text));
  } catch {
    return false;
  }
}

export function StationField({ entry, label, ...rest }: { entry: Entry } & Omit<FieldProperties, "id">) {
  const [typing, setTyping] = useState<{ text: string; stored: string; zone: string }>();
  const [position, { format }] = [stationOf(entry), readCoordinates(store.view.value)];
  const own = typing?.stored === entry.station ? typing : undefined;
  const inGrid = position && format && /[°′]/.test(entry.station ?? "") ? written(position, format) : "";
  const isShown = !own && (format?.grid !== undefined || ["utm", "mgrs"].includes(format?.style ?? "")) && isReadable(inGrid);
  const onText = (text: string): void => {
    const zone = own?.zone ?? zoneOf(format);
    const stored = zone && BARE.test(text) ? `${zone} ${text.trim()}` : text;
    setTyping({ text, stored, zone });
    editRow({ station: stored }, "entry-station");
  };
  return (
    <RowField
      name="station"
      label={inGrid && !isShown ? `${label}: ${inGrid}` : label}
      value={own?.text ?? (isShown ? inGrid : entry.station)}
      onText={onText}
      onDone={() => setTyping(own && { ...own, text: own.stored })}
      {...rest}
    />
  );
}
