// Writes a deck log as a CSV file, with headings and kinds that the library's reader can read back.
import type { CorrectionTable } from "littrow";
import { KNOT, NAUTICAL_MILE, plain } from "../../text/numbers.js";
import { inUnits } from "../../text/quantities.js";
import type { FieldName } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import { applies, kindOf } from "../plot/rules.js";
import { timeText } from "../plot/times.js";
import { UNITS, bareUnit } from "../plot/units.js";
import { exactly } from "../rows/writing.js";
import { POINT_TITLES, fixTitle, remarksOf, type LogRow } from "./words.js";
import { navigationSettings } from "./settings.js";

/** A heading, the field under it, and the kinds of entry that have it there if not all do. */
type Column = readonly [heading: string, field: FieldName, kinds?: string];

const LINES = "to from angle transit range vertical dipping sextant";

const ALWAYS: Column[] = [
  ["Name", "name"],
  ["Position", "station"],
  ["Bearing", "value", "to from"],
  ["Course", "course", "leg"],
  ["North", "reference"],
  ["Speed (kn)", "speed", "leg"],
  ["Log (NM)", "distance"],
];

/** The columns that are written only when some entry has a value for them. */
const SOMETIMES: Column[] = [
  ["Leeway (starboard)", "leeway"],
  ["Set (true)", "set"],
  ["Drift (kn)", "drift"],
  ["Distance", "value", "range"],
  ["Horizontal angle", "value", "angle"],
  ["Vertical angle", "value", "vertical"],
  ["Hs", "value", "sextant"],
  ["Second mark", "right"],
  ["Stated bearing (true)", "leading"],
  ["Floating", "floating"],
  ["Typical error", "sigma", "to from angle transit vertical sextant"],
  ["Distance error", "sigma", "range"],
  ["Position within (m)", "accuracy"],
  ["Heading", "heading"],
  ["Heading's north", "headingReference"],
  ["Variation", "variation"],
  ["Deviation", "deviation"],
  ["Height of mark (m)", "height"],
  ["Sea below high water (m)", "tide"],
  ["Height above DME (ft)", "altitude"],
  ["Limb", "limb"],
  ["Height of eye (m)", "eye"],
  ["Index error (min)", "index"],
  ["Watch fast (s)", "watch"],
  ["Horizon", "horizon"],
  ["Shore (NM)", "shore"],
  ["Air (C)", "temperature"],
  ["Pressure (hPa)", "pressure"],
  ["COG", "course", LINES],
  ["SOG (kn)", "speed", LINES],
  ["Fix", "group"],
  ["List", "list"],
  ["Radio aid", "aid"],
];

const RESULTS = ["Used", "Worked latitude", "Worked longitude", "Found by", "95% within (NM)", "Remarks"];

/** The kinds whose stored names would not be understood. */
const KIND_TITLES: Record<string, string> = {
  to: "bearing to",
  from: "bearing from",
  vertical: "vertical angle",
  sextant: "sight",
  leg: "course",
  log: "log reading",
};

/**
 * Returns the text of one cell. A leg shows the course and speed in effect. Conditions are written into each row that they
 * apply to.
 */
function textOf({ entry, steering }: LogRow, [, field, kinds]: Column, settings: Settings): string | undefined {
  const kind = kindOf(entry, settings);
  if (kind === "conditions" || !applies(field, entry, settings) || (kinds && !kinds.split(" ").includes(kind))) return undefined;
  if (steering && field === "reference") return steering.reference;
  if (steering && (field === "course" || field === "speed")) return inUnits(steering[field], field === "speed" ? KNOT : 1);
  const text = field === "name" ? entry.name : entry[field]?.trim().replace(/^(-?\d*),(\d+)(?=[\sa-z]*$)/i, "$1.$2");
  const isBareLength = kind === "range" && (field === "value" || field === "sigma") && /\d$/.test(text ?? "");
  return isBareLength ? `${text} ${bareUnit(entry.unit).replace("nm", "NM")}` : text;
}

/** The name and the value of each setting that the passage depends on. */
function settingRows(rows: readonly LogRow[], settings: Settings): [string, string][] {
  const used = navigationSettings(
    rows.map(({ entry }) => entry),
    settings,
  );
  const card = (table: CorrectionTable): string => table.map(([direction, correction]) => `${direction}=${correction}`).join(" ");
  const values = {
    "Bearing error (°)": inUnits(used.sigma),
    "Common bearing error (°)": inUnits(used.sharedSigma),
    "Course error (°)": inUnits(used.courseSigma),
    "Speed error (kn)": inUnits(used.speedSigma, KNOT),
    "Unknown current (kn)": inUnits(used.currentSigma, KNOT),
    "Greatest speed (kn)": inUnits(used.maxSpeed, KNOT),
    "Rough position": used.near && exactly(used.near),
    Deviation: typeof used.deviation === "object" ? card(used.deviation) : inUnits(used.deviation),
    Calibration: used.calibration && card(used.calibration),
  };
  return Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : []));
}

/** Escapes a CSV cell. Text that begins like a formula gets an apostrophe, so that a spreadsheet does not run it. */
function cell(text = ""): string {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[-+]?[\d.]+$/.test(text) ? `'${text}` : text;
  return /[",;\n\r]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function resultsOf(row: LogRow): (string | undefined)[] {
  const { fix, point, unused, entry, text } = row;
  const [lon, lat] = (fix ?? point)?.position ?? [];
  // A point's reach covers every interpretation of the log. No reach is given for a rejected fix.
  const reach = fix?.rejected ? undefined : point?.reach;
  const remarks = [...(entry.kind === "conditions" ? [`From now on: ${text}.`] : []), ...remarksOf(row, UNITS.nautical)];
  return [
    unused ? "no" : fix?.rejected ? "not followed" : "yes",
    lat?.toFixed(5),
    lon?.toFixed(5),
    fix ? fixTitle(fix) : point && POINT_TITLES[point.kind],
    reach === undefined ? "" : plain(reach / NAUTICAL_MILE, 2),
    remarks.join(" ").replaceAll("\u00a0", " "),
  ];
}

export function logAsCsv(rows: readonly LogRow[], settings: Settings): string {
  const columns = [...ALWAYS, ...SOMETIMES.filter((column) => rows.some((row) => textOf(row, column, settings)))];
  const lines = rows.map((row) => {
    const kind = kindOf(row.entry, settings);
    const time = Number.isNaN(row.moment) ? row.entry.time : timeText(row.moment);
    return [time, KIND_TITLES[kind] ?? kind, ...columns.map((column) => textOf(row, column, settings)), "", ...resultsOf(row)];
  });
  const headings = ["Time (UTC)", "Entry", ...columns.map(([heading]) => heading), "Value", ...RESULTS];
  const settingLines = settingRows(rows, settings).map(([name, value]) =>
    headings.map((heading) => ({ Entry: "setting", Name: name, Value: value })[heading]),
  );
  return [headings, ...lines, ...settingLines].map((cells) => `${cells.map(cell).join(",")}\r\n`).join("");
}
