// Files that are picked, dropped or pasted.
import type { Problem, ReadOptions } from "littrow";
import { $, button, h, messageOf, sentence } from "../shared/dom.js";
import { ask, dismiss, notify } from "../shared/notices.js";
import { inBackground } from "./background.js";
import { EMPTY } from "./plot.js";
import { readContents, type Contents } from "./reading.js";
import { addStations } from "./stations.js";
import * as store from "./store.js";

/** The bytes beyond which a file is read in a worker. */
const LONG = 30_000;
const LISTED = 50;

function read(name: string, bytes: Uint8Array, options: ReadOptions): Contents | Promise<Contents> {
  if (bytes.length < LONG) return readContents(bytes, options);
  const [bar, stop] = [h("progress", { "aria-label": "Progress" }), new AbortController()];
  const cancel = (): void => {
    stop.abort();
    dismiss("import");
  };
  notify("import", `Reading ${name}…`, bar, button("Cancel", cancel));
  return inBackground({ bytes, options }, stop.signal, (share) => (bar.value = share));
}

function report(text: string, problems: Problem[]): void {
  if (problems.length === 0) return notify("import", text);
  const items = problems.slice(0, LISTED).map(({ line, message }) => h("li", {}, `Line ${line}: ${message}.`));
  const count = `${problems.length.toLocaleString("en")} could not be read${problems.length > LISTED ? `; the first ${LISTED} are` : ""}:`;
  notify("import", `${text} ${count}`, h("ul", { className: "problems", tabIndex: 0 }, ...items));
}

async function answer({ code, message }: Contents & { type: "question" }): Promise<ReadOptions | undefined> {
  dismiss("import");
  if (code === "ambiguous-kind") {
    const kind = await ask("The file does not say where its bearings were taken.", {
      to: "Aboard, to each station",
      from: "At each station, from it to me",
    });
    return kind && { kind };
  }
  const dateOrder = await ask(sentence(message.split(";")[0] ?? ""), { dmy: "Day first", mdy: "Month first" });
  return dateOrder && { dateOrder };
}

/** A file becomes a plot of its own; pasted rows are added to the plot on the table. */
async function take(name: string, source: Blob, pasted = false, options: ReadOptions = {}): Promise<void> {
  try {
    if (source.size > 50 * 1024 * 1024) throw new Error("it has more than 50 MB; divide it");
    const contents = await read(name, new Uint8Array(await source.arrayBuffer()), options);
    if (contents.type === "question") {
      const more = await answer(contents);
      return more && (await take(name, source, pasted, { ...options, ...more }));
    }
    if (contents.type === "plot") {
      store.open(contents.plot, "new");
      return notify("import", `Opened ${name}. Your other plots are under More, then My plots.`);
    }
    if (contents.type === "stations") {
      addStations(contents.stations);
      const doubts = contents.warnings.map(({ message }) => ` ${message}`).join("");
      const count = contents.stations.length.toLocaleString("en");
      return report(
        `${name} has no bearings, so it was read as a list of ${count} stations. Search them under Observations.${doubts}`,
        contents.problems,
      );
    }
    const { entries, notes, problems } = contents;
    const plot = store.current();
    if (entries.length > 0 && pasted && !store.isBorrowed()) store.edit({ ...plot, entries: plot.entries.concat(entries) });
    else if (entries.length > 0) store.open({ ...EMPTY, title: name.replace(/\.\w+$/, ""), entries }, "new");
    report([`Read ${entries.length.toLocaleString("en")} observations from ${name}.`, ...notes].join(" "), problems);
  } catch (error) {
    notify("import", `${name} could not be opened: ${messageOf(error)}. Your plot is unchanged.`);
  }
}

async function takeAll(files: File[]): Promise<void> {
  for (const file of files) await take(file.name, file);
}

export function startImporting(): void {
  const picker = $<HTMLInputElement>("file");
  $("open").onclick = () => picker.click();
  picker.onchange = () => {
    void takeAll([...(picker.files ?? [])]);
    picker.value = "";
  };
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void takeAll([...event.dataTransfer.files]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // Several lines are a table, unless they go into a box made for lines.
    if (event.target instanceof HTMLTextAreaElement || (event.target instanceof HTMLInputElement && !text.trim().includes("\n")))
      return;
    event.preventDefault();
    void (text.trim() ? take("Pasted cells", new Blob([text]), true) : takeAll([...(event.clipboardData?.files ?? [])]));
  });
  $("paste").onclick = () => $<HTMLDialogElement>("paste-dialog").showModal();
  $("paste-read").onclick = () => void take("Pasted cells", new Blob([$<HTMLTextAreaElement>("paste-text").value]), true);
}
