// A file that is written as its parts come.
import { appendFileSync, closeSync, createReadStream, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { Refusal, USAGE } from "./report.js";
import type { Part } from "./solving.js";

/** A path's ending without its dot. A `.json` file is GeoJSON. */
export function endingOf(path = ""): string {
  const ending = extname(path).slice(1).toLowerCase();
  return ending === "json" ? "geojson" : ending;
}

/** Refuses an output that would destroy one of the inputs, or that names a kind of file which is not written. */
export function checkOutput(path = "-", inputs: (string | undefined)[]): void {
  const identity = (file = "-"): string | undefined => {
    const found = file === "-" ? undefined : statSync(file, { throwIfNoEntry: false });
    return found?.isFile() ? `${found.dev} ${found.ino}` : undefined;
  };
  if (identity(path) && inputs.map(identity).includes(identity(path)))
    throw new Refusal(`--output ${path} is one of the files being read; choose another name`, USAGE);
  if (/\.(xlsx?|ods|shp|gpkg|kmz|zip|pdf)$/i.test(path))
    throw new Refusal(`--output cannot be ${path}: only CSV, JSON, GeoJSON, GPX and KML are written`, USAGE);
}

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
