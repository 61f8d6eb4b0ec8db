// The plots that are kept in this browser.
import { download } from "../../shared/dom.js";
import { ask } from "../../shared/notices.js";
import * as shelf from "../../storage/shelf.js";
import { openLast, openOwn } from "../opening.js";
import { setScreen } from "../screen.js";
import { Button, Dialog } from "./controls.js";

const close = (): void => setScreen({ dialog: undefined });

function Item(one: shelf.Shelved) {
  const { plot } = one;
  const title = plot ? plot.title || "Untitled" : "Unreadable plot (download)";
  const open = (): void => {
    if (!plot) return download("unreadable.littrow.json", one.text);
    close();
    openOwn(plot, one);
  };
  const remove = async (): Promise<void> => {
    if (!(await ask(`Delete “${title}” from this browser? This cannot be undone.`, { yes: "Delete it" }))) return;
    shelf.remove(one.key);
    if (shelf.isOwn(one.key)) openLast();
    setScreen();
  };
  return (
    <li>
      <Button onClick={open}>{title}</Button>
      <small>{`${plot?.entries.length ?? "?"} observations, ${new Date(one.saved).toLocaleString()}`}</small>
      <Button aria-label={`Delete ${title}`} onClick={() => void remove()}>
        Delete
      </Button>
    </li>
  );
}

function items() {
  try {
    const all = shelf.allPlots();
    return all.length > 0 ? all.map(Item) : <li>None yet. A plot is kept as soon as you edit it.</li>;
  } catch {
    return <li>This browser's storage is blocked.</li>;
  }
}

export function ShelfDialog() {
  return (
    <Dialog id="shelf" label="My plots" onClose={close}>
      <h2>My plots</h2>
      <ul id="shelf-list">{items()}</ul>
      <form method="dialog" class="answers">
        <button>Close</button>
      </form>
    </Dialog>
  );
}
