// The two plates with their controls and captions. Where they would look alike, or at work on a phone, one is shown.
import { computed, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { DIAGRAMS, DIAGRAM_CHOICES } from "../../model/diagrams.js";
import { MOST_FIXES } from "../../model/overlays.js";
import type { PlateName } from "../../model/plates.js";
import { CHART_CHOICES, chartSpec } from "../../model/projections.js";
import { useChart } from "../../site/chart.js";
import { mapChoice } from "../../state/map.js";
import { mode } from "../../state/opening.js";
import { drawn } from "../../state/plates.js";
import { editView } from "../../state/rows.js";
import { isPhone, screen } from "../../state/screen.js";
import { fixes } from "../../state/solved.js";
import * as store from "../../state/store.js";
import { Button, Switch } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { MapPlate } from "../map/map-plate.js";
import { followPlate, plateOptions, plates, zoomPlate } from "./charts.js";

const PLATES = ["chart", "diagram"] as const;
const TITLES = { diagram: "Diagram", chart: "Chart" };
const CHOICES = { diagram: [["", "Recommended"] as const, ...DIAGRAM_CHOICES], chart: CHART_CHOICES };
const OVERLAYS = [
  ["shortcuts", "Straight-line shortcuts"],
  ["bands", "Error bands"],
  ["tissot", "Distortion ellipses"],
  ["equalScale", "Lines of equal scale"],
] as const;

const isAlike = computed(() => drawn.value?.isAlike === true);

function Caption({ name }: { name: PlateName }) {
  const { captions, better } = drawn.value ?? {};
  return (
    <>
      <span id={`${name}-caption`}>{captions?.[name]}</span>{" "}
      {name === "chart" &&
        fixes.value.length > MOST_FIXES &&
        `An even choice of ${MOST_FIXES.toLocaleString("en")} fixes at most is drawn; filter to see the rest.`}
      {name === "diagram" && better && (
        <Button id="better" class="screen" onClick={() => editView({ diagram: "" })}>
          Use {DIAGRAMS[better].title}
        </Button>
      )}
    </>
  );
}

function Plate({ name, alone }: { name: PlateName; alone: boolean }) {
  const [view, readout] = [store.view.value, useSignal("")];
  const isHidden = (alone && screen.plate.value !== name) || (name === "chart" && screen.map.value && !screen.printing.value);
  const [frame, chart] = useChart(plateOptions(name, (text) => (readout.value = text)));
  useLayoutEffect(() => {
    plates[name] = chart();
    return isHidden ? undefined : followPlate(name, name === "diagram" && !alone);
  }, [isHidden, alone]);
  const other = name === "chart" ? "diagram" : "chart";
  return (
    <figure hidden={isHidden}>
      <div class="controls">
        {alone ? <Button onClick={() => (screen.plate.value = other)}>{TITLES[other]}</Button> : <h2>{TITLES[name]}</h2>}
        <select
          id={`view-${name}`}
          aria-label={`${TITLES[name]} projection`}
          value={view[name] ?? ""}
          onInput={({ currentTarget }) => editView({ [name]: currentTarget.value })}
        >
          {CHOICES[name].map(([value, text]) => (
            <option value={value}>{text}</option>
          ))}
        </select>
        {name === "chart" && (
          <Button id="show-map" onClick={() => (mapChoice.value ? (screen.map.value = true) : (screen.dialog.value = "map"))}>
            Map
          </Button>
        )}
        <Button id={`${name}-out`} aria-label={`Zoom the ${name} out`} onClick={() => zoomPlate(name, 0.5)}>
          −
        </Button>
        <Button id={`${name}-in`} aria-label={`Zoom the ${name} in`} onClick={() => zoomPlate(name, 2)}>
          +
        </Button>
        <Button id={`${name}-fit`} aria-label={`Fit the ${name} to the plot`} onClick={() => plates[name].fit()}>
          Fit
        </Button>
      </div>
      {name === "chart" && view.chart === "custom" && (
        <div id="custom-chart" class="screen">
          <Field
            id="view-chartSpec"
            label="PROJ string, preset or spec"
            placeholder="+proj=utm +zone=28"
            value={view.chartSpec}
            fault={chartSpec(view, []).fault}
            onText={(text) => editView({ chartSpec: text })}
          />
        </div>
      )}
      <div class="frame" id={name} ref={frame} />
      <figcaption>
        <small id={`${name}-readout`}>{readout}</small>
        <Caption name={name} />
      </figcaption>
    </figure>
  );
}

export function Plates() {
  const [alone, chosen] = [(isPhone.value && mode.value !== "showing") || isAlike.value, screen.map.value && mapChoice.value];
  return (
    <div class={alone ? "pair alone" : "pair"}>
      {chosen && (!alone || screen.plate.value === "chart") && <MapPlate choice={chosen} />}
      {PLATES.map((name) => (
        <Plate key={name} name={name} alone={alone} />
      ))}
    </div>
  );
}

export function PlateOptions() {
  const view = store.view.value;
  return (
    <div class="controls screen">
      {isPhone.value &&
        PLATES.map((name) => (
          <Field
            id={`choose-${name}`}
            label={TITLES[name]}
            choices={CHOICES[name]}
            value={view[name]}
            onText={(text) => editView({ [name]: text })}
          />
        ))}
      <Button id="maps-and-coast" onClick={() => (screen.dialog.value = "map")}>
        Maps and coast
      </Button>
      {OVERLAYS.map(([name, label]) => (
        <Switch id={`view-${name}`} label={label} on={view[name]} onSwitch={(on) => editView({ [name]: on })} />
      ))}
    </div>
  );
}
