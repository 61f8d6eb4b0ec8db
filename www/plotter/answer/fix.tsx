// The fix in words, with what it rests on and the reasons to doubt it.
import { formatPosition } from "littrow";
import { readCoordinates, written } from "../../model/coordinates.js";
import { unitsOf } from "../../model/units.js";
import { degrees } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { zoomTo } from "../plates.js";
import { minutesMerged, splitRound, timeOf } from "../rounds.js";
import { isPhone } from "../screen.js";
import type { Shown } from "../shown.js";
import { basis, doubts, spread } from "../words.js";
import { Button } from "./controls.js";
import { Way } from "./guide.js";

/** The metres across an ellipse under which a position is given to a thousandth of a minute. */
const FINE = 100;

export function Headline({ plot, round, tracks, here }: Shown) {
  const { fix, group, failure = "" } = round;
  const [{ format }, leg] = [readCoordinates(plot.view), tracks.legs.get(group)];
  const count = doubts(plot, round).length + Number(minutesMerged(round) !== undefined);
  return (
    <section id="fix" aria-labelledby="fix-heading">
      <h2 id="fix-heading">
        {`${fix?.time ? "Running fix" : "Fix"} ${group}${fix?.time ? ` at ${timeOf(round)} UTC` : ""}`.replace("  ", " ")}
      </h2>
      <Button id="zoom-fix" disabled={!fix} aria-label="Zoom to fix" onClick={() => fix && zoomTo(fix.position, fix.reach)}>
        Zoom{isPhone() ? "" : " to fix"}
      </Button>
      <div aria-live="polite">
        <p id="position">
          {fix ? formatPosition(fix.position, { digits: (fix.ellipse?.semiMinor ?? fix.reach / 50) < FINE ? 3 : 2 }) : "No fix"}
        </p>
        <p id="own-position">{fix && format && written(fix.position, format)}</p>
        <p id="spread">
          {fix ? spread(fix, plot) : sentence(failure)}{" "}
          {isPhone() && count > 0 && <strong class="error">{count === 1 ? "1 warning" : `${count} warnings`} below.</strong>}
        </p>
        {here && fix && <Way here={here} to={fix.position} view={plot.view} />}
        {leg && (
          <p id="made-good">
            Made good: {degrees(leg.course)} true{leg.speed !== undefined && ` at ${unitsOf(plot.view).speed(leg.speed)}`}.
          </p>
        )}
      </div>
    </section>
  );
}

export function Doubts({ plot, round }: Shown) {
  const minutes = minutesMerged(round);
  return (
    <div class="notes" aria-live="polite">
      <ul id="warnings">
        {doubts(plot, round).map((text) => (
          <li>{text}</li>
        ))}
        {minutes !== undefined && (
          <li>
            These were taken over {minutes < 120 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`}, and are merged as
            if nothing had moved.{" "}
            <Button class="screen" onClick={() => splitRound(round)}>
              Make separate fixes
            </Button>
          </li>
        )}
      </ul>
    </div>
  );
}

export function Basis({ plot, round }: Shown) {
  return round.fix ? <p id="basis">{basis(round.fix, plot, round)}</p> : null;
}
