// The selected row's fields.
import { readEntry, readSettings } from "../../model/entries.js";
import { instrumentOf } from "../../model/instruments.js";
import type { Entry } from "../../model/plot.js";
import { applies, isBearing, kindOf, referenceOf } from "../../model/rules.js";
import { unitName } from "../../model/units.js";
import { wholeLibrary } from "../library.js";
import { nextFix } from "../rounds.js";
import { editRow, goOn, nextWaiting } from "../rows.js";
import { focusOn, screen, setScreen } from "../screen.js";
import { startPointing, useMyPosition } from "../sensors/taking.js";
import type { Shown } from "../shown.js";
import { Button, Field, Fold, type FieldProperties } from "./controls.js";
import { lazy } from "./lazy.js";
import { NameField } from "./name-field.js";
import { Pointer } from "./pointer.js";
import { Steps } from "./working.js";

const PaperPoints = lazy(async () => (await Promise.all([import("./paper-points.js"), wholeLibrary()]))[0].PaperPoints);

type Name = Exclude<keyof Entry, "off">;

const KINDS = [
  ["to", "Bearing of the station"],
  ["from", "Bearing from the station"],
  ["angle", "Angle between two marks"],
  ["range", "Range"],
] as const;
const NORTHS = [
  ["true", "True"],
  ["magnetic", "Magnetic"],
  ["compass", "Compass"],
] as const;
const REFERENCES = [...NORTHS, ["relative", "Relative"], ["radial", "VOR radial"]] as const;

/** The fields that are always in view. An error in any other opens the rest. */
const MAIN = ["name", "station", "right", "value"];

export function Editor(shown: Shown) {
  const { plot, round } = shown;
  const { settings } = plot;
  const entry = plot.entries[plot.selected] ?? {};
  const [kind, reference] = [kindOf(entry, settings), referenceOf(entry, settings)];
  const { faults } = readEntry(entry, settings, readSettings(settings).options);
  const unit = kind === "range" ? unitName(entry.unit) : "°";
  const field = (name: Name, label: string, more: Partial<FieldProperties> = {}) =>
    applies(name, entry, settings) && (
      <Field
        id={`entry-${name}`}
        key={name}
        label={label}
        value={entry[name]}
        fault={faults[name]}
        onText={(text) => editRow({ [name]: text }, `entry-${name}`)}
        {...more}
      />
    );
  const isHere = kind === "from" && reference !== "radial";
  const stationLabel =
    kind === "angle" ? "Left mark" : isHere ? `Taken from${entry.accuracy ? ` (±${entry.accuracy} m)` : ""}` : "Its position";
  const bearingLabel = reference === "radial" ? "Radial (°)" : `Bearing (° ${reference})`;
  const valueLabel = isBearing(kind) ? bearingLabel : kind === "angle" ? "Angle, left to right (°)" : `Distance (${unit})`;
  const usual = kind === "range" ? "1%" : String(instrumentOf(settings.instrument)?.sigma ?? "unknown");
  return (
    <section id="editor" class={`line-${plot.selected % 6}`} aria-label="The selected observation">
      {screen.pointing && <Pointer />}
      <div
        class="fields"
        hidden={screen.pointing && isHere && Object.keys(faults).length === 0 && !(entry.value && !entry.station)}
      >
        <NameField plot={plot} label={isHere ? "Name" : "Name or ident"} here={shown.here?.position} />
        {field("station", stationLabel, {
          wide: true,
          placeholder: screen.placing ? "Tap the chart" : "48 15.0N 5 30.0W",
          onEnter: () => focusOn(kind === "angle" ? "entry-right" : "entry-value"),
          children: (
            <>
              {isHere && (
                <Button id="use-position" onClick={() => void useMyPosition()}>
                  Use my position
                </Button>
              )}
              <Button
                id="place"
                aria-pressed={screen.placing}
                aria-label="Place it on the chart"
                onClick={() => setScreen({ placing: !screen.placing, plate: "chart" })}
              >
                Chart
              </Button>
            </>
          ),
        })}
        {field("right", "Right mark", { wide: true, onEnter: () => focusOn("entry-value") })}
        {field("value", valueLabel, {
          wide: true,
          shape: "number",
          onEnter: goOn,
          children: (
            <>
              {isBearing(kind) && reference !== "radial" && !screen.pointing && (
                <Button id="point" onClick={() => void startPointing()}>
                  Point and tap
                </Button>
              )}
              <Button id="add" onClick={goOn}>
                {nextWaiting(plot) < 0 ? "Add another" : "Next mark"}
              </Button>
            </>
          ),
        })}
      </div>
      <div class="after">
        <Fold
          id="details"
          summary="Kind, error, corrections, time"
          insist={Object.keys(faults).some((name) => !MAIN.includes(name))}
        >
          {() => (
            <>
              <div class="fields">
                {field("kind", "Kind", { choices: KINDS, value: kind, wide: true })}
                {field("sigma", `Typical error (${unit})`, { shape: "number", placeholder: usual })}
                {field("reference", "Bearing is", { choices: REFERENCES, value: reference })}
                <small class="wide">Two readings in three are out by less than the typical error.</small>
                {field("heading", "Heading (°)", { shape: "number" })}
                {field("headingReference", "Heading is", { choices: NORTHS, value: entry.headingReference || "true" })}
                {field("variation", "Variation", { placeholder: "5W, or the model" })}
                {field("deviation", "Deviation", { placeholder: "2E, or the table" })}
                {field("time", "Time (UTC)", { placeholder: "2026-03-14 09:30" })}
                {field("group", "Belongs to fix")}
                {field("course", "Course from now (°)", { shape: "number" })}
                {field("speed", "Speed from now (kn)", { shape: "number" })}
                {field("accuracy", "Station is within (m)", { shape: "number" })}
              </div>
              <Steps {...shown} />
              <Fold id="paper" summary="Points for a paper chart">
                {() => <PaperPoints {...shown} />}
              </Fold>
            </>
          )}
        </Fold>
        {round.fix && (
          <Button id="next-fix" onClick={nextFix}>
            Next fix
          </Button>
        )}
      </div>
    </section>
  );
}
