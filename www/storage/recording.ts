// Everything that has been received, kept in the browser as it comes. docs/formats.md describes the form.
import { Database } from "./database.js";

const chunks = new Database<string>("littrow.drive", "chunks", { autoIncrement: true });

/** The chunks that are read at once. */
const BATCH = 200;

/** Text that could not be stored. It is tried again with the next chunk, and is included in any saved file. */
let unkept = "";

export async function record(chunk: string): Promise<void> {
  const text = unkept + chunk;
  unkept = "";
  try {
    await chunks.put(text);
  } catch (error) {
    unkept = text + unkept;
    throw error;
  }
}

export async function forget(): Promise<void> {
  unkept = "";
  await chunks.clear();
}

/** The recording in order, a part at a time. */
export async function* recorded(): AsyncGenerator<string> {
  try {
    yield* chunks.values(BATCH);
  } catch {
    // Blocked storage is reported when something is recorded.
  }
  yield unkept;
}
