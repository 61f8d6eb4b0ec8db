// The button that goes on from the selected row.
import { nextWaiting } from "../../model/plot/edits.js";
import { isComplete } from "../../model/plot/rules.js";
import { mode } from "../../state/plot/opening.js";
import { goOn } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { isPointing } from "../../state/hunt/taking.js";
import { Button } from "../../ui/controls.js";

export function AddButton() {
  const plot = store.plot.value;
  const isNext = isComplete(store.entry.value) && !isPointing.value && mode.value === "working";
  return (
    <Button id="add" class={isNext ? "primary" : ""} onClick={goOn}>
      {nextWaiting(plot) < 0 ? "Add another" : "Next mark"}
    </Button>
  );
}
