// What came of reading a file, in words.
import { grouped } from "../../text/numbers.js";
import { sentence, type Details } from "../../text/sentences.js";
import type { Rows } from "./reading.js";

const LISTED = 50;

/** A message of the library, less its advice to programmers: the panel has its own controls. */
export function plainly(message: string): string {
  return sentence(message.replace(/[;.] [^;.]*\bthe option [a-zA-Z]+\b.*?(?=\.?$)/, "").replace(/^options\./, "the "));
}

/** The doubts, and then the rows that could not be read. */
export function detailsOf({ warnings, problems }: Pick<Rows, "warnings" | "problems">): Details {
  // The roles over the columns show both.
  const doubts = warnings.filter(({ code, message }) => code !== "unused-columns" && !message.startsWith("A trial's true"));
  return {
    doubts: doubts.map(({ message }) => plainly(message)),
    lead: `${grouped(problems.length)} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`,
    problems: problems.slice(0, LISTED).map(({ line, message }) => `Line ${line}: ${message}.`),
  };
}
