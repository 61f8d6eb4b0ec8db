// Numbers as they are typed into a field and shown on the page.

export const NAUTICAL_MILE = 1852;
export const KNOT = NAUTICAL_MILE / 3600;

/** Reads a number with a decimal point or comma, times the factor of any unit after it. */
export function parseNumber(text: string, units: Record<string, number> = { "": 1 }): number {
  const [, digits = "", unit = ""] =
    /^([+-]?(?:\d+[.,]?\d*|[.,]\d+))\s*°?\s*([a-z/]*)$/i.exec(text.trim().replace("−", "-")) ?? [];
  const factor = Object.hasOwn(units, unit.toLowerCase()) ? units[unit.toLowerCase()] : undefined;
  const names = Object.keys(units).filter(Boolean);
  if (!digits || factor === undefined)
    throw new Error(`write a number${names.length ? `, perhaps with ${names.join(" or ")} after it` : ""}`);
  if (/^e|w$/i.test(unit) && digits.startsWith("-")) throw new Error("give a sign or a letter, not both");
  return Number(digits.replace(",", ".")) * factor;
}

/** A number with at most so many decimals, and no exponent. */
export function plain(value: number, digits = 8): string {
  return value
    .toFixed(digits)
    .replace(/\.0*$|(\.\d*?)0+$/, "$1")
    .replace(/^-0$/, "0");
}

/** A direction as it was typed, with three figures before any decimals. */
export const threeFigures = (text: string): string => text.replace(/^\d+/, (whole) => whole.padStart(3, "0"));

export function degrees(bearing: number): string {
  return `${((((Math.round(bearing * 10) % 3600) + 3600) % 3600) / 10).toFixed(1).padStart(5, "0")}°`;
}

export function signed(value: number, digits = 1): string {
  return (Number(value.toFixed(digits)) < 0 ? "−" : "+") + Math.abs(value).toFixed(digits);
}

export function miles(metres: number): string {
  const count = metres / NAUTICAL_MILE;
  return `${count.toFixed(count < 0.1 ? 3 : count < 1 ? 2 : count < 100 ? 1 : 0)}\u00a0NM${count < 0.1 ? ` (${plain(metres, 1)}\u00a0m)` : ""}`;
}

const THREE_FIGURES = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export const figures = (value: number, unit: string): string => `${THREE_FIGURES.format(value)}\u00a0${unit}`;

/** Square metres in the unit that suits them, to three figures. */
export function area(squareMetres: number): string {
  const [unit, size] = squareMetres < 1e3 ? ["m²", 1] : squareMetres < 1e7 ? ["ha", 1e4] : ["km²", 1e6];
  return figures(squareMetres / size, unit);
}

export const grouped = (count: number): string => count.toLocaleString("en");

export const FOOT = 0.3048;

/** Reads a sextant's degrees and minutes. One number alone must say which it is. */
export function parseSextant(text: string): number {
  const [, sign, whole = "0", minutes = "0"] =
    /^(-?)(?:(\d+)(?:\s*[°d:]\s*|\s+)(?=\d))?(\d+(?:[.,]\d*)?)\s*['′’m]?$/.exec(text.trim().replace("−", "-")) ?? [];
  if (/^-?[\d.,]+\s*°$/.test(text.trim())) return parseNumber(text);
  if (sign === undefined || /^-?[\d.,]+$/.test(text.trim()))
    throw new Error("write degrees and then minutes, such as 0 45.2 or 32 08.5");
  if (/[\s°d:]\d/.test(text.trim()) && parseNumber(minutes) >= 60) throw new Error("the minutes must be under 60");
  return (sign ? -1 : 1) * (Number(whole) + parseNumber(minutes) / 60);
}
