// What a navigator has beside the fix: the reckoning since it, the phone's position against it, and the lights' source.
import { formatPosition } from "littrow";
import { useLayoutEffect } from "preact/hooks";
import { roughlyApart } from "../../model/chart/framing.js";
import { listInWords } from "../../model/lights/cells.js";
import { CHARTED } from "../../model/lights/charting.js";
import { OVERPASS_HOST } from "../../model/lights/overpass.js";
import { comparison } from "../../model/fixes/reckoning.js";
import { unitsOf } from "../../model/plot/units.js";
import { spread } from "../../model/fixes/words.js";
import { lights, scope } from "../../state/chart/charted.js";
import { askHere, here } from "../../state/hunt/here.js";
import { isListLacking, lightIndex } from "../../state/lights/list.js";
import { fetchLandmarks } from "../../state/lights/overpass.js";
import { counting } from "../../state/notices.js";
import { charted, current, estimate, run, startPilotage, timedOnes } from "../../state/lights/pilotage.js";
import { editSettings } from "../../state/plot/rows.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { KNOT, degrees, plain } from "../../text/numbers.js";
import { counted, sentence } from "../../text/sentences.js";
import { Button, Fold } from "../../ui/controls.js";
import { SettingField } from "../rows/fields.js";

/** It stands under the fix, which by now is old. */
export function Estimate() {
  const [{ reckoned, lines, failure }, units, met] = [estimate.value, unitsOf(store.view.value), current.value];
  const use = (): void => met && editSettings({ set: plain(met.set, 0), drift: plain(met.drift / KNOT, 1) });
  return (
    <div id="reckoning" hidden={!failure && !reckoned && !met}>
      {failure && <p class="error">{sentence(`there is no reckoning: ${failure}`)}</p>}
      {reckoned && (
        <p id="estimate">
          {run.value.run?.drift === undefined ? "Dead reckoning" : "Estimated position"} now
          {lines ? `, with ${counted(lines, "new line")}` : ""}: <b>{formatPosition(reckoned.position)}</b>{" "}
          {reckoned.warnings.length > 0 && <strong class="error">{reckoned.warnings[0]?.message} </strong>}
          {spread({ ellipse: reckoned.ellipse, area: 0, reach: 0 }, store.view.value)}
        </p>
      )}
      {met && (
        <p id="current">
          Between the last two fixes the current set {degrees(met.set)} true at {units.speed(met.drift)}, give or take{" "}
          {units.speed(met.sigma)}.{" "}
          <Button class="screen" onClick={use}>
            Use it
          </Button>
        </p>
      )}
    </div>
  );
}

function RunForm() {
  const [{ faults }, north] = [run.value, store.settings.value.north || "true"];
  return (
    <div class="fields">
      <SettingField name="steered" label={`Course (° ${north})`} shape="number" fault={faults.steered} />
      <SettingField name="log" label="Speed by log (kn)" shape="number" fault={faults.log} />
      <SettingField name="set" label="Current sets (° true)" shape="number" fault={faults.set} />
      <SettingField name="drift" label="At (kn)" shape="number" fault={faults.drift} />
      <SettingField name="leeway" label="Leeway (°)" placeholder="5 port" fault={faults.leeway} />
      <small class="wide">
        They are taken to have held since the last fix{timedOnes.value.length > 0 ? "" : ", which needs a date and a time"}. A
        current that is not given widens the region.
      </small>
    </div>
  );
}

function AgainstPhone() {
  const [{ fix, solution }, phone] = [round.value, here.value];
  if (!fix) return null;
  if (!phone)
    return (
      <Button id="compare" class="screen" onClick={() => void askHere()}>
        Compare with this phone's position
      </Button>
    );
  const { text, agrees } = comparison(fix, solution.time, phone, unitsOf(store.view.value));
  return (
    <p id="against" class={agrees ? "" : "doubts"}>
      {text}
    </p>
  );
}

function lightsInWords(): string {
  const [seen, index] = [scope.value, lightIndex.value];
  if (!seen || seen.radius > CHARTED) return "Zoom the chart in to see the lights, and tap one to take it as a mark.";
  if (isListLacking.value) return "The lights of this view have not been kept, and could not be fetched.";
  const near = lights.value.filter(({ position }) => roughlyApart(seen.center, position) < seen.radius + 0.5);
  if (index && near.length > 0) return listInWords([...new Set(near.map(({ volume }) => volume))], index);
  return "The list of lights has none near here. It lacks most of the United States, and Biscay, the Mediterranean, Africa and Asia.";
}

export function Pilotage() {
  useLayoutEffect(startPilotage, []);
  return (
    <div id="pilotage" class="notes">
      <AgainstPhone />
      <Fold id="between" summary="Between fixes" insist={Object.keys(run.value.faults).length > 0}>
        {() => <RunForm />}
      </Fold>
      <p id="lights" class="screen">
        <small>
          {lightsInWords()} {charted.value.some(({ list }) => list === "OSM") && "Other marks © OpenStreetMap contributors."}
        </small>
        <Button id="fetch-marks" onClick={() => void counting(fetchLandmarks())}>
          Fetch this view's marks from {OVERPASS_HOST}
        </Button>
      </p>
    </div>
  );
}
