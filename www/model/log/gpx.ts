// A deck log as a CSV file and as a GPX file.
import type { Passage } from "littrow";
import { KNOT, NAUTICAL_MILE, plain } from "../../text/numbers.js";
import { ENTRY_FIELDS, hasField, type FieldName } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { kindOf } from "../plot/rules.js";
import { instant, timeText } from "../plot/times.js";
import { UNITS } from "../plot/units.js";
import { POINT_TITLES, clockOf, fixTitle, remarksOf, type LogRow } from "./words.js";

/** The heading of each field. Those up to the log's reading are always written, and the others when some entry has them. */
const HEADINGS: Record<FieldName, string> = {
  time: "Time (UTC)",
  name: "Name",
  station: "Position",
  value: "Observed",
  course: "Course",
  reference: "North",
  speed: "Speed (kn)",
  distance: "Log (NM)",
  leeway: "Leeway",
  set: "Set (true)",
  drift: "Drift (kn)",
  right: "Second mark",
  leading: "Stated bearing (true)",
  floating: "Floating",
  unit: "Unit",
  sigma: "Typical error",
  accuracy: "Position within (m)",
  heading: "Heading",
  headingReference: "Heading's north",
  variation: "Variation",
  deviation: "Deviation",
  height: "Height of mark (m)",
  tide: "Sea below high water (m)",
  altitude: "Height above DME (ft)",
  limb: "Limb",
  eye: "Height of eye (m)",
  index: "Index error (min)",
  watch: "Watch fast (s)",
  horizon: "Horizon",
  shore: "Shore (NM)",
  temperature: "Air (C)",
  pressure: "Pressure (hPa)",
  north: "Plot's north",
  group: "Fix",
  list: "List",
  aid: "Radio aid",
};
const ALWAYS = 8;

/** The kinds whose stored names would not be understood. */
const KIND_TITLES: Record<string, string> = {
  to: "bearing",
  from: "bearing from",
  vertical: "vertical angle",
  sextant: "sight",
  leg: "course",
  log: "log reading",
};

/** A field with a decimal point for a comma. A leg has its course and speed as they are used. */
function textOf({ entry, steering }: LogRow, name: FieldName, settings: Settings): string | undefined {
  if (steering && name === "reference") return steering.reference;
  if (steering && (name === "course" || name === "speed")) return plain(steering[name] / (name === "speed" ? KNOT : 1), 3);
  return hasField(kindOf(entry, settings), name)
    ? entry[name]?.replace(/^(-?\d*),(\d+)$/, name === "name" ? "$&" : "$1.$2")
    : undefined;
}

/** A spreadsheet would run text that begins as a formula does. */
function cell(text = ""): string {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[-+]?[\d.]+$/.test(text) ? `'${text}` : text;
  return /[",\n\r]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function logAsCsv(rows: readonly LogRow[], settings: Settings): string {
  const order = Object.keys(HEADINGS);
  const isWritten = (name: FieldName): boolean => order.indexOf(name) < ALWAYS || rows.some((row) => textOf(row, name, settings));
  const [time = "time", ...fields] = ENTRY_FIELDS.filter(isWritten).sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const head = [HEADINGS[time], "Entry", ...fields.map((name) => HEADINGS[name]), "Used"];
  const lines = rows.map((row) => {
    const { fix, point, entry, moment, unused } = row;
    const kind = kindOf(entry, settings);
    const [lon, lat] = (fix ?? point)?.position ?? [];
    // A point's reach takes in every account of the log. A fix that is not followed claims none.
    const reach = fix?.rejected ? undefined : point?.reach;
    return [
      ...[Number.isNaN(moment) ? entry.time : timeText(moment), KIND_TITLES[kind] ?? kind],
      ...[...fields.map((name) => textOf(row, name, settings)), unused || fix?.rejected ? "no" : "yes"],
      ...[lat?.toFixed(5), lon?.toFixed(5), fix ? fixTitle(fix) : point && POINT_TITLES[point.kind]],
      ...[
        reach === undefined ? "" : plain(reach / NAUTICAL_MILE, 2),
        remarksOf(row, UNITS.nautical).join(" ").replaceAll("\u00a0", " "),
      ],
    ];
  });
  const results = ["Vessel's latitude", "Vessel's longitude", "Found by", "95% within (NM)", "Remarks"];
  return [[...head, ...results], ...lines].map((cells) => `${cells.map(cell).join(",")}\r\n`).join("");
}

/** A character that XML cannot hold becomes U+FFFD. */
const escaped = (text: string): string =>
  text
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");

/** Each fix is a waypoint, and the track has every point. */
export function logAsGpx(title: string, { track, fixes }: Pick<Passage, "track" | "fixes">): string {
  const point = (tag: string, [lon, lat]: readonly [number, number], time: string, name: string, reach?: number): string =>
    // GPX's longitudes stop short of 180.
    `<${tag} lat="${lat.toFixed(7)}" lon="${(lon > 179.99999995 ? -180 : lon).toFixed(7)}"><time>${time}</time>` +
    `<name>${name} ${clockOf(instant(time))}</name>` +
    `${reach === undefined ? "" : `<desc>95% within ${plain(reach / NAUTICAL_MILE, 2)} NM</desc>`}</${tag}>\n`;
  const reaches = new Map(track.filter(({ kind }) => kind === "fix").map(({ time, reach }) => [time, reach]));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<gpx version="1.1" creator="Littrow" xmlns="http://www.topografix.com/GPX/1/1">\n',
    ...fixes.map((fix) => point("wpt", fix.position, fix.time, fixTitle(fix), reaches.get(fix.time))),
    `<trk><name>${escaped(title)}</name><trkseg>\n`,
    ...track.map(({ position, time, kind, reach }) => point("trkpt", position, time, POINT_TITLES[kind], reach)),
    "</trkseg></trk>\n</gpx>\n",
  ].join("");
}
