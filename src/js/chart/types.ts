import type { LittrowError } from "../error.js";
import type { ChartSpec, Drawing, Fix, Located, LonLat, Observation, XY } from "../generated/shapes.js";

/** What a chart shows. */
export interface ChartContents extends Partial<Omit<ChartSpec, "width" | "height" | "view" | "fix" | "selected">> {
  /** The result of `fix()` or `locate()` to draw: by default the fix of the observations, and none if null. */
  fix?: Fix | Located | null;
  /** The observation to draw as its exact figure, with a handle: the first by default, and none if null. */
  selected?: number | null;
  /** True by default. */
  coast?: boolean;
}

/** What a mounted chart shows, and how it answers the user. */
export interface ChartOptions extends ChartContents {
  /** Its description for those who cannot see it. */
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
  /** An observation is being dragged; `done` is true when it is let go. The chart has already changed its own copy. */
  onChange?: (index: number, observation: Observation, done: boolean) => void;
  /** A station was clicked. Without this, the chart selects it itself. */
  onSelect?: (index: number) => void;
  /** The position under the pointer, or null. */
  onPointer?: (position: LonLat | null) => void;
  /** A click or tap on no handle. */
  onClick?: (position: LonLat) => void;
  /** It has been drawn, perhaps with another view. */
  onDraw?: () => void;
  /** A drawing that no call of yours asked for has failed. By default the error is reported to the window. */
  onError?: (error: LittrowError) => void;
}

/** A mounted chart. */
export interface Chart {
  readonly canvas: HTMLCanvasElement;
  /** Settles when the coast has been drawn. */
  readonly ready: Promise<void>;
  /** Changes some options and draws. A new projection is framed afresh, unless `keepView` is set; with `refit`, any is. */
  update(changes: ChartOptions, how?: { keepView?: boolean; refit?: boolean }): void;
  /** Brings these positions into view, or goes back to framing the contents. */
  fit(positions?: readonly LonLat[]): void;
  /** Magnifies about a pixel, or the middle. */
  zoom(factor: number, about?: XY): void;
  /** Moves the picture by so many pixels. */
  pan(dx: number, dy: number): void;
  drawing(): Drawing;
  positionAt(pixel: XY): LonLat | null;
  pixelOf(position: LonLat): XY | null;
  /** The same scene as an SVG document. */
  svg(): string;
  /** The same scene as a PNG, at `ratio` (2 by default) times its size. */
  png(ratio?: number): Promise<Blob>;
  /** Removes the canvas and its listeners. */
  destroy(): void;
}
