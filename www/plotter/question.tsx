// The one thing that a new plot asks.
import { beginTask } from "../state/opening.js";
import { screen } from "../state/screen.js";
import { Button } from "../ui/controls.js";
import { chooseFiles } from "./files/sources.js";

export function Question() {
  return (
    <section id="task" aria-label="What is this plot for?">
      <Button id="task-position" onClick={() => beginTask("position")}>
        <b>Where am I?</b> <small>From bearings of marks, beacons or VORs, angles and ranges</small>
      </Button>
      <Button id="task-transmitter" onClick={() => beginTask("transmitter")}>
        <b>Where is the transmitter?</b> <small>From bearings taken at places that you know</small>
      </Button>
      <p class="controls">
        Or bring a log: <Button onClick={() => (screen.dialog.value = "paste")}>Paste a sheet</Button>
        <Button onClick={chooseFiles}>Open a file</Button>
      </p>
      <p>
        With a KrakenSDR or a Doppler set, take the bearings <a href="live.html">live</a>.
      </p>
    </section>
  );
}
