// What came of reading a file, in words.
import type { Warning } from "littrow";
import { grouped } from "../../text/numbers.js";
import { causeOf, sentence, type Details, type Refused } from "../../text/sentences.js";
import type { Rows } from "./reading.js";

const LISTED = 50;

/** Warnings that only tell how the file was read. */
const REMARKS = ["unused-rows", "assumed-repeat", "ineffective-column", "hidden-rows", "merged-cells", "unused-lights"];

const textOf = ({ message, reason }: Warning): string => sentence(reason ?? message);

/** An error of the library, less its advice to programmers: the panel has its own controls. */
export const plainly = (refused: Refused): string => sentence(causeOf(refused));

/** The warnings, and then the rows that could not be read. */
export function detailsOf({ warnings, problems }: Pick<Rows, "warnings" | "problems">): Details {
  // The roles over the columns show both.
  const shown = warnings.filter(({ code, field }) => code !== "unused-columns" && field !== "columns.trueLatitude");
  return {
    warnings: shown.filter(({ code }) => !REMARKS.includes(code)).map(textOf),
    remarks: shown.filter(({ code }) => REMARKS.includes(code)).map(textOf),
    lead: `${grouped(problems.length)} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`,
    problems: problems.slice(0, LISTED).map(({ line, message }) => `Line ${line}: ${message}.`),
  };
}
