// The fields of the selected row that are seldom needed.
import { defaults } from "littrow";
import { instrumentOf } from "../../model/plot/instruments.js";
import { isReduced, kindOf, referenceOf } from "../../model/plot/rules.js";
import { unitName } from "../../model/plot/units.js";
import { lazy } from "../../site/lazy.js";
import { wholeLibrary } from "../../solving/whole-library.js";
import { settingsInForce } from "../../state/log/groups.js";
import * as store from "../../state/plot/store.js";
import { Fold } from "../../ui/controls.js";
import { GroupField, RowField, RunFields, TimeField } from "./fields.js";
import { Working } from "./working.js";

const PaperPoints = lazy(async () => (await Promise.all([import("./paper-points.js"), wholeLibrary()]))[0].PaperPoints);

export const KINDS = Object.entries({
  to: "Bearing of the station",
  from: "Bearing from the station",
  transit: "Transit of two marks",
  angle: "Angle between two marks",
  range: "Range, by radar or DME",
  vertical: "Range by vertical angle",
  dipping: "Range by a dipping light",
  sextant: "Sextant",
});
const NORTHS = Object.entries({ true: "True", magnetic: "Magnetic", compass: "Compass" });
const REFERENCES = [...NORTHS, ["relative", "Relative"], ["radial", "VOR radial"]] as const;

export function RowDetails() {
  const [entry, settings] = [store.entry.value, settingsInForce.value];
  const kind = kindOf(entry, settings);
  const usual =
    kind === "range"
      ? `${100 * defaults().rangeShare}%`
      : isReduced(entry)
        ? "the usual"
        : String(instrumentOf(settings.instrument)?.sigma ?? "unknown");
  return (
    <>
      <div class="fields">
        <RowField name="kind" label="Kind" choices={KINDS} value={kind} wide />
        <RowField
          name="sigma"
          label={`Typical error (${kind === "range" ? unitName(entry.unit) : "°"})`}
          shape="number"
          placeholder={usual}
        />
        <RowField name="reference" label="Bearing is" choices={REFERENCES} value={referenceOf(entry, settings)} />
        <RowField name="altitude" label="Height above a DME (ft)" placeholder="none" />
        <small class="wide">Two readings in three are out by less than the typical error.</small>
        <RowField name="heading" label="Heading (°)" shape="number" />
        <RowField name="headingReference" label="Heading is" choices={NORTHS} value={entry.headingReference || "true"} />
        <RowField name="variation" label="Variation" placeholder="5W, or the model" />
        <RowField name="deviation" label="Deviation" placeholder="2E, or the table" />
        <TimeField />
        <GroupField />
        <RunFields />
        <RowField name="accuracy" label="Station's accuracy (m)" shape="number" />
      </div>
      <Working />
      <Fold id="paper" summary="Points for a paper chart">
        {() => <PaperPoints />}
      </Fold>
    </>
  );
}
