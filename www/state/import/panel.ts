// The table that is being opened.
import { signal } from "@preact/signals";
import type { Answers } from "../../model/import/answers.js";
import type { Question } from "../../model/import/questions.js";
import type { Rows, Table } from "../../model/import/reading.js";

export interface Panel {
  title: string;
  table: Table;
  questions: Question[];
  /** A report of the import, and the rows if they were placed. */
  report: string;
  rows?: Rows;
  /** Whether any version of the table has been put into the plot. */
  placed: boolean;
  /** Whether the table is being read again after an answer, so that it is too soon to close the panel. */
  isReading?: boolean;
  sheets: { name: string; chosen: boolean; choose: () => void }[];
  answer: (answers: Answers) => void;
  /** Opens a list of the stations that the table's rows name. */
  join: (list: File) => void;
  close: () => void;
}

export const panel = signal<Panel | undefined>(undefined);
