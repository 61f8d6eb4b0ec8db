// The selected row's fields.
import { computed } from "@preact/signals";
import { stationOf } from "../../model/rows/marks.js";
import type { Entry, Fields } from "../../model/plot/entry.js";
import type { Settings } from "../../model/plot/plot.js";
import { applies, isBearing, isBegun, isOwnPosition, isSight, kindOf, lastField, referenceOf } from "../../model/plot/rules.js";
import { momentOf, timeText } from "../../model/plot/times.js";
import { unitName } from "../../model/plot/units.js";
import { variationOf } from "../../model/fixes/words.js";
import { lazy } from "../../site/lazy.js";
import { skyModule } from "../../solving/whole-library.js";
import { faults } from "../../state/plot/reading.js";
import { editRow, goOn, nextRound } from "../../state/plot/rows.js";
import { focusOn, screen } from "../../state/screen.js";
import { drag, round } from "../../state/fixes/solved.js";
import { isDeckLog, settingsInForce } from "../../state/log/groups.js";
import * as store from "../../state/plot/store.js";
import { isPointing, startPointing, useMyPosition } from "../../state/hunt/taking.js";
import { Button, Fold } from "../../ui/controls.js";
import { Icon, IconButton } from "../../ui/icons.js";
import { AddButton } from "./add-button.js";
import { RowField, SettingField } from "./fields.js";
import { NameField } from "./name-field.js";
import { Pointer } from "./pointer.js";
import { StationField } from "./station-field.js";

const RowDetails = lazy(async () => (await import("./details.js")).RowDetails);

const RearMarks = lazy(async () => (await import("./rear-marks.js")).RearMarks);

const SightEditor = lazy(async () => (await Promise.all([import("../sky/sight-editor.js"), skyModule()]))[0].SightEditor);

/** The fields that are always in view. An error in any other opens the rest. */
const MAIN = ["name", "station", "right", "leading", "value", "height", "eye", "tide"];

const fixPosition = computed(() => round.value.fix?.position);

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

/** A T or an M after the figures sets the row's north, as it does a course's. */
function typedBearing(text: string): Fields {
  const [, value, letter] = /^(.*\d)\s*°?\s*([tm])$/i.exec(text) ?? [];
  return value ? { value, reference: letter?.toLowerCase() === "t" ? "true" : "magnetic" } : { value: text };
}

function valueLabel(entry: Entry, settings: Settings): string {
  const [kind, reference] = [kindOf(entry, settings), referenceOf(entry, settings)];
  const others: Record<string, string> = {
    angle: "Angle, left to right (°)",
    range: `Distance (${unitName(entry.unit)})`,
    vertical: "Its top above the sea's edge (° and ′)",
  };
  const variation = variationOf(entry, settings, (kind === "to" && fixPosition.value) || stationOf(entry));
  return (
    others[kind] ?? (reference === "radial" ? "Radial (°)" : `Bearing (° ${reference})`) + (variation ? `, ${variation}` : "")
  );
}

function Heights() {
  const wrong = faults.value;
  return (
    <>
      <RowField name="height" label="Height of the mark (m)" shape="number" />
      <SettingField name="eye" label="Height of eye (m)" shape="number" fault={wrong.eye} />
      <SettingField name="tide" label="Sea below high water (m)" shape="number" placeholder="not known" fault={wrong.tide} />
    </>
  );
}

