// The selected row's fields.
import { computed } from "@preact/signals";
import { defaults } from "littrow";
import { readCoordinates, written } from "../../model/coordinates.js";
import { nextWaiting } from "../../model/edits.js";
import { readEntry, readSettings } from "../../model/entries.js";
import { instrumentOf } from "../../model/instruments.js";
import { stationOf } from "../../model/marks.js";
import type { Entry, View } from "../../model/plot.js";
import { applies, isBearing, isComplete, kindOf, referenceOf } from "../../model/rules.js";
import { unitName } from "../../model/units.js";
import { lazy } from "../../site/lazy.js";
import { wholeLibrary } from "../../solving/whole-library.js";
import { mode } from "../../state/opening.js";
import { editRow, goOn, nextRound } from "../../state/rows.js";
import { focusOn, screen } from "../../state/screen.js";
import { drag, round } from "../../state/solved.js";
import * as store from "../../state/store.js";
import { isPointing, startPointing, useMyPosition } from "../../state/taking.js";
import { Button, Fold } from "../../ui/controls.js";
import { Field, type FieldProperties } from "../../ui/field.js";
import { Icon, IconButton } from "../../ui/icons.js";
import { NameField } from "./name-field.js";
import { Pointer } from "./pointer.js";
import { Working } from "./working.js";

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

const hasFix = computed(() => round.value.fix !== undefined);

/** A station as the plot's own grid has it, to check against a field sheet. */
function inOwnGrid(entry: Entry, view: View): string {
  const [position, { format }] = [stationOf(entry), readCoordinates(view)];
  return position && format && /[°′]/.test(entry.station ?? "") ? `: ${written(position, format)}` : "";
}

/** For a transmitter's new row it is the next step, and says so in words. */
function PointButton({ isNext }: { isNext: boolean }) {
  const onClick = (): void => void startPointing();
  if (!isNext) return <IconButton id="point" icon="compass" label="Point and tap" onClick={onClick} />;
  return (
    <Button id="point" class="primary" onClick={onClick}>
      <Icon name="compass" /> Point and tap
    </Button>
  );
}

export function Editor() {
  const [plot, isPlacing] = [store.plot.value, screen.placing.value];
  const [{ settings }, entry] = [plot, drag.value?.entry ?? store.entry.value];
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
  const isPointingNext = isHere && !entry.value;
  const stationLabel =
    kind === "angle" ? "Left mark" : isHere ? `Taken from${entry.accuracy ? ` (±${entry.accuracy} m)` : ""}` : "Its position";
  const bearingLabel = reference === "radial" ? "Radial (°)" : `Bearing (° ${reference})`;
  const valueLabel = isBearing(kind) ? bearingLabel : kind === "angle" ? "Angle, left to right (°)" : `Distance (${unit})`;
  const usual =
    kind === "range" ? `${100 * defaults().rangeShare}%` : String(instrumentOf(settings.instrument)?.sigma ?? "unknown");
  return (
    <section id="editor" class={`line-${plot.selected % 6}`} aria-label="The selected observation">
      {isPointing.value && <Pointer />}
      <div
        class="fields"
        hidden={isPointing.value && isHere && Object.keys(faults).length === 0 && !(entry.value && !entry.station)}
      >
        <NameField label={isHere ? "Name" : "Name or ident"} />
        {field("station", stationLabel + inOwnGrid(entry, plot.view), {
          wide: true,
          placeholder: isPlacing ? "Tap the chart" : "48 15.0N 5 30.0W",
          onEnter: () => focusOn(kind === "angle" ? "entry-right" : "entry-value"),
          children: (
            <>
              {isHere && (
                <IconButton id="use-position" icon="here" label="Use my position" onClick={() => void useMyPosition()} />
              )}
              <IconButton
                id="place"
                icon="pin"
                label="Place it on the chart"
                aria-pressed={isPlacing}
                onClick={() => ([screen.placing.value, screen.plate.value] = [!isPlacing, "chart"])}
              />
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
              {isBearing(kind) && reference !== "radial" && !isPointing.value && <PointButton isNext={isPointingNext} />}
              <Button
                id="add"
                hidden={isPointingNext && !isPointing.value && !entry.station}
                class={isComplete(entry) && !isPointing.value && mode.value === "working" ? "primary" : ""}
                onClick={goOn}
              >
                {nextWaiting(plot) < 0 ? "Add another" : "Next mark"}
              </Button>
            </>
          ),
        })}
      </div>
      <div class="after">
        <Fold id="details" summary="Kind, error, time" insist={Object.keys(faults).some((name) => !MAIN.includes(name))}>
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
              <Working />
              <Fold id="paper" summary="Points for a paper chart">
                {() => <PaperPoints />}
              </Fold>
            </>
          )}
        </Fold>
        {hasFix.value && (
          <Button id="next-fix" class="bare" onClick={nextRound}>
            Begin a separate fix
          </Button>
        )}
      </div>
    </section>
  );
}
