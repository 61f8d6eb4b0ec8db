// What the name field finds, by a name, a place, an ident, a frequency or a light's character.
import type { LonLat, Station } from "littrow";
import { NAUTICAL_MILE, plain } from "../../text/numbers.js";
import { roughlyApart } from "../chart/framing.js";
import { leadingLines } from "../lights/leading.js";
import { INSTRUMENTS } from "../plot/instruments.js";
import { markFields, type Landmark, type Mark } from "./marks.js";

const SHOWN = 6;

/** A DME is accurate to about a quarter of a mile 95% of the time. */
const DME_SIGMA = "0.13 NM";

/** The miles beyond its nominal range within which a light may be the one that is seen. The vessel's position is rough. */
const BEYOND_RANGE = 10;

/** Plain spellings of the letters that cannot be simplified by dropping an accent. */
const LETTERS: Record<string, string> = { ø: "o", æ: "ae", œ: "oe", ß: "ss", ð: "d", đ: "d", þ: "th", ł: "l", ı: "i" };

const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .replace(/[^ -~]/g, (letter) => LETTERS[letter] ?? letter);

/** Normalises text so that variant spellings match: Aalesund and Ålesund, Roenne and Rønne, or Lindesness and Lindesnes. */
const loosely = (text: string): string =>
  folded(text)
    .replace(/([aou])e/g, "$1")
    .replace(/([a-z])\1/g, "$1");

const wordsOf = (text: string): string[] => text.split(/[\s,:-]+/);

/** A cache of normalised names, because a long list is searched at every keystroke. */
const foldedNames = new WeakMap<object, string>();

/** Returns a station's name followed by its place, normalised for searching. */
function foldedName(station: { name: string; place?: string }): string {
  const name = foldedNames.get(station) ?? loosely(`${station.name} ${station.place ?? ""}`);
  foldedNames.set(station, name);
  return name;
}

const CHARACTER = /^(?:dir|aero|al)*((?:lfl|fl|iso|oc|[vui]?q|mo|f)(?:\([\w+]+\))?(?:\+lfl)?)((?:[wrgy]|bu)*)(?:([\d.]+)s)?/;

function characterOf(text: string): { rhythm: string; colours: string; period?: number; isWhole: boolean } | undefined {
  const bare = text
    .trim()
    .toLowerCase()
    // A group may be typed without its brackets, and a period without its unit.
    .replace(/^([a-z. ]+)(\d(?:\+\d)?)(?=\s+[^s\s]|[wrgy])/, "$1($2)")
    .replace(/\d$/, "$&s")
    .replace(/\s|\.(?!\d)|(?<!\d)\./g, "")
    .replace(",", ".");
  const [all, rhythm, colours = "", period] = CHARACTER.exec(bare) ?? [];
  return rhythm ? { rhythm, colours, period: period ? Number(period) : undefined, isWhole: all === bare } : undefined;
}

