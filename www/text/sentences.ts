// Errors and counts as words.
import { grouped } from "./numbers.js";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The data of an error of the library, which may have come from a worker. */
export interface Refused {
  message: string;
  path?: (string | number)[];
  detail?: string;
  reason?: string;
}

export function refusedOf(error: unknown): Refused {
  const { path, detail, reason } = (error ?? {}) as Partial<Refused>;
  return { message: messageOf(error), path, detail, reason };
}

/** The library's name for the field or the option that an error concerns. */
export const fieldOf = ({ path }: Refused): string | undefined => path?.findLast((step) => typeof step === "string");

/** The cause of an error, with no words for programmers. `subject` is what to call its field. */
export function causeOf(
  refused: Refused,
  subject = fieldOf(refused)?.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
): string {
  return refused.reason ?? (refused.detail ? `${subject} ${refused.detail}` : refused.message);
}

/** A message as a sentence of its own. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

export const counted = (count: number, thing: string): string => `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;

/** What stands under a report: its warnings, and a list of problems with the words that lead to it. */
export interface Details {
  warnings: string[];
  /** What needs no action. */
  remarks?: string[];
  lead: string;
  problems: string[];
}

/** Whether some work was only cancelled, which needs no words. */
export const isAbort = (error: unknown): boolean => error instanceof DOMException && error.name === "AbortError";
