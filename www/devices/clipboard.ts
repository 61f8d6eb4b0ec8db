/**
 * Copies text that is still being made, and tells whether it did. Call it directly from the user's tap: WebKit refuses
 * the clipboard after an `await`, but accepts an item that holds a promise.
 */
export async function copyText(text: Promise<string>): Promise<boolean> {
  try {
    // Firefox before version 127 has only writeText(), which it allows after an await.
    if (typeof ClipboardItem === "undefined") await navigator.clipboard.writeText(await text);
    else {
      const blob = text.then((made) => new Blob([made], { type: "text/plain" }));
      // The caller reports a failure to make the text, and a browser that refuses the copy never reads this promise.
      blob.catch(() => undefined);
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    }
    return true;
  } catch {
    return false;
  }
}