function MainFields({ entry, isHere }: { entry: Entry; isHere: boolean }) {
  const [settings, isPlacing] = [settingsInForce.value, screen.placing.value];
  const [kind, isPointingNext] = [kindOf(entry, settings), isHere && !entry.value];
  const firsts: Record<string, string> = { angle: "Left mark", transit: "Front mark" };
  const label = firsts[kind] ?? (isHere ? `Taken from${entry.accuracy ? ` (±${entry.accuracy} m)` : ""}` : "Station's position");
  // A rear mark that does not begin as a position does is a name that is being sought.
  const isSeekingRear =
    entry.station &&
    (kind === "transit" ? !/^\s*[-+\d]|\d\d.*\d\d/.test(entry.right ?? "") : kind === "to" && entry.list && !entry.value);
  const place = (): void => void ([screen.placing.value, screen.pane.value] = [!isPlacing, "chart"]);
  return (
    <>
      <NameField label={isHere ? "Name" : "Name or ident"} />
      <StationField
        entry={entry}
        label={label}
        wide
        placeholder={isPlacing ? "Tap the chart" : "48 15.0N 5 30.0W"}
        {...(entry.value && entry.name && !entry.station && !isHere && { fault: "choose the mark above, or give its position" })}
        onEnter={() => focusOn(applies("right", entry, settings) ? "entry-right" : `entry-${lastField(entry)}`)}
      >
        {isHere && <IconButton id="use-position" icon="here" label="Use my position" onClick={() => void useMyPosition()} />}
        <IconButton id="place" icon="pin" label="Place it on the chart" aria-pressed={isPlacing} onClick={place} />
      </StationField>
      <RowField
        name="right"
        label={kind === "angle" ? "Right mark" : "Rear mark"}
        wide
        placeholder={kind === "transit" ? "Type it, or tap it on the chart" : "Tap it on the chart"}
        {...(isSeekingRear && { fault: entry.right?.trim() ? "choose a mark below, or give its position" : undefined })}
        onEnter={() => (kind === "angle" ? focusOn("entry-value") : goOn())}
      />
      {isSeekingRear && kind === "transit" && <RearMarks entry={entry} />}
      <RowField name="leading" label="Charted bearing (° true)" shape="number" placeholder="if known" onEnter={goOn} />
      {applies("height", entry, settings) && <Heights />}
      <RowField
        name="value"
        label={valueLabel(entry, settings)}
        wide
        onEnter={goOn}
        onText={(text) => editRow(isBearing(kind) ? typedBearing(text) : { value: text }, "entry-value")}
        {...(kind === "vertical" ? { placeholder: "0 45.2" } : { shape: "number" })}
      >
        {isBearing(kind) && entry.reference !== "radial" && !isPointing.value && <PointButton isNext={isPointingNext} />}
        {(!isPointingNext || entry.station || isPointing.value) && <AddButton />}
      </RowField>
      {isSeekingRear && kind === "to" && <RearMarks entry={entry} />}
      {lastField(entry) !== "value" && <AddButton />}
    </>
  );
}

export function Editor() {
  const [entry, settings, wrong] = [drag.value?.entry ?? store.entry.value, settingsInForce.value, Object.keys(faults.value)];
  const kind = kindOf(entry, settings);
  const isHere = kind === "from" && referenceOf(entry, settings) !== "radial";
  if (isSight(entry)) return <SightEditor />;
  const mayBeTransit = kind === "to" && entry.station && !entry.value && !entry.aid && isOwnPosition(settings);
  return (
    <section id="editor" class={`line-${store.selected.value % 6}`} aria-label="The selected observation">
      {isPointing.value && <Pointer />}
      <div class="fields" hidden={isPointing.value && isHere && wrong.length === 0 && !(entry.value && !entry.station)}>
        <MainFields entry={entry} isHere={isHere} />
      </div>
      <div class="after">
        <Fold
          id="details"
          summary={
            isDeckLog.value && momentOf(entry)
              ? `Kind, error, time (${timeText(momentOf(entry)).slice(11, 16)} UTC)`
              : "Kind, error, time"
          }
          insist={wrong.some((name) => !MAIN.includes(name))}
        >
          {() => <RowDetails />}
        </Fold>
        {settings.task === "position" && !isBegun(entry) && (
          <Button id="sextant" class="bare aside" onClick={() => editRow({ kind: "sextant", sigma: undefined })}>
            Sextant
          </Button>
        )}
        {mayBeTransit ? (
          <Button id="in-transit" class="bare aside" onClick={() => editRow({ kind: "transit" })}>
            It is in transit…
          </Button>
        ) : (
          fixPosition.value &&
          !isDeckLog.value && (
            <Button id="next-fix" class="bare aside" onClick={nextRound}>
              Begin a separate fix
            </Button>
          )
        )}
      </div>
    </section>
  );
}
