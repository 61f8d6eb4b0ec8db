// The live compass, and the button that takes its bearing.
import { useEffect, useState } from "preact/hooks";
import { pointing } from "../../devices/compass.js";
import { here } from "../../state/here.js";
import { stopPointing, takeBearing } from "../../state/taking.js";
import { degrees } from "../../text/numbers.js";
import { Button } from "../../ui/controls.js";

/** The milliseconds between readings on the screen, and the degrees within which a hand is steady. */
const TICK = 150;
const STEADY = 3;

export function Pointer() {
  const [now, setNow] = useState(pointing);
  useEffect(() => {
    const timer = setInterval(() => setNow(pointing()), TICK);
    return () => clearInterval(timer);
  }, []);
  const steadiness = now && `${now.spread > STEADY ? "Unsteady" : "Steady"}, ±${now.spread.toFixed(0)}°`;
  return (
    <div id="pointer">
      <p>
        <b id="pointing">{now ? `${degrees(now.bearing)} magnetic` : "Waiting for the compass…"}</b>{" "}
        <span id="steadiness" class={now && now.spread > STEADY ? "error" : ""}>
          {steadiness}
        </span>
      </p>
      <small>
        Point the top edge, or hold it upright and aim the camera. Keep it from iron.
        {here.value && ` Position within ${Math.round(here.value.accuracy)} m.`}
      </small>
      <div class="beside">
        <Button id="take" disabled={!now} onClick={() => void takeBearing()}>
          Take this bearing
        </Button>
        <Button id="stop-pointing" onClick={stopPointing}>
          Stop
        </Button>
      </div>
    </div>
  );
}
