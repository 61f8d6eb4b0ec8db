// The library comes in two steps: what plotting needs at once, and the readers and writers of files when they are used.
import { binary } from "littrow-trimmed";
import { load } from "littrow/engine";

export const startLibrary = (): Promise<void> => load(binary);

export async function wholeLibrary(): Promise<void> {
  await (await import("./whole.js")).init();
}