/** Whether some text is a light's character with its group or its period, and so is not the start of a name. */
export const isCharacter = (text: string): boolean => characterOf(text)?.isWhole === true && /[\d(]/.test(text);

/** Returns the lights in range that match a typed character. An omitted colour or period matches any. */
function withCharacter(typed: string, stations: readonly Landmark[], near?: LonLat): Landmark[] {
  const wanted = characterOf(typed);
  const isInReach = ({ position, range = 0 }: Landmark): boolean =>
    near !== undefined && 60 * roughlyApart(near, position) < range / NAUTICAL_MILE + BEYOND_RANGE;
  return stations.filter((station) => {
    const own = station.list && isInReach(station) ? characterOf(station.type ?? "") : undefined;
    if (!own || own.rhythm !== wanted?.rhythm || (wanted.period ?? own.period) !== own.period) return false;
    return [...wanted.colours].every((colour) => own.colours.includes(colour));
  });
}

function frequency({ frequency: kilohertz }: Station): string {
  return kilohertz === undefined ? "" : kilohertz >= 30_000 ? `${plain(kilohertz / 1000, 3)} MHz` : `${plain(kilohertz, 1)} kHz`;
}

interface Query {
  ident: string;
  tuning: number;
  name: string;
  words: string[];
}

/** Ranks a match: 0 for the exact ident or frequency, 1 for the start of the name, 2 for words anywhere in the name or place. */
function rank(station: Pick<Station, "name" | "ident" | "frequency">, query: Query): number {
  const tuned = [1, 1000].some((unit) => Math.abs(query.tuning * unit - (station.frequency ?? NaN)) < 0.01);
  if (tuned || station.ident?.toLowerCase() === query.ident) return 0;
  const name = foldedName(station);
  return name.startsWith(query.name) ? 1 : query.words.every((word) => name.includes(word)) ? 2 : Infinity;
}

/** Each way in which a station can be observed. */
function uses(station: Landmark): Mark[] {
  const { name, ident, type = "", country, variation, list, place } = station;
  if (list) {
    const text = [name, type, station.floating && "floating", station.caution, place].filter(Boolean).join(" · ");
    const lines = leadingLines(station).map((line) => ({
      text: `${name} · in line on ${line.leading}° true`,
      entry: line,
    }));
    return [{ text, entry: markFields(station) }, ...lines];
  }
  const text = [name, ident, type, frequency(station), country].filter(Boolean).join(" · ");
  const mark = markFields(station);
  const radial = {
    kind: "from",
    reference: "radial",
    sigma: plain(INSTRUMENTS.vor.sigma),
    variation: variation === undefined ? "" : plain(variation),
  };
  const range = { kind: "range", sigma: DME_SIGMA, unit: "nm" };
  const aids = [
    ...(type.includes("VOR") ? [{ text: `${text} · radial`, entry: { ...mark, ...radial, aid: type } }] : []),
    ...(/DME|TAC/.test(type) ? [{ text: `${text} · range`, entry: { ...mark, ...range, aid: type } }] : []),
  ];
  return aids.length > 0 && !type.includes("NDB") ? aids : [{ text, entry: mark }, ...aids];
}

/** The best matches, and how many more there are. */
export function findMarks(
  typed: string,
  used: Mark[],
  stations: readonly Landmark[],
  near: LonLat | undefined,
): { marks: Mark[]; more: number } {
  const [name, tuning] = [loosely(typed.trim()), Number(typed.replace(",", ".").replace(/\s*[km]hz\s*$/i, ""))];
  const query = { ident: folded(typed.trim()), tuning, name, words: wordsOf(name) };
  if (!name) return { marks: [], more: 0 };
  // Text such as Q3 may be a character or a station's name.
  const alike = new Set(isCharacter(typed) ? withCharacter(typed, stations, near) : []);
  const matching = stations
    .map((station) => ({ station, order: alike.has(station) ? 0 : rank(station, query) }))
    .filter(({ station, order }) => order < Infinity && !(station.list && isCharacter(typed) && order > 1));
  const listed = matching.map(({ station, order }) => {
    // Many stations share a name, an ident or a frequency. Among lights, the one whose range reaches nearest comes first,
    // wherever in its name the match is. So a harbour's main light comes before its pier lights.
    const way = (near ? roughlyApart(near, station.position) : 1) - (station.range ?? 0) / NAUTICAL_MILE / 60;
    const isByReach = station.list && (near || wordsOf(foldedName(station)).includes(name));
    return { order: (isByReach ? Math.min(order, 1) : order) + way / 1e3, marks: () => uses(station) };
  });
  const isListed = ({ entry }: Mark): boolean =>
    Boolean(entry.list) && matching.some(({ station }) => station.name === entry.name);
  // A mark that has been used comes before a station or a light that matches as well.
  const own = used.map((mark) => ({
    order: isListed(mark) ? Infinity : rank({ name: mark.entry.name ?? "" }, query) - 0.5,
    marks: () => [mark],
  }));
  const found = [...own, ...listed].filter(({ order }) => order < Infinity).sort((a, b) => a.order - b.order);
  return { marks: found.slice(0, SHOWN).flatMap(({ marks }) => marks()), more: Math.max(0, found.length - SHOWN) };
}
