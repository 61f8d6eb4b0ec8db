// The known position that makes a group a trial, and the calibration from all such.
import { geodesic } from "littrow";
import { unitsOf } from "../../model/units.js";
import { counted } from "../../text/sentences.js";
import type { Shown } from "../shown.js";
import { calibrateFrom, knownPosition, knownText, setKnown, trialsOf } from "../trials.js";
import { Button, Field, Fold } from "./controls.js";

function Contents({ plot, round: { group, fix }, outcome }: Shown) {
  const [{ position, fault }, count] = [knownPosition(plot, group), trialsOf(plot, outcome).length];
  return (
    <>
      <p>Take bearings of something whose position you know, one fix for each, to learn how far your own bearings err.</p>
      <Field
        id="known"
        label={`True position of ${group ? `fix ${group}` : "this fix"}`}
        value={knownText(plot, group)}
        fault={fault}
        onText={(text) => setKnown(group, text)}
      />
      {position && fix && (
        <p id="trial-miss">The fix is {unitsOf(plot.view).length(geodesic(position, fix.position).distance)} from it.</p>
      )}
      <p>
        <Button id="calibrate" disabled={count === 0} onClick={() => void calibrateFrom(plot)}>
          Calibrate from {counted(count, "trial")}
        </Button>
      </p>
    </>
  );
}

export function Trial(shown: Shown) {
  return (
    <Fold id="trial" summary="Trial on a known position">
      {() => <Contents {...shown} />}
    </Fold>
  );
}
