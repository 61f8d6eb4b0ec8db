// The idea in two sentences, over an example.
import { EXAMPLES } from "../model/examples.js";
import { missesOf } from "../model/misses.js";
import { nameOf } from "../model/plot.js";
import { exampleName } from "../state/opening.js";
import { round } from "../state/solved.js";
import * as store from "../state/store.js";
import { miles } from "../text/numbers.js";

export function Lede() {
  const note = EXAMPLES.get(exampleName.value ?? "")?.note;
  if (!note) return null;
  const [shown, selected] = [round.value, store.selected.value];
  const index = shown.places.indexOf(selected);
  const [, rhumb] = (store.view.value.shortcuts && missesOf(shown, index)) || [];
  return (
    <p class="lede">
      A bearing taken aboard puts you on a curve of the chart, but on the right diagram that curve is an exact line or circle.{" "}
      <span id="example-note">
        {note}{" "}
        {rhumb !== undefined && (
          <>
            Ruled straight on the chart, that of {nameOf(shown.entries[index], selected)} would miss by <b>{miles(rhumb)}</b>.
          </>
        )}
      </span>
    </p>
  );
}
