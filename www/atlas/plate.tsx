// One live plate: a diagram with a station and a bearing to drag.
import { effect, useSignal } from "@preact/signals";
import type { Observation } from "littrow";
import type { Chart, ChartOptions } from "littrow/chart";
import { useLayoutEffect } from "preact/hooks";
import { useChart } from "../site/chart.js";
import { Button } from "../ui/controls.js";
import type { LiveFigure } from "./figures.js";

const OUT_OF_VIEW =
  "At this setting the line lies beyond the frame, or wholly at infinity, as one along a meridian or the equator can. Reset, or see it on Medium origin above.";

const valueOf = (one: Observation): number =>
  one.kind === "angle" ? one.angle : one.kind === "range" ? one.distance : one.kind === "altitude" ? one.altitude : one.bearing;

interface SliderProperties {
  label: string;
  title: string;
  max: number;
  value: number;
  onSlide(value: number): void;
}

function Slider({ label, title, max, value, onSlide }: SliderProperties) {
  return (
    <label class="slider">
      {label}
      <input
        type="range"
        min={0}
        max={max}
        value={value}
        aria-label={`${label}, ${title}`}
        onInput={({ currentTarget }) => onSlide(currentTarget.valueAsNumber)}
      />
      <span>{Math.round(value)}°</span>
    </label>
  );
}

export function Plate({ id, title, text, observation: first, slider, contents }: LiveFigure) {
  const start = { observation: first, value: slider?.value ?? 0, how: { refit: true } as Parameters<Chart["update"]>[1] };
  const [state, isInView] = [useSignal(start), useSignal(true)];
  const set = (changes: Partial<typeof start>): void => void (state.value = { ...state.value, how: {}, ...changes });
  const options = ({ observation, value } = state.value): ChartOptions => ({
    observations: [observation],
    ...contents(observation, value),
  });
  const [frame, chart] = useChart({
    ...options(start),
    fix: null,
    cooperative: true,
    label: `${title}. ${text}`,
    onChange: (_, observation) => set({ observation, how: { keepView: true } }),
  });
  const draw = (): void => {
    chart().update(options(), state.value.how);
    // A line has a handle whenever any part of it is in view.
    isInView.value = chart()
      .drawing()
      .handles.some(({ part }) => part === "value");
  };
  useLayoutEffect(() => effect(draw), []);
  const { observation, value } = state.value;
  const [field, label] = observation.kind === "angle" ? ["angle", "Angle"] : ["bearing", "Bearing"];
  return (
    <section id={id} class="plate">
      <h2>{title}</h2>
      <div class="frame" ref={frame} />
      {slider && <Slider {...slider} title={title} value={value} onSlide={(value) => set({ value })} />}
      <div class="controls">
        <Slider
          label={label}
          title={title}
          max={359}
          value={valueOf(observation)}
          onSlide={(turned) => set({ observation: { ...observation, [field]: turned } })}
        />
        <Button aria-label={`Reset ${title}`} onClick={() => set(start)}>
          Reset
        </Button>
      </div>
      <p class="error lack">{isInView.value ? "" : OUT_OF_VIEW}</p>
      <p>{text}</p>
    </section>
  );
}
