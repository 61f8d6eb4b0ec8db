// The two plates with their controls and captions. Where they would look alike, or at work on a phone, one is shown.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { DIAGRAMS, DIAGRAM_CHOICES } from "../../model/diagrams.js";
import { CHART_CHOICES, chartSpec } from "../../model/projections.js";
import { dismiss, notify } from "../../shared/notices.js";
import { messageOf } from "../../text/sentences.js";
import { choice } from "../map/choice.js";
import { contentsOf, drawPlate, mountPlate, plates, zoomPlate, type Contents, type PlateName } from "../plates.js";
import { editView } from "../rows.js";
import { isPhone, screen, setScreen } from "../screen.js";
import { isPending, type Shown } from "../shown.js";
import { Button, Field, Switch } from "./controls.js";
import { MapPlate } from "./map-plate.js";

const PLATES = ["chart", "diagram"] as const;
const TITLES = { diagram: "Diagram", chart: "Chart" };
const CHOICES = { diagram: [["", "Recommended"] as const, ...DIAGRAM_CHOICES], chart: CHART_CHOICES };
const OVERLAYS = [
  ["shortcuts", "Straight-line shortcuts"],
  ["bands", "Error bands"],
  ["tissot", "Distortion ellipses"],
  ["equalScale", "Lines of equal scale"],
] as const;

const isMapShown = (): boolean => screen.map && !screen.printing;

/** A plate that cannot be drawn must not take the rest of the page with it. */
function guarded<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    notify("plates", `The plates could not be brought up to date: ${messageOf(error)}.`);
    return undefined;
  }
}

function Plate({
  name,
  contents,
  alone,
  shown: {
    plot: { view },
    cause,
  },
}: {
  name: PlateName;
  contents?: Contents;
  alone: boolean;
  shown: Shown;
}) {
  const [frame, [readout, setReadout]] = [useRef<HTMLDivElement>(null), useState("")];
  useLayoutEffect(() => void (frame.current && mountPlate(name, frame.current, setReadout)), []);
  useLayoutEffect(() => void (contents && guarded(() => drawPlate(name, contents, cause))), [contents]);
  const other = name === "chart" ? "diagram" : "chart";
  return (
    <figure hidden={(alone && screen.plate !== name) || (name === "chart" && isMapShown())}>
      <div class="controls">
        {alone ? <Button onClick={() => setScreen({ plate: other })}>{TITLES[other]}</Button> : <h2>{TITLES[name]}</h2>}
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
          <Button id="show-map" onClick={() => setScreen(choice() ? { map: true } : { dialog: "map" })}>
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
        <span id={`${name}-caption`}>{contents?.captions[name]}</span>{" "}
        {name === "diagram" && contents?.better && (
          <Button id="better" class="screen" onClick={() => editView({ diagram: "" })}>
            Use {DIAGRAMS[contents.better].title}
          </Button>
        )}
      </figcaption>
    </figure>
  );
}

export function Plates({ both, ...shown }: Shown & { both: boolean }) {
  const { plot, outcome, cause, here } = shown;
  const contents = useMemo(() => {
    dismiss("plates");
    return isPending(shown) ? undefined : guarded(() => contentsOf(shown));
  }, [plot, outcome, cause === "open" && {}, here, screen.placing, isPhone()]);
  const [alone, chosen] = [(isPhone() && !both) || contents?.isAlike === true, screen.map && choice()];
  return (
    <div class={alone ? "pair alone" : "pair"}>
      {chosen && (!alone || screen.plate === "chart") && (
        <MapPlate choice={chosen} contents={contents} isOpened={cause === "open"} />
      )}
      {PLATES.map((name) => (
        <Plate name={name} contents={contents} alone={alone} shown={shown} />
      ))}
    </div>
  );
}

export function Overlays({ plot: { view } }: Shown) {
  return (
    <div class="controls screen">
      {isPhone() &&
        PLATES.map((name) => (
          <Field
            id={`choose-${name}`}
            label={TITLES[name]}
            choices={CHOICES[name]}
            value={view[name]}
            onText={(text) => editView({ [name]: text })}
          />
        ))}
      <Button id="maps-and-coast" onClick={() => setScreen({ dialog: "map" })}>
        Maps and coast
      </Button>
      {OVERLAYS.map(([name, label]) => (
        <Switch id={`view-${name}`} label={label} on={view[name]} onSwitch={(on) => editView({ [name]: on })} />
      ))}
    </div>
  );
}
