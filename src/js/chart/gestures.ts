import type { XY } from "../generated/shapes.js";
// Turns pointer, wheel and key events into pans, zooms and drags.

export interface Target {
  cooperative(): boolean;
  holdToDrag(): boolean;
  /** Whether there is a handle within `reach` of a pixel. */
  hasHandle(pixel: XY, reach: number): boolean;
  /** Grabs the handle within `reach` of a pixel, and returns a function that moves it. */
  grab(pixel: XY, reach: number): ((pixel: XY, done: boolean) => void) | undefined;
  /** Moves the picture so that what was at `from` is at `to`, magnified. */
  move(from: XY, to: XY, factor: number): void;
  reset(): void;
  hover(pixel: XY | null): void;
  click(pixel: XY, reach: number): void;
}

const STEPS: Record<string, XY> = { ArrowLeft: [48, 0], ArrowRight: [-48, 0], ArrowUp: [0, 48], ArrowDown: [0, -48] };
const ZOOMS: Record<string, number> = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };
const FINGER = 24;
const MOUSE = 11;

/** A touch is a long press if it stays within `slack` pixels for `time` milliseconds. */
const HOLD = { time: 450, slack: 8 };

const apart = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middle = (a: XY, b: XY): XY => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

export function listen(canvas: HTMLCanvasElement, target: Target, signal: AbortSignal): void {
  const pointers = new Map<number, XY>();
  let drag: ReturnType<Target["grab"]>;
  let start: XY = [0, 0];
  let moved = false;
  let holding: ReturnType<typeof setTimeout> | undefined;
  const letGo = (): void => (holding = void clearTimeout(holding));
  const on = <Name extends keyof HTMLElementEventMap>(name: Name, handler: (event: HTMLElementEventMap[Name]) => void): void =>
    canvas.addEventListener(name, handler, { signal, passive: false });
  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): XY => {
    const box = canvas.getBoundingClientRect();
    return [clientX - box.left, clientY - box.top];
  };

  on("touchstart", (event) => {
    const [first] = event.touches;
    const grabs = first && !target.holdToDrag() && target.hasHandle(pixelOf(first), FINGER);
    if (event.cancelable && (event.touches.length > 1 || grabs)) event.preventDefault();
  });
  // Once a handle is held, the browser must neither scroll nor offer its menu.
  for (const name of ["touchmove", "contextmenu"] as const)
    on(name, (event) => drag && event.cancelable && event.preventDefault());
  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    const pixel = pixelOf(event);
    if (drag && moved) drag([...pointers.values()][0] ?? start, true);
    pointers.set(event.pointerId, pixel);
    canvas.setPointerCapture(event.pointerId);
    moved = pointers.size > 1;
    start = pixel;
    letGo();
    const waits = event.pointerType === "touch" && target.holdToDrag();
    drag = moved || waits ? undefined : target.grab(pixel, event.pointerType === "touch" ? FINGER : MOUSE);
    if (waits && !moved && target.hasHandle(pixel, FINGER)) {
      holding = setTimeout(() => {
        letGo();
        drag = target.grab(pixel, FINGER);
        navigator.vibrate?.(20);
      }, HOLD.time);
    }
    target.hover(pixel);
  });
  on("pointermove", (event) => {
    const pixel = pixelOf(event);
    const last = pointers.get(event.pointerId);
    if (!last) {
      canvas.style.cursor = target.hasHandle(pixel, MOUSE) ? "move" : "crosshair";
      return target.hover(pixel);
    }
    moved ||= apart(pixel, start) > (holding === undefined ? 3 : HOLD.slack);
    if (!moved) return;
    letGo();
    pointers.set(event.pointerId, pixel);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (drag) drag(pixel, false);
    else if (other)
      target.move(middle(last, other), middle(pixel, other), Math.max(apart(pixel, other), 8) / Math.max(apart(last, other), 8));
    else if (event.pointerType !== "touch" || !target.cooperative()) target.move(last, pixel, 1);
  });
  const release = (event: PointerEvent): void => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.delete(event.pointerId);
    letGo();
    if (drag && moved) drag(last, true);
    else if (!moved && event.type === "pointerup") target.click(last, event.pointerType === "touch" ? FINGER : MOUSE);
    drag = undefined;
  };
  on("pointerup", release);
  on("pointercancel", release);
  on("pointerleave", (event) => event.pointerType === "touch" || target.hover(null));
  on("wheel", (event) => {
    if (target.cooperative() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
    target.move(pixelOf(event), pixelOf(event), 2 ** (-Math.max(-200, Math.min(200, pixels)) / 300));
  });
  on("keydown", (event) => {
    const [step, factor] = [STEPS[event.key], ZOOMS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(step ?? factor ?? event.key === "0")) return;
    event.preventDefault();
    const center: XY = [canvas.clientWidth / 2, canvas.clientHeight / 2];
    if (event.key === "0") target.reset();
    else target.move(center, [center[0] + (step?.[0] ?? 0), center[1] + (step?.[1] ?? 0)], factor ?? 1);
    target.hover(center);
  });
}
