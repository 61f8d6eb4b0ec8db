/** Hands a file to the browser to be saved. */
export function download(name: string, parts: BlobPart[], type = "text/plain"): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement("a"), {
    href,
    download: name.replaceAll(",", "").replace(/[^\p{L}\p{N}. _-]+/gu, "-"),
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
