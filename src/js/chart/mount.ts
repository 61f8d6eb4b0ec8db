import { call, callWith } from "../engine.js";
import { LittrowError, errorAt } from "../error.js";
import { projection } from "../projection.js";
import { cellsFor } from "./cells.js";
import { Coast, hasFineCoast, isCoastWanted, loadCoast, loadFineCoast } from "./coast.js";
import { settled, type Settled } from "./contents.js";
import { dragged } from "./dragging.js";
import { listen } from "./gestures.js";
import type { Chart, ChartOptions } from "./types.js";
import type { ChartSpec, Drawing, LonLat, View, XY } from "../generated/shapes.js";
import type { Projection } from "../types/projection.js";

const NOT_DRAWN = [
  "label",
  "editable",
  "cooperative",
  "holdToDrag",
  "fineCoast",
  "coastCells",
  "coast",
  "onChange",
  "onSelect",
  "onPointer",
  "onClick",
  "onDraw",
  "onError",
];

/** Scales in pixels per earth radius: the minimum, the maximum, and the scale above which the usual coast looks coarse. */
const SCALES = { least: 8, most: 2e8, fine: 4000 };

/**
 * Fills an element with a chart that pans, zooms and follows the element's size.
 *
 * ```js
 * mount(document.querySelector("#map"), { observations });
 * ```
 */
