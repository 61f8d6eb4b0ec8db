// Errors and counts as words.
import { grouped } from "./numbers.js";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A message as a sentence of its own. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

export const counted = (count: number, thing: string): string => `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;

/** What stands under a report: its doubts, and a list of problems with the words that lead to it. */
export interface Details {
  doubts: string[];
  lead: string;
  problems: string[];
}

/** Whether some work was only cancelled, which needs no words. */
export const isAbort = (error: unknown): boolean => error instanceof DOMException && error.name === "AbortError";
