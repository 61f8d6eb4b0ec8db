// The known position that makes a group a trial, and the calibration from all such.
import { geodesic } from "littrow";
import { groups, plottedName } from "../../state/fixes/groups.js";
import { knownPosition, knownText, trialsOf } from "../../model/fixes/trials.js";
import { unitsOf } from "../../model/plot/units.js";
import { calibrateFromTrials, lastReport, setKnown } from "../../state/plot/calibration.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { counted } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { Help } from "../../ui/help.js";
import { Field } from "../../ui/field.js";
import { Report } from "./trial-report.js";

export function TrialForm() {
  const [{ fix }, group, known] = [round.value, plottedName.value, store.known.value];
  const [{ position, fault }, count] = [knownPosition(known, group), trialsOf(groups.value.values(), known).length];
  return (
    <>
      <p>
        Take bearings of something whose position you know, one fix for each, to learn how far your own bearings err.{" "}
        <Help to="locating#calibrate-from-trials">Help</Help>
      </p>
      <Field
        id="known"
        label={`True position of ${group ? `fix ${group}` : "this fix"}`}
        value={knownText(known, group)}
        fault={fault}
        onText={(text) => setKnown(group, text)}
      />
      {position && fix && (
        <p id="trial-miss">The fix is {unitsOf(store.view.value).length(geodesic(position, fix.position).distance)} from it.</p>
      )}
      <p>
        <Button id="calibrate" disabled={count === 0} onClick={() => void calibrateFromTrials()}>
          Calibrate from {counted(count, "trial")}
        </Button>
      </p>
      {lastReport.value?.opening === store.opening.value && <Report report={lastReport.value.report} />}
    </>
  );
}
