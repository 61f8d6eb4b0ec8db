import type { LittrowError } from "../error.js";
import type { ChartSpec, Drawing, Fix, Located, LonLat, Observation, XY } from "../generated/shapes.js";

/** What a chart shows. */
export interface ChartContents extends Partial<Omit<ChartSpec, "width" | "height" | "view" | "fix" | "selected">> {
  /** The result of `fix()` or `locate()` to draw: by default the fix of the observations, and none if null. */
  fix?: Fix | Located | null;
  /** The observation to draw as its exact figure, with a handle: the first by default, and none if null. */
  selected?: number | null;
  /** Whether to draw the coastline; true by default. */
  coast?: boolean;
}

/** What a mounted chart shows, and how it responds to the user. */
export interface ChartOptions extends ChartContents {
  /** The chart's description for screen readers. */
  label?: string;
  /** Whether stations and the selected line can be dragged; true by default. */
  editable?: boolean;
  /** Leaves the wheel and one finger to scroll the page; Ctrl with the wheel, or two fingers, move the chart. */
  cooperative?: boolean;
  /** A finger must rest on a handle before it can drag it, so that a scroll or a pan moves nothing. */
  holdToDrag?: boolean;
  /** Where your site serves `littrow/coast-10m.bin`, which is fetched once the user zooms in. */
  fineCoast?: string;
  /** The folder, ending in a slash, in which your site serves the cells of a detailed coast. */
  coastCells?: string;
  /** Called while an observation is dragged; `done` is true on release. The chart has already updated its own copy. */
  onChange?: (index: number, observation: Observation, done: boolean) => void;
  /** Called when a station is clicked. Without this callback, the chart selects the station itself. */
  onSelect?: (index: number) => void;
  /** Called with the position under the pointer, or with null. */
  onPointer?: (position: LonLat | null) => void;
  /** Called for a click or tap that is not on a handle. */
  onClick?: (position: LonLat) => void;
  /** Called after the chart has been drawn, possibly with a different view. */
  onDraw?: () => void;
  /** Called when a redraw that the chart started itself fails. By default the error is reported to the window. */
  onError?: (error: LittrowError) => void;
}

/** A mounted chart. */
export interface Chart {
  readonly canvas: HTMLCanvasElement;
  /** Settles when the coast has been drawn. */
  readonly ready: Promise<void>;
  /** Changes some options and redraws. A new projection resets the view unless `keepView` is set; `refit` always resets it. */
  update(changes: ChartOptions, how?: { keepView?: boolean; refit?: boolean }): void;
  /** Brings these positions into view, or goes back to framing the contents. */
  fit(positions?: readonly LonLat[]): void;
  /** Zooms by a factor about a pixel, or by default about the centre. */
  zoom(factor: number, about?: XY): void;
  /** Moves the picture by `dx` and `dy` pixels. */
  pan(dx: number, dy: number): void;
  drawing(): Drawing;
  positionAt(pixel: XY): LonLat | null;
  pixelOf(position: LonLat): XY | null;
  /** Returns the current chart as an SVG document. */
  svg(): string;
  /** Returns the current chart as a PNG, at `ratio` (2 by default) times its size. */
  png(ratio?: number): Promise<Blob>;
  /** Removes the canvas and its listeners. */
  destroy(): void;
}
