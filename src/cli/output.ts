// A file that is written as its parts come.
import { appendFileSync, closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Refusal } from "./report.js";
import type { Part } from "./solving.js";

/** Standard output, or a file that is not touched until there is something to write. */
export class Output {
  private file?: number;

  constructor(private readonly path = "-") {}

  async write(text: string | Uint8Array): Promise<void> {
    if (this.path === "-") return void (process.stdout.write(text) || (await once(process.stdout, "drain")));
    try {
      writeFileSync((this.file ??= openSync(this.path, "w")), text);
    } catch (error) {
      throw new Refusal(`${this.path} cannot be written: ${(error as Error).message}`);
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
  }
}

/** Writes the first section as it comes. Any later one, such as GPX's tracks, waits on the disk. */
export async function writeParts(parts: AsyncIterable<Part["pieces"]>, output: Output): Promise<void> {
  let [tail, isEmpty, folder] = [undefined as string | undefined, true, undefined as string | undefined];
  try {
    for await (const {
      head,
      sections: [first = "", ...later],
      joint,
      tail: end,
    } of parts) {
      await output.write((tail === undefined ? head : "") + (first && !isEmpty ? joint : "") + first);
      [tail, isEmpty] = [end, isEmpty && !first];
      if (later.length > 0) appendFileSync(join((folder ??= mkdtempSync(join(tmpdir(), "littrow-"))), "later"), later.join(""));
    }
    if (folder) for await (const chunk of createReadStream(join(folder, "later"))) await output.write(chunk as Buffer);
    await output.write(tail ?? "");
  } finally {
    if (folder) rmSync(folder, { recursive: true });
    output.close();
  }
}
