// Files that are picked, dropped or pasted.
import { $ } from "../../shared/dom.js";
import { take } from "./session.js";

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
