// The table that is being opened.
import { signal } from "@preact/signals";
import type { Answers } from "../../model/import/answers.js";
import type { Question } from "../../model/import/questions.js";
import type { Rows, Table } from "../../model/import/reading.js";

export interface Panel {
  title: string;
  table: Table;
  questions: Question[];
  /** What came of the reading, and the rows if it placed them. */
  report: string;
  rows?: Rows;
  /** Whether any reading of it is in the plot. */
  placed: boolean;
  /** Whether an answer is being read, so that it is too soon to close. */
  isReading?: boolean;
  sheets: { name: string; chosen: boolean; choose: () => void }[];
  answer: (answers: Answers) => void;
  /** Opens the list of the stations that its rows name. */
  join: (list: File) => void;
  close: () => void;
}

export const panel = signal<Panel | undefined>(undefined);
