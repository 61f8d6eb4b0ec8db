// The idea in two sentences, over an example.
import { nameOf } from "../../model/plot.js";
import { miles } from "../../text/numbers.js";
import { missesOf } from "../misses.js";
import type { Shown } from "../shown.js";

export function Lede({ plot, round, outcome, note }: Shown & { note: string }) {
  const [, rhumb] = (plot.view.shortcuts && missesOf(round, round.places.indexOf(plot.selected), outcome)) || [];
  return (
    <p class="lede">
      A bearing taken aboard puts you on a curve of the chart, but on the right diagram that curve is an exact line or circle.{" "}
      <span id="example-note">
        {note}{" "}
        {rhumb !== undefined && (
          <>
            Ruled straight on the chart, that of {nameOf(plot, plot.selected)} would miss by <b>{miles(rhumb)}</b>.
          </>
        )}
      </span>
    </p>
  );
}
