// Which plot is on the table: an example, a link, or one of the user's own.
import { $, button, download, fill, h, messageOf, options } from "../shared/dom.js";
import { ask, notify } from "../shared/notices.js";
import { EXAMPLES, OCEAN } from "./examples.js";
import { isLink, readLink } from "./plot-file.js";
import { EMPTY } from "./plot.js";
import * as shelf from "./shelf.js";
import * as store from "./store.js";

/** Opens what the address holds, and tells whether it held a plot. */
async function openAddress(): Promise<boolean> {
  const example = EXAMPLES.get(location.hash.replace("#example=", ""));
  try {
    const plot = isLink(location.hash) ? await readLink(location.hash) : example?.plot;
    if (plot) store.open(plot, "borrowed");
    if (plot && !example)
      notify("link", "This plot came from a link. Editing it makes a copy; your own plots are under More, then My plots.");
    return plot !== undefined;
  } catch (error) {
    notify("link", `The link could not be opened: ${messageOf(error)}. Your own plot is unchanged.`);
    return false;
  }
}

function openLast(): void {
  try {
    const last = shelf.lastPlot();
    if (last?.plot) return store.open(last.plot, last);
    if (last)
      notify(
        "damaged",
        "Your last plot could not be read. It has been left as it is, and can be downloaded under More, then My plots.",
      );
  } catch {
    notify("storage", "This browser's storage is blocked, so your edits will not be saved. Use More, then Save plot file.");
  }
  store.open(OCEAN.plot, "borrowed");
}

function showShelf(): void {
  const dialog = $<HTMLDialogElement>("shelf");
  const item = (one: shelf.Shelved): HTMLElement => {
    const { plot } = one;
    const title = plot ? plot.title || "Untitled" : "Unreadable plot (download)";
    const open = button(title, () => {
      if (!plot) return download("unreadable.littrow.json", one.text);
      dialog.close();
      store.open(plot, one);
    });
    const remove = button("Delete", () => {
      void ask(`Delete “${title}” from this browser? This cannot be undone.`, { yes: "Delete it" }).then((yes) => {
        if (!yes) return;
        shelf.remove(one.key);
        if (shelf.isOwn(one.key)) openLast();
        showShelf();
      });
    });
    remove.ariaLabel = `Delete ${title}`;
    return h(
      "li",
      {},
      open,
      h("small", {}, `${plot?.entries.length ?? "?"} observations, ${new Date(one.saved).toLocaleString()}`),
      remove,
    );
  };
  try {
    const all = shelf.allPlots();
    fill($("shelf-list"), ...all.map(item), all.length === 0 && h("li", {}, "None yet. A plot is kept as soon as you edit it."));
  } catch {
    fill($("shelf-list"), h("li", {}, "This browser's storage is blocked."));
  }
  if (!dialog.open) dialog.showModal();
}

export async function startOpening(): Promise<void> {
  const chooser = $<HTMLSelectElement>("examples");
  options(chooser, [["", "Examples"], ...[...EXAMPLES].map(([name, { plot }]) => [name, plot.title] as const)]);
  chooser.onchange = () => {
    if (!chooser.value) return;
    history.replaceState(null, "", `#example=${chooser.value}`);
    void openAddress();
  };
  $("new").onclick = () => {
    history.replaceState(null, "", location.pathname + location.search);
    store.open(EMPTY, "borrowed");
    $("entry-name").focus();
  };
  $("my-plots").onclick = showShelf;
  addEventListener("hashchange", () => void openAddress());
  if (!(await openAddress())) openLast();
}
