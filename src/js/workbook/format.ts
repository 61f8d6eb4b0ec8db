// A number format's sections, and the choice among them (ECMA-376, part 1, 18.8.31).
import { tokenize } from "numfmt";

/** One of numfmt's tokens, or `LITERAL` for any that is shown as it stands. */
export interface Piece {
  type: string;
  text: string;
}

export interface Section {
  kind: "number" | "time" | "text";
  pieces: Piece[];
  applies?: (value: number) => boolean;
}

export type Format = Section[];

export const DIGITS = ["ZERO", "HASH", "QMARK"];
const OF_TIMES = ["DATETIME", "DURATION", "AMPM"];
const OF_NUMBERS = [...DIGITS, "GENERAL", "POINT", "PERCENT", "SCALE", "EXP", "SLASH"];

/**
 * Token types that change how a value looks but not what it means. The thousands separator is among them, as it could be taken
 * for a decimal comma.
 */
const DRESS = ["COLOR", "CONDITION", "SKIP", "FILL", "GROUP", "LOCALE", "CURRENCY", "CALENDAR", "DBNUM", "NATNUM", "MODIFIER"];

type Token = ReturnType<typeof tokenize>[number];

function condition(raw: string): Section["applies"] {
  const [, signs = "", bound] = /^\[\s*([<=>]+)(.*)\]$/.exec(raw) ?? [];
  return (value) => signs.includes(value < Number(bound) ? "<" : value > Number(bound) ? ">" : "=");
}

function section(tokens: Token[]): Section {
  const first = (types: string[]): number => tokens.findIndex(({ type }) => types.includes(type));
  const [time, digit] = [first(OF_TIMES), first([...DIGITS, "GENERAL"])];
  // A script may leave a letter unquoted, as in 000°M, where M does not mean a month.
  const kind = time >= 0 && (digit < 0 || time < digit) ? "time" : digit < 0 && first(["TEXT"]) >= 0 ? "text" : "number";
  const active = { time: [...OF_TIMES, "ZERO"], number: OF_NUMBERS, text: ["TEXT"] }[kind];
  const pieces = tokens
    .filter(({ type }) => !DRESS.includes(type))
    .map(({ type, raw }): Piece => {
      if (active.includes(type)) return { type, text: raw };
      return { type: "LITERAL", text: type === "STRING" ? raw.slice(1, -1) : type === "ESCAPED" ? raw.slice(1) : raw };
    });
  const test = tokens[first(["CONDITION"])];
  return { kind, pieces, applies: test && condition(test.raw) };
}

export function parseFormat(code: string): Format {
  if (/^general$/i.test(code)) return [];
  const groups: Token[][] = [[]];
  for (const token of tokenize(code)) {
    if (token.type === "BREAK") groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups.map(section);
}

/**
 * Returns the section that formats a number. `isSigned` is true if the section is only for negative numbers, and so shows their
 * sign itself.
 */
export function sectionFor(format: Format, value: number): { section?: Section; isSigned: boolean } {
  const sections = format.filter(({ kind }) => kind !== "text");
  const usual = [value > 0 || (value === 0 && sections.length < 3), value < 0];
  const hasConditions = sections.some(({ applies }) => applies);
  const place = sections.findIndex(({ applies }, index) =>
    applies ? applies(value) : index === sections.length - 1 || usual[index],
  );
  const section = sections[place];
  const [own, before] = [section?.applies, sections[0]?.applies];
  const isNegative = own
    ? !own(Number.MIN_VALUE) && !own(Infinity)
    : place === 1 && (!hasConditions || sections.length > 2 || !!before?.(Number.MIN_VALUE));
  return { section, isSigned: value < 0 && isNegative };
}

export const literals = (pieces: Piece[]): string => pieces.map(({ type, text }) => (type === "LITERAL" ? text : "")).join("");

/** A string with whatever its format puts beside it. */
export function showText(format: Format, text: string): string {
  const pieces = format.find(({ kind }) => kind === "text")?.pieces;
  return pieces && text ? pieces.map((piece) => (piece.type === "TEXT" ? text : piece.text)).join("") : text;
}
