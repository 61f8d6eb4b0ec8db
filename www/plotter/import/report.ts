// What came of reading a file, in words.
import { h, sentence } from "../../shared/dom.js";
import type { Rows } from "./reading.js";

const LISTED = 50;

export const counted = (count: number, thing: string): string =>
  `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;

/** A message of the library, less its advice to programmers: the panel has its own controls. */
export function plainly(message: string): string {
  return sentence(message.replace(/[;.] [^;.]*\bthe option [a-zA-Z]+\b.*?(?=\.?$)/, "").replace(/^options\./, "the "));
}

/** The doubts, and then the rows that could not be read. */
export function details({ warnings, problems }: Rows): Node[] {
  const doubts = warnings.filter(({ code }) => code !== "unused-columns").map(({ message }) => h("li", {}, plainly(message)));
  const lost = problems.slice(0, LISTED).map(({ line, message }) => h("li", {}, `Line ${line}: ${message}.`));
  const count = `${problems.length.toLocaleString("en")} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`;
  return [
    ...(doubts.length > 0 ? [h("ul", { className: "doubts" }, ...doubts)] : []),
    ...(lost.length > 0 ? [h("p", {}, count), h("ul", { className: "problems", tabIndex: 0 }, ...lost)] : []),
  ];
}
