// The one stored form of a plot, which files, browser storage and links all hold. docs/formats.md describes it.
import { ENTRY_FIELDS, isEvent, type Entry } from "./entry.js";
import { SETTING_FIELDS, SETTING_SWITCHES, VIEW_FIELDS, VIEW_SWITCHES, type Plot } from "./plot.js";
import { isLog, isReduced } from "./rules.js";

const FORMAT = "littrow-plot";
const VERSIONS = [1, 2, 3, 4, 5, 6, 7];
const LINK = "#plot=";
const LONGEST = 50 * 1024 * 1024;

const TEXTS = ["kind", ...ENTRY_FIELDS];

/** The fields of an entry and the settings that version 5 added. */
const FIFTH_FIELDS = [
  "list",
  "height",
  "altitude",
  "limb",
  "horizon",
  "shore",
  "temperature",
  "pressure",
  "eye",
  "index",
  "watch",
] as const;
const FIFTH_SETTINGS = SETTING_FIELDS.slice(SETTING_FIELDS.indexOf("eye"));

/** Returns the earliest format version that can hold a plot, so that an outdated page opens as many plots as possible. */
function versionOf({ entries, settings, view, known }: Plot): number {
  if (entries.some(({ zone }) => zone !== undefined)) return 7;
  if (
    isLog(settings) ||
    settings.currentSigma !== undefined ||
    entries.some(
      (entry) => isEvent(entry) || entry.horizon === "corrected" || (entry.tide ?? entry.leading ?? entry.floating) !== undefined,
    )
  )
    return 6;
  const isFifth = (entry: Entry): boolean => isReduced(entry) || FIFTH_FIELDS.some((field) => entry[field] !== undefined);
  if (entries.some(isFifth) || FIFTH_SETTINGS.some((field) => settings[field] !== undefined)) return 5;
  if (view.groupColumns !== undefined) return 4;
  const { task, north, instrument, errors, maxRange } = settings;
  const isThird = task ?? north ?? instrument ?? errors ?? maxRange ?? view.units ?? known;
  if (isThird !== undefined || entries.some(({ unit, accuracy, aid }) => (unit ?? accuracy ?? aid) !== undefined)) return 3;
  return view.coordinates === undefined ? 1 : 2;
}

export function writePlot(plot: Plot, more: object = {}): string {
  return JSON.stringify({ format: FORMAT, version: versionOf(plot), ...more, ...plot });
}

export function looksLikePlot(text: string): boolean {
  return /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);
}

function damaged(why: string): Error {
  return new Error(`the plot is damaged: ${why}`);
}

function record(value: unknown, path: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw damaged(`${path} is not an object`);
  return value as Record<string, unknown>;
}

/** Validates an object's fields. An unknown field might change the fix, so it is refused rather than dropped. */
function fields(value: unknown, path: string, texts: readonly string[], switches: readonly string[]): object {
  for (const [name, part] of Object.entries(record(value, path))) {
    const wanted = texts.includes(name) ? "string" : switches.includes(name) ? "boolean" : undefined;
    if (typeof part !== wanted)
      throw damaged(`${path}.${name.slice(0, 40)} ${wanted ? `is not a ${wanted}` : "is not a known field"}`);
  }
  return value as object;
}

export function readPlot(text: string): Plot {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw damaged("it is not whole JSON");
  }
  const { format, version, title, entries, settings, view, selected, known } = record(parsed, "it");
  if (format !== FORMAT || typeof version !== "number") throw damaged("it does not say that it is a Littrow plot");
  if (!VERSIONS.includes(version))
    throw new Error(
      `the plot is of version ${version}, and this page reads up to version ${VERSIONS.at(-1)}; reload the page to update it`,
    );
  if (typeof title !== "string" || !Array.isArray(entries)) throw damaged("its title or its observations are missing");
  return {
    title,
    entries: entries.map((entry, index) => fields(entry, `entries[${index}]`, TEXTS, ["off"])),
    settings: fields(settings, "settings", SETTING_FIELDS, SETTING_SWITCHES),
    view: fields(view, "view", VIEW_FIELDS, VIEW_SWITCHES),
    selected: typeof selected === "number" && selected in entries ? selected : 0,
    ...(known !== undefined && { known: fields(known, "known", Object.keys(record(known, "known")), []) as Plot["known"] }),
  };
}

/** Encodes a plot as the fragment of a link. Gzip's checksum detects a link that was truncated or mistyped. */
export async function writeLink(plot: Plot): Promise<string> {
  const packed = await new Response(
    new Blob([writePlot(plot)]).stream().pipeThrough(new CompressionStream("gzip")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `${LINK}${versionOf(plot)}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export function isLink(fragment: string): boolean {
  return fragment.startsWith(LINK);
}

export async function readLink(fragment: string): Promise<Plot> {
  const [version, base64 = ""] = fragment.slice(LINK.length).split(".");
  if (!VERSIONS.map(String).includes(version ?? ""))
    throw new Error("the link is of a version that this page does not read; reload the page to update it");
  let text = "";
  try {
    const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("gzip"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    for (let part = await reader.read(); !part.done && text.length <= LONGEST; part = await reader.read()) text += part.value;
  } catch {
    throw damaged("the link was cut short or changed");
  }
  return readPlot(text);
}
