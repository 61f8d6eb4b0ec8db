// Merging other people's plots into the open plot.
import { withSuggestedEdit } from "../../model/fixes/warnings.js";
import { looksLikePlot, readLink, readPlot } from "../../model/plot/plot-file.js";
import type { Plot } from "../../model/plot/plot.js";
import { joinPlots } from "../../model/plot/team.js";
import { libraryFor } from "../../solving/whole-library.js";
import { messageOf } from "../../text/sentences.js";
import { dismiss, notify } from "../notices.js";
import { refit } from "../chart/panes.js";
import * as store from "./store.js";

export async function addPlot(theirs: Plot): Promise<void> {
  try {
    await libraryFor(theirs.entries);
    const { plot, added, differing, notes } = joinPlots(store.plot.value, theirs);
    if (added > 0) store.edit(() => plot);
    refit();
    const edit = { label: "Take theirs", changes: differing };
    const run = (): void => {
      store.edit((now) => withSuggestedEdit(now, edit));
      dismiss("team");
    };
    notify("team", notes.join(" "), { action: differing.size > 0 ? { text: edit.label, run } : undefined });
  } catch (error) {
    notify("team", `That plot could not be added: ${messageOf(error)}. Yours is unchanged.`);
  }
}

/** Adds the plot that a link or a file's text holds. Throws if the text is neither. */
export async function addFrom(text: string): Promise<void> {
  const fragment = /#plot=[\w.-]*/.exec(text)?.[0];
  if (!looksLikePlot(text) && !fragment) throw new Error("that is neither a link to a plot nor a plot file");
  await addPlot(looksLikePlot(text) ? readPlot(text) : await readLink(fragment ?? ""));
}
