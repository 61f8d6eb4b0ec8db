// Everything that leaves the page: links, plot files, exports and prints.
import type { OutputFormat } from "littrow";
import { copyText } from "../../devices/clipboard.js";
import { download } from "../../devices/download.js";
import { writeLink, writePlot } from "../../model/plot/plot-file.js";
import { isAbort, messageOf } from "../../text/sentences.js";
import { counting, notify } from "../notices.js";
import { screen } from "../screen.js";
import * as store from "./store.js";

/** The most characters in a link. Browsers accept longer URLs, but few apps that carry links do. */
const LONGEST_LINK = 60_000;

export const fileName = (ending: string): string => `${store.plot.value.title.trim().slice(0, 80) || "plot"}${ending}`;

export const linkToPlot = async (): Promise<string> => location.href.split("#")[0] + (await writeLink(store.plot.value));

export async function share(): Promise<void> {
  const making = linkToPlot().then((link) => {
    if (link.length > LONGEST_LINK) throw new Error("this plot is too long for a link; use Save plot file");
    return link;
  });
  const hasSheet = typeof navigator.share === "function";
  const [copied, link] = await Promise.all([!hasSheet && copyText(making), making]);
  // If the sheet is refused or closed, the notice still has the link.
  if (hasSheet) navigator.share({ title: store.plot.value.title, url: link }).catch(() => undefined);
  notify(
    "share",
    `${copied ? "Link copied." : hasSheet ? "This is its link." : "Copy this link."} It holds the whole plot, and nothing is sent to a server.`,
    {
      link,
      action: { text: "Show it as a QR code", run: () => (screen.dialog.value = "code") },
    },
  );
}

export async function exportAs(format: OutputFormat): Promise<void> {
  if (store.hasLocalTimes.value) return (await import("../import/zone.js")).askZone(attempt(() => exportAs(format)));
  return (await import("./exporting-fixes.js")).exportFixes(format, fileName);
}

export const savePlot = (): void => download(fileName(".littrow.json"), [writePlot(store.plot.value)], "application/json");

/** A handler that reports any failure of its work. */
export function attempt(work: () => void | Promise<void>): () => Promise<void> {
  return async () => {
    try {
      await counting(Promise.resolve(work()));
    } catch (error) {
      if (!isAbort(error)) notify("export", `That could not be done: ${messageOf(error)}.`);
    }
  };
}
