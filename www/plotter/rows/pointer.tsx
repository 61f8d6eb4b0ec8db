// The live compass, and the button that takes its bearing.
import { INSTRUMENTS } from "../../model/plot/instruments.js";
import { compass } from "../../state/hunt/guide.js";
import { here } from "../../state/hunt/here.js";
import { stopPointing, takeBearing } from "../../state/hunt/taking.js";
import { degrees } from "../../text/numbers.js";
import { Button } from "../../ui/controls.js";

/** The degrees within which a hand is steady. */
const STEADY = 3;

export function Pointer() {
  const now = compass.value;
  const isPoor = now && (now.accuracy ?? 0) > 2 * INSTRUMENTS.phone.sigma;
  return (
    <div id="pointer">
      <p>
        <b id="pointing">{now ? `${degrees(now.bearing)} magnetic` : "Waiting for the compass…"}</b>{" "}
        <span id="steadiness" class={now && now.spread > STEADY ? "error" : ""}>
          {now && `${now.spread > STEADY ? "Unsteady" : "Steady"}, ±${now.spread.toFixed(0)}°`}
        </span>
      </p>
      <div class="beside">
        <Button id="take" class="primary" disabled={!now} onClick={() => void takeBearing()}>
          Take this bearing
        </Button>
        <Button id="stop-pointing" onClick={stopPointing}>
          Stop
        </Button>
      </div>
      <small class={isPoor ? "error" : ""}>
        {isPoor
          ? `The compass says that it may be ${Math.round(now.accuracy ?? 0)}° out. Wave it in a figure of eight, away from iron.`
          : "Point the top edge, or hold it upright and aim the camera. Keep it from iron."}
        {here.value && ` Position within ${Math.round(here.value.accuracy)} m.`}
      </small>
    </div>
  );
}
