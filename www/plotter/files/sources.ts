// Files that are picked, dropped or pasted.
import { take } from "../../state/import/taking.js";
import { counting, notify } from "../../state/notices.js";
import { messageOf } from "../../text/sentences.js";

export const chooseFiles = (): void => document.getElementById("file")?.click();

export function takePasted(text: string): void {
  if (!/^\S*#plot=\S+$/.test(text.trim())) return void take("Pasted cells", new Blob([text]), true);
  counting(import("../../state/plot/team.js").then(({ addFrom }) => addFrom(text))).catch((error) =>
    notify("team", `The link could not be added: ${messageOf(error)}.`),
  );
}

export async function takeAll(files: File[]): Promise<void> {
  for (const file of files) await take(file.name, file);
}

export function startImporting(): void {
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
    if (text.trim()) takePasted(text);
    else void takeAll([...(event.clipboardData?.files ?? [])]);
  });
}
