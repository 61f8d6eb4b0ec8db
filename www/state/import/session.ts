// One file or paste, from its bytes to the plot. A table stays open in the panel, and each answer reads it again.
import { readStations, type Station } from "littrow";
import { h as element, render } from "preact";
import type { Answers } from "../../model/import/answers.js";
import { questionsOf, type Question } from "../../model/import/questions.js";
import { readContents, type Contents, type Rows, type Table } from "../../model/import/reading.js";
import { titleOf } from "../../model/import/roles.js";
import type { Sheet } from "../../model/import/workbook.js";
import { button, h } from "../../shared/dom.js";
import { dismiss, notify } from "../../shared/notices.js";
import { recall, remember } from "../../storage/answers.js";
import { messageOf } from "../../text/sentences.js";
import { inBackground } from "../background.js";
import { wholeLibrary } from "../library.js";
import { openOwn } from "../opening.js";
import { setScreen } from "../screen.js";
import { addStations, allStations } from "../stations.js";
import { Placing } from "./placing.js";
import { Details, plainly } from "./report.js";

/** The bytes beyond which a file is read in a worker. */
const LONG = 30_000;

/** Refusals that the questions already put in the user's own terms. */
const ASKED = ["ambiguous-kind", "ambiguous-date", "ambiguous-column", "ambiguous-grid"];

export interface Panel {
  title: string;
  table: Table;
  questions: Question[];
  /** What came of the reading, and the rows if it placed them. */
  report: string;
  rows?: Rows;
  /** Whether any reading of it is in the plot. */
  placed: boolean;
  sheets: { name: string; chosen: boolean; choose: () => void }[];
  answer: (answers: Answers) => void;
  /** Opens the list of the stations that its rows name. */
  join: (list: File) => void;
  close: () => void;
  /** Closes it if the plot that it made has been edited or put away. */
  follow: () => void;
}

function detailsOf(rows: Rows): Node {
  const holder = h("div");
  render(element(Details, rows), holder);
  return holder;
}

let open: Session | undefined;

class Session {
  private readonly placing: Placing;
  private reading = new AbortController();
  private sheet = 0;
  /** The lists that were opened for this table. Their names come before those of any other. */
  private stations?: Station[];

  constructor(
    private readonly name: string,
    private readonly sheets: Sheet[],
    pasted: boolean,
    /** Called once the rows are placed or given up, so that another file may follow. */
    private readonly settled: () => void,
  ) {
    this.placing = new Placing(name, pasted);
  }

  close(): void {
    this.reading.abort();
    open = undefined;
    setScreen({ panel: undefined });
    this.settled();
  }

  private contents(answers?: Answers): Contents | Promise<Contents> {
    const request = {
      bytes: this.sheets[this.sheet]?.bytes ?? new Uint8Array(),
      answers,
      memory: recall(),
      stations: this.stations ?? allStations(),
    };
    this.reading.abort();
    if (request.bytes.length < LONG) return readContents(request);
    const bar = h("progress", { "aria-label": "Progress" });
    const cancel = (): void => {
      this.close();
      dismiss("import");
    };
    notify("import", `Reading ${this.name}…`, bar, button("Cancel", cancel));
    this.reading = new AbortController();
    return inBackground({ request }, this.reading.signal, (share) => (bar.value = share));
  }

  /** `seeking` passes over the sheets that hold no table, such as a cover. */
  async read(answers?: Answers, seeking = false): Promise<void> {
    const isLast = this.sheet + 1 >= this.sheets.length;
    try {
      const contents = await this.contents(answers);
      dismiss("import");
      if (contents.type !== "plot") contents.rows?.warnings.unshift(...(this.sheets[this.sheet]?.warnings ?? []));
      if (contents.type === "table") return this.show(contents, answers !== undefined);
      this.close();
      if (contents.type !== "plot") return notify("import", this.placing.place(contents.rows), detailsOf(contents.rows));
      openOwn(contents.plot, "new");
      notify("import", `Opened ${this.name}. Your other plots are under More, then My plots.`);
    } catch (error) {
      if (seeking && !isLast) return this.turnTo(this.sheet + 1, true);
      if (seeking) this.close();
      notify("import", `${this.name} could not be opened: ${messageOf(error)}. Your plot is unchanged.`);
    }
  }

  private async join(list: File, answers: Answers): Promise<void> {
    try {
      const [sheet] = await sheetsIn(list.name, list);
      const { stations, problems } = readStations(sheet?.bytes ?? "", { grid: answers.grid });
      addStations(stations);
      const names = new Set(stations.map(({ name }) => name.toLowerCase()));
      this.stations = [...stations, ...(this.stations ?? allStations()).filter(({ name }) => !names.has(name.toLowerCase()))];
      await this.read(answers);
      if (problems.length > 0) notify("stations", `In ${list.name}:`, detailsOf({ problems, warnings: [] }));
    } catch (error) {
      const advice = messageOf(error).includes("the option grid") ? " Open it by itself first, and the page will ask." : "";
      notify("stations", `${list.name} could not be opened. ${plainly(messageOf(error))}${advice}`);
    }
  }

  private turnTo(sheet: number, seeking = false): Promise<void> {
    this.sheet = sheet;
    return this.read(undefined, seeking);
  }

  private show(table: Table, answered: boolean): void {
    const { rows, refusal, preview } = table;
    const questions = questionsOf(table);
    const isRead = rows && !questions.some(({ waiting }) => waiting);
    let report: string;
    if (isRead) {
      const recalled = table.remembered ? " Your last answers for these headings were used: check them above." : "";
      report = this.placing.place(rows) + recalled;
      if (answered) remember(table.key, table.answers);
      this.settled();
    } else {
      const missing = `No column is the ${preview.missing.map((role) => titleOf(role).toLowerCase()).join(" or the ")}. Choose each under its heading.`;
      const why =
        !refusal || ASKED.includes(refusal.code)
          ? "Answer what is marked above."
          : refusal.code === "no-header"
            ? missing
            : plainly(refusal.message);
      report = `${why} ${this.placing.isPlaced ? "The plot still holds the last reading." : "Nothing has been read yet."}`;
    }
    const panel: Panel = {
      title: this.name,
      table,
      questions,
      report,
      rows: isRead ? rows : undefined,
      placed: this.placing.isPlaced,
      sheets: this.sheets.map(({ name }, place) => ({
        name,
        chosen: place === this.sheet,
        choose: () => void this.turnTo(place),
      })),
      answer: (given) => void this.read(given),
      join: (list) => void this.join(list, table.answers),
      close: () => this.close(),
      follow: () => void (this.placing.isOvertaken && this.close()),
    };
    setScreen({ panel });
  }
}

async function sheetsIn(name: string, source: Blob): Promise<Sheet[]> {
  if (source.size > 50 * 1024 * 1024) throw new Error("it has more than 50 MB; divide it");
  const bytes = new Uint8Array(await source.arrayBuffer());
  await wholeLibrary();
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  return isZip ? (await import("../../model/import/workbook.js")).sheetsOf(bytes) : [{ name, bytes }];
}

/** Opens a file or a paste. It settles when the rows are placed or given up. */
export async function take(name: string, source: Blob, pasted = false): Promise<void> {
  try {
    const sheets = await sheetsIn(name, source);
    open?.close();
    await new Promise<void>((settled) => void (open = new Session(name, sheets, pasted, settled)).read(undefined, true));
  } catch (error) {
    notify("import", `${name} could not be opened: ${messageOf(error)}. Your plot is unchanged.`);
  }
}
