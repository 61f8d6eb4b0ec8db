// The plotter: draws the page whenever the plot or the screen changes.
import { render } from "preact";
import { $ } from "../shared/dom.js";
import { startPage } from "../shared/page.js";
import { startImporting } from "./import/sources.js";
import { startLibrary } from "./library.js";
import { startOpening } from "./opening.js";
import { screen, setScreen, showWith } from "./screen.js";
import { shownFor } from "./shown.js";
import * as store from "./store.js";
import { Plotter } from "./view/plotter.js";

function show(cause: store.Cause): void {
  render(<Plotter {...shownFor(store.current(), cause)} />, $("plotter"));
}

function listen(): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["y", "z"].includes(key) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? store.redo : store.undo)();
  });
  addEventListener("beforeprint", () => setScreen({ printing: true }));
  addEventListener("afterprint", () => setScreen({ printing: false }));
}

void startPage(async () => {
  $("plotter").replaceChildren();
  store.subscribe((cause) => {
    show(cause);
    screen.panel?.follow();
  });
  await startOpening();
  showWith(() => show(store.isDragging() ? "drag" : "edit"));
  startImporting();
  listen();
}, startLibrary);
