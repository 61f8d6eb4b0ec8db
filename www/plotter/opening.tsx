// What the page is for: said over an example with Gougenheim's idea, and asked of a new plot.
import { EXAMPLES } from "../model/plot/examples.js";
import { missesOf } from "../model/fixes/misses.js";
import { nameOf } from "../model/plot/plot.js";
import { beginTask, exampleName, openFinder } from "../state/plot/opening.js";
import { isPhone, screen } from "../state/screen.js";
import { round } from "../state/fixes/solved.js";
import * as store from "../state/plot/store.js";
import { miles } from "../text/numbers.js";
import { Button } from "../ui/controls.js";
import { chooseFiles } from "./files/sources.js";

function Tasks() {
  return (
    <>
      <Button id="task-position" class="primary" onClick={() => beginTask("passage")}>
        <b>Where am I?</b> <small>From bearings, sights and your course, kept in a deck log</small>
      </Button>
      <Button id="task-transmitter" class="primary" onClick={() => beginTask("transmitter")}>
        <b>Where is the transmitter?</b> <small>From bearings taken at places that you know</small>
      </Button>
    </>
  );
}

export function ExampleNote() {
  const [shown, selected, note] = [round.value, store.selected.value, EXAMPLES.get(exampleName.value ?? "")?.note];
  const index = shown.places.indexOf(selected);
  const [, rhumb] = (store.view.value.shortcuts && missesOf(shown, index)) || [];
  return (
    <span id="example-note">
      {note}{" "}
      {rhumb !== undefined && (
        <>
          Drawn straight on the chart, the bearing of {nameOf(shown.entries[index], selected)} would miss by <b>{miles(rhumb)}</b>
          .
        </>
      )}
    </span>
  );
}

export function Opening() {
  return (
    <section id="opening" class="screen" aria-labelledby="purpose">
      <h2 id="purpose">Find your position, or a transmitter, from bearings.</h2>
      <div class="controls">
        <Tasks />
      </div>
      <p class="lede">
        A bearing taken aboard puts you on a curve of the chart. On Gougenheim's diagrams that curve is exactly a line or a
        circle. {!isPhone.value && <ExampleNote />}
      </p>
    </section>
  );
}

export function Question() {
  return (
    <section id="task" aria-label="What is this plot for?">
      <Tasks />
      <p class="controls">
        Or bring a log: <Button onClick={() => (screen.dialog.value = "paste")}>Paste a sheet</Button>
        <Button onClick={chooseFiles}>Open a file</Button>
      </p>
      <p class="controls">
        With a KrakenSDR or a Doppler set:{" "}
        <Button id="task-live" onClick={openFinder}>
          Take bearings live
        </Button>
      </p>
    </section>
  );
}
