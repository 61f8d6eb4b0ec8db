// One live plate: a diagram with a station and a bearing to drag.
import type { Extent, Observation } from "littrow";
import { mount, type ChartOptions } from "littrow/chart";
import { $, button, h } from "../shared/dom.js";
import { theme, themed } from "../shared/page.js";

export interface Live {
  id: string;
  title: string;
  text: string;
  observation: Observation;
  /** A second slider, whose value goes to `contents`. */
  slider?: { label: string; max: number; value: number };
  contents(observation: Observation, value: number): ChartOptions & { extent: Extent };
}

const OUT_OF_VIEW =
  "At this setting the line lies beyond the frame, or wholly at infinity, as one along a meridian or the equator can. Reset, or see it on Medium origin above.";

const valueOf = (one: Observation): number =>
  one.kind === "angle" ? one.angle : one.kind === "range" ? one.distance : one.bearing;

function range(
  label: string,
  title: string,
  max: number,
  oninput: () => void,
): { row: HTMLElement; input: HTMLInputElement; show(value: number): void } {
  const [input, shown] = [
    h("input", { type: "range", min: "0", max: String(max), oninput, "aria-label": `${label}, ${title}` }),
    h("span"),
  ];
  const show = (value: number): void => {
    input.value = String(value);
    shown.textContent = `${Math.round(value)}°`;
  };
  return { row: h("label", { className: "slider" }, label, input, shown), input, show };
}

export function addPlate(into: string, live: Live): void {
  let { observation } = live;
  let value = live.slider?.value ?? 0;
  const turn = range(observation.kind === "angle" ? "Angle" : "Bearing", live.title, 359, () => {
    observation = { ...observation, [observation.kind === "angle" ? "angle" : "bearing"]: turn.input.valueAsNumber };
    draw();
  });
  const extra =
    live.slider &&
    range(live.slider.label, live.title, live.slider.max, () => {
      value = extra?.input.valueAsNumber ?? 0;
      draw();
    });
  const reset = button("Reset", () => {
    [observation, value] = [live.observation, live.slider?.value ?? 0];
    draw();
    chart.fit();
  });
  reset.ariaLabel = `Reset ${live.title}`;
  const [lack, frame] = [h("p", { className: "error lack" }), h("div", { className: "frame" })];
  $(into).append(
    h(
      "section",
      { id: live.id, className: "plate" },
      h("h2", {}, live.title),
      frame,
      extra?.row,
      h("div", { className: "controls" }, turn.row, reset),
      lack,
      h("p", {}, live.text),
    ),
  );
  const contents = (): ChartOptions => {
    turn.show(valueOf(observation));
    extra?.show(value);
    return { observations: [observation], ...live.contents(observation, value) };
  };
  const draw = (keepView = false): void => {
    chart.update(contents(), { keepView });
    // A line of any length in view has its handle.
    const isInView = chart.drawing().handles.some(({ part }) => part === "value");
    lack.textContent = isInView ? "" : OUT_OF_VIEW;
  };
  const onChange = (_: number, changed: Observation): void => {
    observation = changed;
    draw(true);
  };
  const chart = themed(
    mount(frame, { ...contents(), fix: null, theme: theme(), cooperative: true, label: `${live.title}. ${live.text}`, onChange }),
  );
}
