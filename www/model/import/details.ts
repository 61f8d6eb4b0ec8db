// What came of reading a file, in words.
import { grouped } from "../../text/numbers.js";
import { causeOf, sentence, type Details, type Refused } from "../../text/sentences.js";
import type { Rows } from "./reading.js";

const LISTED = 50;

/** An error of the library, less its advice to programmers: the panel has its own controls. */
export const plainly = (refused: Refused): string => sentence(causeOf(refused));

/** The warnings, and then the rows that could not be read. */
export function detailsOf({ warnings, problems }: Pick<Rows, "warnings" | "problems">): Details {
  // The roles over the columns show both.
  const shown = warnings.filter(({ code, field }) => code !== "unused-columns" && field !== "columns.trueLatitude");
  return {
    warnings: shown.map(({ message, reason }) => sentence(reason ?? message)),
    lead: `${grouped(problems.length)} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`,
    problems: problems.slice(0, LISTED).map(({ line, message }) => `Line ${line}: ${message}.`),
  };
}
