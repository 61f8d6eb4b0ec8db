// What is on the screen that is no part of the plot.
import { computed, signal } from "@preact/signals";
import type { PaneName } from "../model/chart/panes.js";

const narrow = matchMedia("(max-width: 44em), (max-height: 30em)");
const isNarrow = signal(narrow.matches);
narrow.onchange = () => (isNarrow.value = narrow.matches);

export const screen = {
  /** The pane that is shown, where there is only one. */
  pane: signal<PaneName>("chart"),
  /** Whether the map stands in the chart's place. */
  map: signal(false),
  /** Whether the next tap on the chart places the selected row's station. */
  placing: signal(false),
  printing: signal(false),
  dialog: signal<"plots" | "paste" | "map" | "team" | "code" | "zone" | undefined>(undefined),
  /** The element that is to have the cursor, or only to be brought into view, once it is drawn. */
  cursor: signal<{ id: string; onlyShown?: boolean } | undefined>(undefined),
};

export const isPhone = computed(() => isNarrow.value && !screen.printing.value);

export const focusOn = (id: string): void => void (screen.cursor.value = { id });

export const closeDialog = (): void => void (screen.dialog.value = undefined);

export const bringIntoView = (id: string): void => void (screen.cursor.value = { id, onlyShown: true });

/** Waits until what has changed is on the screen. A hidden page paints nothing, and does not wait. */
export const afterPaint = (): Promise<unknown> =>
  new Promise((done) => (document.hidden ? setTimeout(done) : requestAnimationFrame(() => setTimeout(done))));
