// The mounted panes: drawing what the state holds on each, and moving its view.
import { computed } from "@preact/signals";
import { formatPosition, type LonLat } from "littrow";
import type { Chart, ChartOptions } from "littrow/chart";
import fineCoast from "littrow/coast-10m.bin?url";
import { download } from "../../devices/download.js";
import { around } from "../../model/chart/framing.js";
import type { PaneName } from "../../model/chart/panes.js";
import { scopeOf } from "../../model/chart/scope.js";
import { COAST_CELLS, noteScope } from "../../state/chart/charted.js";
import { fileName } from "../../state/plot/exporting.js";
import { counting, dismiss, notify } from "../../state/notices.js";
import { contents, dragTo, fitting, heldFitting, selectDrawn, tapAt } from "../../state/chart/panes.js";
import { afterPaint, isPhone, screen } from "../../state/screen.js";
import { drag, round } from "../../state/fixes/solved.js";
import { messageOf } from "../../text/sentences.js";
import type { Street } from "../map/street.js";

export const panes = {} as Record<PaneName, Chart> & { street?: Street };

/** The milliseconds between drawings of the pane that is not being dragged on. */
const FOLLOWING = 100;

/** What each pane was last fitted for, and when it was last drawn. */
const shown: Partial<Record<PaneName, { fitted: object; time: number }>> = {};
let draggedOn: PaneName | undefined;

function noteView(): void {
  const { chart } = panes;
  const center = chart?.canvas.clientWidth > 0 && chart.positionAt([chart.canvas.clientWidth / 2, chart.canvas.clientHeight / 2]);
  if (center) noteScope(scopeOf(center, chartView()));
}

export function fitPane(name: PaneName): void {
  heldFitting.value = undefined;
  panes[name].fit();
}

export function paneOptions(name: PaneName, onPointer: (text: string) => void): ChartOptions {
  return {
    fineCoast,
    coastCells: COAST_CELLS,
    holdToDrag: true,
    scaleBar: name === "chart",
    onChange(...change) {
      draggedOn = name;
      dragTo(...change);
    },
    onSelect: selectDrawn,
    onDraw: name === "chart" ? noteView : undefined,
    onClick: (position) => tapAt(position, panes[name].pixelOf),
    onPointer: (position) => onPointer(position ? formatPosition(position) : ""),
  };
}

const wanted = computed(() => ({
  now: contents.value,
  fitted: fitting.value,
  cooperative: isPhone.value && !screen.placing.value,
}));

/** The parts of a pane that its buttons hide. */
function coveredOn(name: PaneName): [number, number, number, number][] {
  const { canvas } = panes[name];
  const buttons = [...(canvas.closest(".view")?.querySelectorAll<HTMLElement>(".on-view") ?? [])].filter(
    (box) => box.offsetWidth > 0,
  );
  return buttons.map(({ offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height }) =>
    // Buttons at the foot keep their distance from it when the pane changes size.
    top > canvas.clientHeight / 2
      ? [
          left - canvas.clientWidth,
          top - canvas.clientHeight,
          left + width - canvas.clientWidth,
          top + height - canvas.clientHeight,
        ]
      : [left, top, left + width, top + height],
  );
}

function drawPane(name: PaneName): void {
  const [{ now, fitted, cooperative }, last] = [wanted.peek(), shown[name]];
  try {
    if (now instanceof Error) throw now;
    if (now.isDragged && draggedOn !== name && performance.now() - (last?.time ?? 0) < FOLLOWING) return;
    shown[name] = { fitted, time: performance.now() };
    const keepView = now.isDragged || (name === "chart" && heldFitting.peek() === fitted);
    panes[name].update(
      { ...now.options[name], cooperative, covered: coveredOn(name) },
      { keepView, refit: last?.fitted !== fitted },
    );
    dismiss(`view-${name}`);
  } catch (error) {
    notify(`view-${name}`, `The ${name} could not be brought up to date: ${messageOf(error)}.`);
  }
}

/** Keeps a pane up to date until the result is called. The position in words is painted first, and then one pane at a time. */
export function followPane(name: PaneName, isSecond: boolean): () => void {
  let [isFirstTime, isDue] = [true, false];
  const drawLater = async (): Promise<void> => {
    isDue = true;
    await afterPaint();
    if (isSecond) await afterPaint();
    isDue = false;
    drawPane(name);
  };
  return wanted.subscribe(() => {
    if (isFirstTime || drag.peek() || screen.printing.peek()) drawPane(name);
    else if (!isDue) void counting(drawLater());
    isFirstTime = false;
  });
}

/** Magnifies about the fix if that is in view, so that it stays there. */
export function zoomPane(name: PaneName, factor: number): void {
  const [pane, fix] = [panes[name], round.value.fix];
  const [x = -1, y = -1] = (fix && pane.pixelOf(fix.position)) ?? [];
  pane.zoom(factor, x > 0 && y > 0 && x < pane.canvas.clientWidth && y < pane.canvas.clientHeight ? [x, y] : undefined);
}

export function zoomTo(position: LonLat, reach: number): void {
  const about = around(position, Math.min(1.2 * reach, 5e6));
  for (const pane of [panes.chart, panes.diagram, panes.street]) pane?.fit(about);
  document.querySelector("figure:not([hidden])")?.scrollIntoView({ block: "nearest" });
}

/** The corners of what the chart shows. */
export function chartView(): LonLat[] {
  const { chart } = panes;
  const [width, height] = [chart.canvas.clientWidth, chart.canvas.clientHeight];
  return [0, width].flatMap((x) => [0, height].map((y) => chart.positionAt([x, y]))).filter((at) => at !== null);
}

/** A pane that is hidden is not kept up to date, so it is drawn first. */
export async function exportPicture(name: PaneName, format: "svg" | "png"): Promise<void> {
  drawPane(name);
  const picture = format === "svg" ? panes[name].svg() : await panes[name].png(3);
  download(fileName(` ${name}.${format}`), [picture], format === "svg" ? "image/svg+xml" : "image/png");
}
