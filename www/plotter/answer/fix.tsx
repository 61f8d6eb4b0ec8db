// The fix in words, with what it rests on and the reasons to doubt it.
import { formatPosition } from "littrow";
import { readCoordinates, written } from "../../model/coordinates.js";
import { withRoundSplit } from "../../model/edits.js";
import { unitsOf } from "../../model/units.js";
import { basis, doubts, failureOf, spread } from "../../model/words.js";
import { isPhone } from "../../state/screen.js";
import { isOld, round, tracks } from "../../state/solved.js";
import * as store from "../../state/store.js";
import { degrees } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { zoomTo } from "../plates/charts.js";
import { Way } from "./guide.js";

/** The metres across an ellipse under which a position is given to a thousandth of a minute. */
const FINE = 100;

export function Headline() {
  const [shown, view] = [round.value, store.view.value];
  const { fix, group, solution } = shown;
  const [{ format }, leg] = [readCoordinates(view), tracks.value.legs.get(group.name)];
  const count = doubts(shown, store.selected.value).length + Number(solution.minutesMerged !== undefined);
  return (
    <section id="fix" class={isOld.value ? "old" : ""} aria-labelledby="fix-heading">
      <h2 id="fix-heading">
        {`${fix?.time ? "Running fix" : "Fix"} ${group.name}${fix?.time ? ` at ${solution.time} UTC` : ""}`.replace("  ", " ")}
      </h2>
      <Button id="zoom-fix" disabled={!fix} aria-label="Zoom to fix" onClick={() => fix && zoomTo(fix.position, fix.reach)}>
        Zoom{isPhone.value ? "" : " to fix"}
      </Button>
      <div aria-live="polite">
        {isOld.value && fix && <p id="old">Working. This is the fix from before your last change.</p>}
        <p id="position">
          {fix ? formatPosition(fix.position, { digits: (fix.ellipse?.semiMinor ?? fix.reach / 50) < FINE ? 3 : 2 }) : "No fix"}
        </p>
        <p id="own-position">{fix && format && written(fix.position, format)}</p>
        <p id="spread">
          {fix ? spread(fix, view) : sentence(failureOf(shown))}{" "}
          {isPhone.value && count > 0 && <strong class="error">{count === 1 ? "1 warning" : `${count} warnings`} below.</strong>}
        </p>
        {fix && <Way to={fix.position} />}
        {leg && (
          <p id="made-good">
            Made good: {degrees(leg.course)} true{leg.speed !== undefined && ` at ${unitsOf(view).speed(leg.speed)}`}.
          </p>
        )}
      </div>
    </section>
  );
}

export function Doubts() {
  const shown = round.value;
  const minutes = shown.solution.minutesMerged;
  return (
    <div class="notes" aria-live="polite">
      <ul id="warnings">
        {doubts(shown, store.selected.value).map((text) => (
          <li>{text}</li>
        ))}
        {minutes !== undefined && (
          <li>
            These were taken over {minutes < 120 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`}, and are merged as
            if nothing had moved.{" "}
            <Button class="screen" onClick={() => store.edit((plot) => withRoundSplit(plot, shown))}>
              Make separate fixes
            </Button>
          </li>
        )}
      </ul>
    </div>
  );
}

export function Basis() {
  const { fix } = round.value;
  return fix ? <p id="basis">{basis(fix, round.value, store.view.value)}</p> : null;
}
