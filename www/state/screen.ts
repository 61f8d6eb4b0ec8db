// What is on the screen that is no part of the plot, and the means of drawing it all again.
import type { Panel } from "./import/session.js";

export interface Screen {
  /** The plate that is shown, where there is only one. */
  plate: "chart" | "diagram";
  /** Whether the map stands in the chart's place. */
  map: boolean;
  /** Whether the next tap on the chart places the selected row's station. */
  placing: boolean;
  /** Whether the compass and the position are being followed. */
  pointing: boolean;
  printing: boolean;
  dialog?: "shelf" | "paste" | "map";
  /** The table that is being opened. */
  panel?: Panel;
}

const narrow = matchMedia("(max-width: 700px)");
let draw: () => void = () => undefined;

export const screen: Screen = { plate: "chart", map: false, placing: false, pointing: false, printing: false };

export const isPhone = (): boolean => narrow.matches && !screen.printing;

export function showWith(listener: () => void): void {
  narrow.onchange = draw = listener;
}

/** Changes the screen, or with nothing only draws it again. */
export function setScreen(changes: Partial<Screen> = {}): void {
  Object.assign(screen, changes);
  draw();
}

export const focusOn = (id: string): void => document.getElementById(id)?.focus();