export function mount(element: HTMLElement, initial: ChartOptions = {}): Chart {
  if (typeof element?.append !== "function") throw errorAt("wrong-type", ["element"], "must be an element of the page");
  const canvas = element.ownerDocument.createElement("canvas");
  let options: ChartOptions = {};
  let contents: Settled;
  let map: Projection;
  let drawing: Drawing;
  let size: XY = [640, 480];
  /** The view that the user has chosen; with none, the contents are framed. */
  let held: View | undefined;
  /** A position that stays at a pixel while the projection changes under a drag. */
  let pinned: { position: LonLat; pixel: XY } | undefined;
  let frame = 0;
  let drawings = 0;
  /** The loading status of the finest coast's cells, if the view is zoomed in far enough to use them. */
  let cells: ReturnType<typeof cellsFor>;
  const stop = new AbortController();

  const pointAt = ([x, y]: XY, { center, scale }: View): XY => [
    center[0] + (x - size[0] / 2) / scale,
    center[1] - (y - size[1] / 2) / scale,
  ];
  const placing = (point: XY, pixel: XY, scale: number): View => ({
    center: pointAt([size[0] - pixel[0], size[1] - pixel[1]], { center: point, scale }),
    scale,
  });
  const view = (): View => held ?? drawing.view;
  const middle = (): XY => [size[0] / 2, size[1] / 2];
  const isClose = (): boolean => drawing !== undefined && view().scale * map.radius > SCALES.fine;

  function scene(): [ChartSpec, number] {
    const spec = Object.fromEntries(Object.entries(contents).filter(([key]) => !NOT_DRAWN.includes(key)));
    const whole = isClose() && hasFineCoast() ? Coast.fine : Coast.usual;
    const coast = options.coast === false ? Coast.none : cells === "loaded" ? Coast.cells : whole;
    return [{ ...spec, projection: map, width: size[0], height: size[1], view: held }, coast];
  }

  function paint(on: HTMLCanvasElement, ratio: number): Drawing {
    const [width, height] = [Math.round(size[0] * ratio), Math.round(size[1] * ratio)];
    if (on.width !== width || on.height !== height) Object.assign(on, { width, height });
    return callWith("paint", scene(), on);
  }

  function cellsInView(): typeof cells {
    if (!options.coastCells || options.coast === false || !isClose()) return undefined;
    const edge = [0, 0.5, 1].flatMap((x) => [0, 0.5, 1].map((y) => map.inverse(pointAt([x * size[0], y * size[1]], view()))));
    return edge.every((at) => at !== null) ? cellsFor(options.coastCells, edge, drawSoon) : undefined;
  }

  function draw(): void {
    cancelAnimationFrame(frame);
    drawings++;
    // A restarted WebAssembly module has no coast loaded.
    if (!isCoastWanted()) void loadCoast().then(drawSoon);
    if (held) cells = cellsInView();
    drawing = paint(canvas, devicePixelRatio);
    // A view that follows the contents is known only once it has been drawn.
    const wasLoaded = cells === "loaded";
    if (wasLoaded !== ((cells = cellsInView()) === "loaded")) drawing = paint(canvas, devicePixelRatio);
    if (options.fineCoast && options.coast !== false && isClose() && (cells ?? "failed") === "failed" && !hasFineCoast()) {
      void loadFineCoast(options.fineCoast).then(() => hasFineCoast() && drawSoon());
    }
    options.onDraw?.();
  }

  function guarded(work: () => void): void {
    try {
      if (!stop.signal.aborted) work();
    } catch (error) {
      (error instanceof LittrowError && options.onError ? options.onError : reportError)(error as LittrowError);
    }
  }

  function drawSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => guarded(draw));
  }

  function update(changes: ChartOptions, { keepView = false, refit = false } = {}): void {
    const before = { options, contents, map, held };
    try {
      options = { ...options, ...changes };
      contents = settled(options);
      const next = projection(contents.projection);
      if (refit) held = undefined;
      else if (keepView && drawing) held = view();
      if (held && JSON.stringify(next.spec) !== JSON.stringify(map.spec)) {
        const anchor = pinned ?? { position: keepView ? map.inverse(held.center) : null, pixel: middle() };
        const point = anchor.position && next.forward(anchor.position);
        held = point ? placing(point, anchor.pixel, (held.scale * map.radius) / next.radius) : undefined;
      }
      map = next;
      draw();
    } catch (error) {
      ({ options, contents, map, held } = before);
      throw error;
    }
    const label = options.label ?? "Chart. Arrow keys pan, plus and minus zoom, and 0 resets.";
    if (canvas.getAttribute("aria-label") !== label) canvas.setAttribute("aria-label", label);
    canvas.style.touchAction = options.cooperative ? "pan-y" : "none";
  }

  function move(from: XY, to: XY, factor: number): void {
    if (!(factor > 0) || !Number.isFinite(factor + from[0] + from[1] + to[0] + to[1])) {
      throw new LittrowError("not-finite", "a pan takes finite pixels, and a zoom a factor above 0");
    }
    const scale = Math.max(SCALES.least / map.radius, Math.min(SCALES.most / map.radius, view().scale * factor));
    held = placing(pointAt(from, view()), to, scale);
  }

  function handleAt(pixel: XY, reach: number): Drawing["handles"][number] | undefined {
    const gap = (handle: Drawing["handles"][number]): number =>
      Math.hypot(handle.pixel[0] - pixel[0], handle.pixel[1] - pixel[1]);
    return options.editable === false
      ? undefined
      : drawing.handles.filter((handle) => gap(handle) <= reach).sort((a, b) => gap(a) - gap(b))[0];
  }

  function grab(start: XY, reach: number): ((pixel: XY, done: boolean) => void) | undefined {
    const handle = handleAt(start, reach);
    if (!handle) return undefined;
    const { index, part } = handle;
    // The diagram moves with its station, so the pointer is read on the diagram as it was when the drag began.
    const [first, firstView] = [map, view()];
    return (pointer, done) => {
      const pixel: XY = [pointer[0] + handle.pixel[0] - start[0], pointer[1] + handle.pixel[1] - start[1]];
      const position = first.inverse(pointAt(pixel, firstView));
      const current = options.observations?.[index];
      if (!current) return;
      guarded(() => {
        const observation = position && Math.abs(position[1]) < 90 ? dragged(current, part, position, contents) : current;
        const count = drawings;
        held = view();
        pinned = position ? { position, pixel } : undefined;
        options = { ...options, observations: options.observations?.map((one, place) => (place === index ? observation : one)) };
        options.onChange?.(index, observation, done);
        if (drawings === count) update({}, { keepView: true });
        pinned = undefined;
      });
    };
  }

  function measure(): void {
    if (canvas.clientWidth > 0) size = [Math.max(80, canvas.clientWidth), Math.max(80, canvas.clientHeight)];
  }

  const chart: Chart = {
    canvas,
    ready: loadCoast().then(() => guarded(draw)),
    update,
    fit(positions) {
      held = undefined;
      const framed = contents;
      if (positions) contents = { ...contents, fit: positions, extent: undefined };
      try {
        draw();
      } finally {
        contents = framed;
      }
      if (positions) held = drawing.view;
    },
    zoom(factor, about = middle()) {
      move(about, about, factor);
      draw();
    },
    pan(dx, dy) {
      move([0, 0], [dx, dy], 1);
      draw();
    },
    drawing: () => drawing,
    positionAt: (pixel) => map.inverse(pointAt(pixel, view())),
    pixelOf(position) {
      const [point, { center, scale }] = [map.forward(position), view()];
      return point && [size[0] / 2 + (point[0] - center[0]) * scale, size[1] / 2 - (point[1] - center[1]) * scale];
    },
    svg: () => call("chart_svg", ...scene()),
    png(ratio = 2) {
      const picture = element.ownerDocument.createElement("canvas");
      paint(picture, ratio);
      return new Promise((resolve, reject) =>
        picture.toBlob((blob) => (blob ? resolve(blob) : reject(new LittrowError("no-canvas", "the picture is too large")))),
      );
    },
    destroy() {
      stop.abort();
      resized.disconnect();
      canvas.remove();
    },
  };

  const resized = new ResizeObserver(() =>
    guarded(() => {
      measure();
      draw();
    }),
  );
  // Containment keeps the canvas's own pixel count from feeding back into the layout.
  canvas.style.cssText = "display:block;width:100%;height:100%;aspect-ratio:4/3;contain:size;cursor:crosshair;user-select:none";
  canvas.tabIndex = 0;
  canvas.setAttribute("role", "img");
  element.append(canvas);
  measure();
  try {
    update(initial);
  } catch (error) {
    chart.destroy();
    throw error;
  }
  resized.observe(canvas);
  addEventListener("resize", drawSoon, { signal: stop.signal });
  void element.ownerDocument.fonts.load("14px 'EB Garamond'").then(drawSoon, () => undefined);
  listen(
    canvas,
    {
      cooperative: () => options.cooperative === true,
      holdToDrag: () => options.holdToDrag === true,
      hasHandle: (pixel, reach) => handleAt(pixel, reach) !== undefined,
      grab,
      move(from, to, factor) {
        move(from, to, factor);
        drawSoon();
      },
      reset: () => chart.fit(),
      hover: (pixel) => options.onPointer?.(pixel && chart.positionAt(pixel)),
      click(pixel, reach) {
        const [handle, position] = [handleAt(pixel, reach), chart.positionAt(pixel)];
        if (!handle) return position && options.onClick?.(position);
        if (options.onSelect) options.onSelect(handle.index);
        else guarded(() => update({ selected: handle.index }));
      },
    },
    stop.signal,
  );
  return chart;
}
