// The command's flags: how each is read, and what the help says of it.
import { parseArgs } from "node:util";
import { OUTPUT_FORMATS, parsePosition } from "littrow";
import { Refusal, USAGE, dashed } from "./report.js";

interface Flag<Value> {
  /** The placeholder for the flag's value in the help. A switch has none. */
  shown?: string;
  help: string;
  read: (text: string) => Value;
  short?: string;
  /** Whether the flag may be given several times, or with commas between its values. */
  isList?: boolean;
}

function number(text: string): number {
  if (!text.trim() || !Number.isFinite(Number(text))) throw new Error("it must be a number");
  return Number(text);
}

/** A number with one of some units after it. */
const quantity = (units: Record<string, number>) => (text: string) => {
  const [, figures = "", unit = ""] = /^(.*?)\s*([a-z/]*)$/.exec(text.toLowerCase()) ?? [];
  if (!Object.hasOwn(units, unit)) throw new Error(`its unit must be one of ${Object.keys(units).filter(Boolean).join(", ")}`);
  return number(figures) * (units[unit] ?? NaN);
};
const length = quantity({ "": 1, m: 1, km: 1000, nm: 1852, mi: 1609.344, ft: 0.3048 });
const speed = quantity({ "": 1, "m/s": 1, kn: 1852 / 3600, "km/h": 1 / 3.6 });
const eastward = quantity({ "": 1, e: 1, w: -1 });
const card = (text: string): [number, number][] =>
  text.split(",").map((row) => [number(row.split("=")[0] ?? ""), eastward(row.split("=")[1] ?? "")]);

const flag = <Value>(shown: string, read: (text: string) => Value, help: string, short?: string): Flag<Value> => ({
  shown,
  read,
  help,
  short,
});
const text = (shown: string, help: string, short?: string): Flag<string> => flag(shown, String, help, short);
const list = (shown: string, help: string): Flag<string[]> => ({
  ...flag(shown, (all) => all.split(",").map((one) => one.trim()), help),
  isList: true,
});
const on = (help: string, short?: string): Flag<boolean> => ({ read: () => true, help, short });

export const READING = {
  kind: text("to|from", "Bearings were taken aboard, to each station, or at each station"),
  grid: text("GRID", 'The grid of eastings and northings: "UTM 12N", EPSG:32612 or a PROJ string'),
  groupBy: list("A,B", "The columns that tell one fix from another"),
  reference: text("NORTH", "true (the default), magnetic, compass, relative or grid"),
  dateOrder: text("dmy|mdy", "For dates such as 03/04/2026"),
  timeZone: text("ZONE", "The zone of local times: America/Denver or -07:00; UTC by default"),
  columns: list("ROLE=HEADING", "A role's column, by heading or by index from 0, or ROLE= for none"),
  stations: text("FILE", "The list of stations, for rows that only name theirs"),
  eyeUnit: text("m|ft", "The unit of heights of eye that name none; metres by default"),
  ignore: list("A,B", "Unused columns of numbers that are known not to matter"),
  sheet: text("NAME", "The sheet of a workbook"),
  encoding: text("NAME", "The file's encoding, if it is not Unicode or Windows-1252"),
};

export const CORRECTING = {
  variation: flag("DEGREES", eastward, "Magnetic variation, such as -5 or 5W; the model's by default"),
  date: text("DATE", "The date for the magnetic model, where rows have none"),
  deviation: flag(
    "DEGREES",
    (given) => (given.includes("=") ? card(given) : eastward(given)),
    "Deviation, or a card such as 0=1E,180=2W",
  ),
  calibration: flag("CARD", card, "The direction finder's corrections, as a card"),
  course: flag("DEGREES", number, "The course of a running fix"),
  speed: flag("SPEED", speed, "The speed of a running fix, in m/s or with kn or km/h"),
  courseSigma: flag("DEGREES", number, "The error of that course; 2 by default"),
  speedSigma: flag("SPEED", speed, "The error of that speed; 0.25 by default"),
  time: text("TIME", "The time of a running fix; its last bearing's by default"),
  earth: text("NAME", "The ellipsoid; WGS84 by default"),
};

export const LOCATING = {
  sigma: flag("DEGREES", number, "The error of each bearing that states none; unknown by default"),
  sharedSigma: flag("DEGREES", number, "The error that one observer's bearings share"),
  errors: text("FILE", "A model that littrow calibrate wrote, in place of --sigma"),
  stationSigma: flag("LENGTH", length, "The error of each station's position"),
  maxRange: flag("LENGTH", length, "The greatest distance from a station, in metres or with km or NM"),
  near: flag("POSITION", parsePosition, "A rough position, latitude first"),
  confidence: flag("SHARE", number, "The probability of the region; 0.95 by default"),
  robust: on("Any share of the bearings may be outliers; the default for a recording"),
  noRobust: on("No bearing is an outlier, even in a recording"),
  compassError: on("Solve for a constant error of the compass aboard"),
};

