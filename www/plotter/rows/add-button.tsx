// The button that goes on from the selected row.
import { nextWaiting } from "../../model/edits.js";
import { isComplete } from "../../model/rules.js";
import { mode } from "../../state/opening.js";
import { goOn } from "../../state/rows.js";
import * as store from "../../state/store.js";
import { isPointing } from "../../state/taking.js";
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
