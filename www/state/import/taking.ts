import { messageOf } from "../../text/sentences.js";
import { counting, notify } from "../notices.js";

/** Opens a file or a paste. The import module is loaded on first use. */
export async function take(name: string, source: Blob, isPasted = false): Promise<void> {
  try {
    const { openTable } = await counting(import("./session.js"));
    await openTable(name, source, isPasted);
  } catch (error) {
    notify("import", `${name} could not be opened: ${messageOf(error)}. Your plot is unchanged.`);
  }
}