export const NAVIGATING = {
  time: text("TIME", "The time of the position; the last entry's by default"),
  near: flag("POSITION", parsePosition, "A rough position, latitude first, to choose between a first fix's crossings"),
  sigma: flag("DEGREES", number, "The error of each bearing that states none; 3 by default"),
  sharedSigma: flag("DEGREES", number, "The error that all the bearings share; 1.5 by default"),
  courseSigma: flag("DEGREES", number, "The error of the steering compass; 2 by default"),
  speedSigma: flag("SPEED", speed, "The error of the speed, in m/s or with kn or km/h; 5% by default"),
  currentSigma: flag("SPEED", speed, "The current that is not in the log; 0.4 m/s by default"),
  maxSpeed: flag("SPEED", speed, "The greatest speed that is believed; 25kn by default"),
  format: text("FORMAT", "table or geojson; by the output's ending, or table", "f"),
};

export const WRITING = {
  format: text("FORMAT", `One of ${Object.keys(OUTPUT_FORMATS).join(", ")}; by the output's ending, or table`, "f"),
  coordinates: text("STYLE", "A table's own coordinates: dm, dms, decimal, utm, mgrs or a grid; the log's by default"),
  individual: text("HEADING", "For movebank, the column of --group-by that is the animal"),
  fixesOnly: on("Leave the stations and lines out of a map's file"),
  clip: on("End the lines a little beyond the stations and the fix"),
  tolerance: flag("LENGTH", length, "How far a line may depart from its curve; 10 m by default"),
  jobs: flag("COUNT", number, "The threads to use; one a core by default", "j"),
};

export const COMMON = {
  output: text("FILE", "Write there, and not to standard output", "o"),
  quiet: on("Give no warnings and no progress", "q"),
  help: on("Show this", "h"),
};

type Flags = Record<string, Flag<unknown>>;
export type Given<Some extends Flags> = { [Name in keyof Some]?: ReturnType<Some[Name]["read"]> };

/** The values of the flags, and the other arguments. */
export function parse<Some extends Flags>(args: string[], flags: Some): [Given<Some>, string[]] {
  const options = Object.entries(flags).map(([name, { shown, short }]) => [
    dashed(name),
    { type: shown ? "string" : "boolean", ...(short && { short }) },
  ]);
  // Strict parsing would refuse a negative value.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true });
  const given: Record<string, unknown> = {};
  for (const { name: typed, rawName, value } of tokens.filter((token) => token.kind === "option")) {
    const [name, found] = Object.entries(flags).find(([known]) => dashed(known) === typed) ?? [];
    if (!name || !found) {
      const like = Object.keys(flags)
        .map(dashed)
        .find((known) => known.replaceAll("-", "").startsWith(typed.toLowerCase().replace(/\W/g, "").slice(0, 4)));
      throw new Refusal(`there is no flag ${rawName}${like ? `; did you mean --${like}?` : "; see --help"}`, USAGE);
    }
    if (found.shown ? value === undefined || value.startsWith("--") : value !== undefined)
      throw new Refusal(found.shown ? `${rawName} needs a value: ${found.shown}` : `${rawName} takes no value`, USAGE);
    try {
      given[name] = found.isList ? [given[name] ?? [], found.read(value ?? "")].flat() : found.read(value ?? "");
    } catch (error) {
      throw new Refusal(`${rawName} cannot be "${value}": ${(error as Error).message}`, USAGE);
    }
  }
  return [given as Given<Some>, positionals];
}

/** The values of some of the flags. */
export function only<Some extends Flags>(given: Given<NoInfer<Some>>, flags: Some): Given<Some> {
  return Object.fromEntries(Object.entries(given).filter(([name]) => name in flags)) as Given<Some>;
}

export function described(sections: Record<string, Flags>): string {
  const line = ([name, { shown = "", short, help }]: [string, Flag<unknown>]): string =>
    `  ${`${short ? `-${short}, ` : ""}--${dashed(name)} ${shown}`.padEnd(25)} ${help}`;
  return Object.entries(sections)
    .map(([title, flags]) => [`${title}:`, ...Object.entries(flags).map(line)].join("\n"))
    .join("\n\n");
}
