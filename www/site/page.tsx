// What every page of the site does: start the library, draw itself and its notices, follow the palette, and work offline.
import { computed, effect } from "@preact/signals";
import { render, type FunctionComponent } from "preact";
import { notify, tasks } from "../state/notices.js";
import { isNight, switchPalette, theme } from "../state/palette.js";
import { screen } from "../state/screen.js";
import { messageOf } from "../text/sentences.js";
import { chartsReady } from "./chart.js";
import { Notices } from "./notices.js";
import { workOffline } from "./offline.js";

function followPalette(): void {
  const button = document.getElementById("night");
  button?.addEventListener("click", switchPalette);
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
    button?.setAttribute("aria-pressed", String(isNight.value));
  });
  addEventListener("beforeprint", () => (screen.printing.value = true));
  addEventListener("afterprint", () => (screen.printing.value = false));
}

/** Preact draws in a microtask, and the cursor follows that. */
function followCursor(): void {
  screen.cursor.subscribe(async (cursor) => {
    await Promise.resolve().then();
    const element = cursor && document.getElementById(cursor.id);
    if (cursor?.onlyShown) element?.scrollIntoView({ block: "nearest" });
    else if (element) {
      // A browser would bring a field to the middle of the screen, and so push the chart off it.
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: "nearest" });
    }
  });
}

/** The milliseconds after a key for which its field is kept in view. After that the user may have scrolled away on purpose. */
const TYPING = 2000;

/** An answer above a field can grow as it is typed in, and a phone's keyboard can cover it. */
function keepFieldInView(): void {
  let typed = -Infinity;
  const note = (): void => void (typed = performance.now());
  const show = (): void => {
    const field = document.activeElement;
    if (!(field instanceof HTMLInputElement) || performance.now() - typed > TYPING) return;
    const { top, bottom } = (field.closest(".field") ?? field).getBoundingClientRect();
    const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
    const beyond =
      bottom > offsetTop + height ? Math.min(top - offsetTop, bottom - offsetTop - height) : Math.min(0, top - offsetTop);
    if (beyond !== 0) scrollBy(0, Math.sign(beyond) * Math.ceil(Math.abs(beyond)));
  };
  addEventListener("input", note);
  addEventListener("focusin", note);
  new ResizeObserver(show).observe(document.body);
  visualViewport?.addEventListener("resize", show);
}

export function drawIn(id: string, View: FunctionComponent): void {
  const holder = document.getElementById(id);
  holder?.replaceChildren();
  if (holder) render(<View />, holder);
}

/** `start` readies the library and the page's state, and `isAwaited` tells when the page is yet to show what follows from that. */
export async function startPage(
  Page: FunctionComponent,
  start: () => Promise<void>,
  isAwaited = (): boolean => false,
): Promise<void> {
  followPalette();
  followCursor();
  keepFieldInView();
  drawIn("notices", Notices);
  try {
    await start();
    drawIn("page", Page);
    const isBusy = computed(() => tasks.value > 0 || isAwaited());
    isBusy.subscribe((is) => document.body.toggleAttribute("data-busy", is));
    await Promise.all([chartsReady(), new Promise((done) => isBusy.subscribe((is) => is || done(true)))]);
    document.body.dataset.ready = "true";
  } catch (error) {
    notify("start", messageOf(error));
  }
  // Service workers need a secure address; without one the page still works online.
  await workOffline().catch(() => undefined);
}
