/** Fetches the rest of the library, which has the readers and writers of files. */
export async function wholeLibrary(): Promise<void> {
  await (await import("./whole.js")).init();
}
