// A chart of the library within a component.
import { mount, type Chart, type ChartOptions } from "littrow/chart";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { theme } from "../state/palette.js";

const mounted: Chart[] = [];

/** Settles when every chart has drawn its coast. */
export const chartsReady = (): Promise<unknown> => Promise.all(mounted.map(({ ready }) => ready));

/** The ref to give to a frame, and the chart that then fills it and follows the palette. Later effects may use it. */
export function useChart(initial: ChartOptions): [frame: RefObject<HTMLDivElement | null>, chart: () => Chart] {
  const [frame, made] = [useRef<HTMLDivElement>(null), useRef<Chart>(undefined)];
  useLayoutEffect(() => {
    const chart = (made.current = mount(frame.current as HTMLElement, { ...initial, theme: theme.peek() }));
    mounted.push(chart);
    let shown = theme.peek();
    const unfollow = theme.subscribe((wanted) => wanted !== shown && chart.update({ theme: (shown = wanted) }));
    return () => {
      unfollow();
      chart.destroy();
    };
  }, []);
  return [frame, () => made.current as Chart];
}
