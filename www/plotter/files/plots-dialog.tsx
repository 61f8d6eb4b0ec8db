// The plots that are kept in this browser.
import { useState } from "preact/hooks";
import { download } from "../../devices/download.js";
import { ask, counting } from "../../state/notices.js";
import { openLast, openOwn } from "../../state/plot/opening.js";
import { closeDialog } from "../../state/screen.js";
import * as plotStore from "../../storage/plot-store.js";
import type { StoredPlot } from "../../storage/plot-store.js";
import { Button, Dialog } from "../../ui/controls.js";

function Item({ item, onRemoved }: { item: StoredPlot; onRemoved(): void }) {
  const { about, saved } = item;
  const title = about ? about.title || "Untitled" : "Unreadable plot (download)";
  const open = async (): Promise<void> => {
    const plot = await plotStore.load(item);
    if (!plot) return download("unreadable.littrow.json", [await plotStore.textOf(item)]);
    closeDialog();
    openOwn(plot, item);
  };
  const remove = async (): Promise<void> => {
    if (!(await ask(`Delete “${title}” from this browser? This cannot be undone.`, "Delete it"))) return;
    plotStore.remove(item);
    if (plotStore.ownKey() === item.key) await openLast();
    onRemoved();
  };
  return (
    <li>
      <Button onClick={() => void counting(open())}>{title}</Button>
      <small>{`${about?.count ?? "?"} observations, ${new Date(saved).toLocaleString()}${plotStore.ownKey() === item.key ? ". Open in this tab." : ""}`}</small>
      <Button aria-label={`Delete ${title}`} onClick={() => void remove()}>
        Delete
      </Button>
    </li>
  );
}

function storedPlot(): StoredPlot[] | undefined {
  try {
    return plotStore.allPlots();
  } catch {
    return undefined;
  }
}

export function PlotsDialog() {
  const [items, setItems] = useState(storedPlot);
  return (
    <Dialog id="stored-plots" label="My plots" onClose={closeDialog}>
      <h2>My plots</h2>
      <ul id="stored-plot-list">
        {items?.map((item) => (
          <Item key={item.key} item={item} onRemoved={() => setItems(storedPlot())} />
        ))}
        {!items?.length && (
          <li>{items ? "None yet. A plot is kept as soon as you edit it." : "This browser's storage is blocked."}</li>
        )}
      </ul>
      <form method="dialog" class="answers">
        <button>Close</button>
      </form>
    </Dialog>
  );
}
