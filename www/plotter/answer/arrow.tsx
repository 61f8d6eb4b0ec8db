// One large arrow and a distance, to follow on foot or at the wheel.
import { isStale } from "../../model/hunt/here.js";
import { unitsOf } from "../../model/plot/units.js";
import { SEARCHABLE, turnInWords } from "../../model/hunt/way.js";
import { car, isLive } from "../../state/hunt/car.js";
import { way } from "../../state/hunt/guide.js";
import { here } from "../../state/hunt/here.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";

/** The metres within which the user has arrived, however good the phone's position. */
const ARRIVED = 15;

export function Arrow() {
  const shown = way.value;
  if (!shown) return null;
  const { distance, magnetic, azimuth, turn, to, reach } = shown;
  const [isToNext, { length }] = [to === "flag", unitsOf(store.view.value)];
  const phone = isLive.value ? undefined : here.value;
  const since =
    phone && isStale(phone) && `From where you were at ${new Date(phone.time).toLocaleTimeString([], { timeStyle: "short" })}`;
  const stale = since || (isLive.value && !car.value.isMoving && "From where the drive ended");
  const hasArrived = distance < Math.max(ARRIVED, phone?.accuracy ?? 0);
  const advice = hasArrived
    ? isToNext
      ? "Take the next bearing here"
      : reach <= SEARCHABLE
        ? `Search here, within ${length(reach)}`
        : `The region still reaches ${length(reach)}. Take another bearing`
    : turnInWords(shown);
  return (
    <div id="way" class={`screen${isToNext ? " to-next" : ""}`}>
      <svg viewBox="-50 -50 100 100" aria-hidden="true">
        <circle r="46" pathLength="72" class="graduation" />
        <circle r="48.5" />
        <circle r="43.5" />
        {hasArrived ? (
          <circle r="12" class="head" />
        ) : (
          <path id="arrow" class="head" d="M0-38L25 28 0 14-25 28z" transform={`rotate(${turn.toFixed(1)})`} />
        )}
      </svg>
      <p>
        <b>{length(Math.round(distance))}</b>{" "}
        <span hidden={hasArrived}>
          on {degrees(isLive.value ? azimuth : magnetic)} {isLive.value ? "true" : "magnetic"}, to the {to}
        </span>{" "}
        <strong class={stale ? "error" : ""}>{stale || advice}</strong>
      </p>
    </div>
  );
}
