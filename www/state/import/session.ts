// One file or paste, from its bytes to the plot. A table stays open in the panel, and each answer reads it again.
import { proxy } from "comlink";
import type { Station } from "littrow";
import { withChanges, type Answers } from "../../model/import/answers.js";
import { detailsOf, plainly } from "../../model/import/details.js";
import { questionsOf } from "../../model/import/questions.js";
import type { Read, Table } from "../../model/import/reading.js";
import { titleOf } from "../../model/import/roles.js";
import type { Sheet } from "../../model/import/workbook.js";
import { inWorker, type Terms } from "../../solving/bridge.js";
import { recall, remember } from "../../storage/answers.js";
import { fieldOf, isAbort, messageOf, refusedOf } from "../../text/sentences.js";
import { counting, dismiss, notify, withProgress } from "../notices.js";
import { openOwn } from "../plot/opening.js";
import { addStations, stations } from "../lights/stations.js";
import * as store from "../plot/store.js";
import { panel } from "./panel.js";
import { Placing } from "./placing.js";

/** The error codes that the panel's questions already explain in the user's terms. */
const ASKED = ["ambiguous-kind", "ambiguous-date", "ambiguous-column", "ambiguous-grid"];

let open: Session | undefined;

class Session {
  private readonly placing: Placing;
  private reading = new AbortController();
  private readonly unfollow: () => void;
  private sheet = 0;
  /** The stations from lists opened for this table. They take precedence over other stations of the same name. */
  private stations?: Station[];

  constructor(
    private readonly name: string,
    private readonly sheets: Sheet[],
    pasted: boolean,
    /** Called once the rows are placed or given up, so that another file may follow. */
    private readonly settled: () => void,
  ) {
    this.placing = new Placing(name, pasted);
    this.unfollow = store.entries.subscribe(() => this.placing.isOvertaken && this.close());
  }

  close(): void {
    this.reading.abort();
    open = undefined;
    this.unfollow();
    panel.value = undefined;
    this.settled();
  }

  private contents(answers?: Answers): Promise<Read> {
    const bytes = this.sheets[this.sheet]?.bytes ?? new Uint8Array();
    const request = { bytes, answers, memory: recall(), stations: this.stations ?? stations.value };
    this.reading.abort();
    this.reading = new AbortController();
    const terms: Terms = { signal: this.reading.signal, pace: "long" };
    return withProgress(
      "import",
      `Reading ${this.name}…`,
      () => this.close(),
      (onProgress) => inWorker<Read>((solver) => solver.read(request, proxy(onProgress)), terms),
    );
  }

  /** `seeking` passes over the sheets that hold no table, such as a cover. */
  read(answers?: Answers, seeking = false): Promise<void> {
    panel.value &&= { ...panel.value, isReading: true };
    return counting(this.readAndShow(answers, seeking));
  }

  private async readAndShow(answers: Answers | undefined, seeking: boolean): Promise<void> {
    const isLast = this.sheet + 1 >= this.sheets.length;
    try {
      const contents = await this.contents(answers);
      dismiss("import");
      if (contents.type !== "plot") contents.rows?.warnings.unshift(...(this.sheets[this.sheet]?.warnings ?? []));
      const isCover = contents.type === "table" && !/\d/.test(contents.preview.rows.join());
      if (seeking && isCover && !isLast) return this.turnTo(this.sheet + 1, true);
      if (contents.type === "table") return this.show(contents, answers !== undefined);
      this.close();
      if (contents.type !== "plot")
        return notify("import", this.placing.place(contents.rows), { details: detailsOf(contents.rows) });
      openOwn(contents.plot, "new");
      notify("import", `Opened ${this.name}. Your other plots are under More, then My plots.`);
    } catch (error) {
      if (isAbort(error)) return;
      if (seeking && !isLast) return this.turnTo(this.sheet + 1, true);
      if (seeking) this.close();
      panel.value &&= { ...panel.value, isReading: false };
      notify("import", `${this.name} could not be opened: ${messageOf(error)}. Your plot is unchanged.`);
    }
  }

  private async join(list: File, answers: Answers): Promise<void> {
    try {
      const [sheet] = await sheetsIn(list.name, list);
      const options = { grid: answers.grid };
      const { stations: listed, problems } = await inWorker((solver) => solver.readStations(sheet?.bytes ?? "", options), {
        pace: "long",
      });
      addStations(listed);
      const names = new Set(listed.map(({ name }) => name.toLowerCase()));
      this.stations = [...listed, ...(this.stations ?? stations.value).filter(({ name }) => !names.has(name.toLowerCase()))];
      await this.read(answers);
      if (problems.length > 0) notify("stations", `In ${list.name}:`, { details: detailsOf({ problems, warnings: [] }) });
    } catch (error) {
      const refused = refusedOf(error);
      const advice = fieldOf(refused) === "grid" ? " Open it by itself first, and the page will ask." : "";
      notify("stations", `${list.name} could not be opened. ${plainly(refused)}${advice}`);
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
            : plainly(refusal);
      report = `${why} ${this.placing.isPlaced ? "The plot still holds the last reading." : "Nothing has been read yet."}`;
    }
    let latest = table.answers;
    panel.value = {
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
      answer: (given) => void this.read((latest = withChanges(latest, table.answers, given))),
      join: (list) => void counting(this.join(list, latest)),
      close: () => this.close(),
    };
  }
}

async function sheetsIn(name: string, source: Blob): Promise<Sheet[]> {
  if (source.size > 50 * 1024 * 1024) throw new Error("it has more than 50 MB; divide it");
  const bytes = new Uint8Array(await source.arrayBuffer());
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  return isZip ? (await import("../../model/import/workbook.js")).sheetsOf(bytes) : [{ name, bytes }];
}

/** Opens a file or a paste for import. The promise settles when the rows are placed or the import is abandoned. */
export async function openTable(name: string, source: Blob, pasted: boolean): Promise<void> {
  const sheets = await counting(sheetsIn(name, source));
  open?.close();
  await new Promise<void>((settled) => void (open = new Session(name, sheets, pasted, settled)).read(undefined, true));
}
