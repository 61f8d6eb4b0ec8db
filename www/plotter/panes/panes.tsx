// The two panes with their controls and captions. Where they would look alike, or at work on a phone, one is shown.
import { computed, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { DIAGRAMS, DIAGRAM_CHOICES } from "../../model/chart/diagrams.js";
import { MOST_FIXES } from "../../model/chart/overlays.js";
import type { PaneName } from "../../model/chart/panes.js";
import { CHART_CHOICES, chartSpec } from "../../model/chart/projections.js";
import { useChart } from "../../site/chart.js";
import { lazy } from "../../site/lazy.js";
import { mapChoice } from "../../state/chart/map.js";
import { mode } from "../../state/plot/opening.js";
import { drawn } from "../../state/chart/panes.js";
import { editView } from "../../state/plot/rows.js";
import { isPhone, screen } from "../../state/screen.js";
import { fixes } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { grouped } from "../../text/numbers.js";
import { Button, Chooser, Fold, Switch } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { ExampleNote } from "../opening.js";
import { Switcher, ToFixButton, ZoomButtons } from "./buttons.js";
import { fitPane, followPane, paneOptions, panes, zoomPane } from "./charts.js";
import { FigureSwitch } from "./figure-switch.js";

const MapPane = lazy(async () => (await import("../map/map-pane.js")).MapPane);

const PANES = ["chart", "diagram"] as const;
const TITLES = { diagram: "Diagram", chart: "Chart" };
const CHOICES = { diagram: [["", "Recommended"] as const, ...DIAGRAM_CHOICES], chart: CHART_CHOICES };
const OVERLAYS = [
  ["shortcuts", "Straight-line shortcuts"],
  ["bands", "Error bands"],
  ["tissot", "Distortion ellipses"],
  ["equalScale", "Lines of equal scale"],
] as const;

const isAlike = computed(() => drawn.value?.isAlike === true);

function Caption({ name }: { name: PaneName }) {
  const { captions, better } = drawn.value ?? {};
  return (
    <>
      <span id={`${name}-caption`}>{captions?.[name]}</span>{" "}
      {name === "chart" &&
        fixes.value.length > MOST_FIXES &&
        `An even choice of ${grouped(MOST_FIXES)} fixes at most is drawn; filter to see the rest.`}
      {name === "diagram" && better && (
        <Button id="better" class="screen" onClick={() => editView({ diagram: "" })}>
          Use {DIAGRAMS[better].title}
        </Button>
      )}
    </>
  );
}

function Pane({ name, alone }: { name: PaneName; alone: boolean }) {
  const [view, readout] = [store.view.value, useSignal("")];
  const isHidden = (alone && screen.pane.value !== name) || (name === "chart" && screen.map.value && !screen.printing.value);
  const [frame, chart] = useChart(paneOptions(name, (text) => (readout.value = text)));
  useLayoutEffect(() => {
    panes[name] = chart();
    return isHidden ? undefined : followPane(name, name === "diagram" && !alone);
  }, [isHidden, alone]);
  return (
    <figure hidden={isHidden}>
      <div class="heading">
        <h2>{TITLES[name]}</h2>
        <Chooser
          id={`view-${name}`}
          label={`${TITLES[name]} projection`}
          choices={CHOICES[name]}
          value={view[name]}
          onChoose={(value) => editView({ [name]: value })}
        />
        <small id={`${name}-readout`}>{readout}</small>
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
      <div class="view">
        <div class="frame" id={name} ref={frame} />
        {!isHidden && (alone || name === "chart") && <Switcher alone={alone} />}
        {name === "diagram" && !isHidden && <FigureSwitch />}
        <ZoomButtons name={name} onZoom={(factor) => zoomPane(name, factor)} onFit={() => fitPane(name)}>
          {!isHidden && (alone || name === "chart") && <ToFixButton />}
        </ZoomButtons>
      </div>
      <figcaption>
        <Caption name={name} />
      </figcaption>
    </figure>
  );
}

export function Panes() {
  const [alone, chosen] = [(isPhone.value && mode.value !== "showing") || isAlike.value, screen.map.value && mapChoice.value];
  return (
    <div class={alone ? "pair alone" : "pair"}>
      {chosen && (!alone || screen.pane.value === "chart") && <MapPane choice={chosen} alone={alone} />}
      {PANES.map((name) => (
        <Pane key={name} name={name} alone={alone} />
      ))}
      {isPhone.value && mode.value === "showing" && (
        <p class="lede">
          <ExampleNote />
        </p>
      )}
    </div>
  );
}

export function PaneOptions() {
  if (!isPhone.value) return <Options />;
  return (
    <Fold id="view-options" summary="Chart and map">
      {() => <Options />}
    </Fold>
  );
}

function Options() {
  const view = store.view.value;
  return (
    <div class="controls screen">
      {isPhone.value &&
        PANES.map((name) => (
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
