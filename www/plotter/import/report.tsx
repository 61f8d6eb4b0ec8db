// What came of reading a file, in words.
import type { Rows } from "../../model/import/reading.js";
import { sentence } from "../../text/sentences.js";

const LISTED = 50;

/** A message of the library, less its advice to programmers: the panel has its own controls. */
export function plainly(message: string): string {
  return sentence(message.replace(/[;.] [^;.]*\bthe option [a-zA-Z]+\b.*?(?=\.?$)/, "").replace(/^options\./, "the "));
}

/** The doubts, and then the rows that could not be read. */
export function Details({ warnings, problems }: Rows) {
  // The roles over the columns show both.
  const doubts = warnings.filter(({ code, message }) => code !== "unused-columns" && !message.startsWith("A trial's true"));
  return (
    <>
      {doubts.length > 0 && (
        <ul class="doubts">
          {doubts.map(({ message }) => (
            <li>{plainly(message)}</li>
          ))}
        </ul>
      )}
      {problems.length > 0 && (
        <>
          <p>{`${problems.length.toLocaleString("en")} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`}</p>
          <ul class="problems" tabIndex={0}>
            {problems.slice(0, LISTED).map(({ line, message }) => (
              <li>{`Line ${line}: ${message}.`}</li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
