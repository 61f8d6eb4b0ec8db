// The selected row's way from observed to true.
import { trueBearing } from "littrow";
import { corrections } from "../../model/entries.js";
import { degrees, signed } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { aboard } from "../misses.js";
import type { Shown } from "../shown.js";
import { Table } from "./controls.js";

export function Steps({ plot, round, outcome: { options } }: Shown) {
  const index = round.places.indexOf(plot.selected);
  const [observation, near] = [round.observations[index], aboard(round, index) ?? options.near];
  if (observation?.kind !== "to" && observation?.kind !== "from") return null;
  const { steps, bearing } = trueBearing(observation, { ...corrections(options), near: near ?? observation.station });
  const rows = [
    ["Observed", "", degrees(observation.bearing)],
    ...steps.map((one) => [sentence(one.step).slice(0, -1), `${signed(one.correction)}°`, degrees(one.bearing)]),
    [near || observation.kind === "from" ? "True" : "True, near the station", "", degrees(bearing)],
  ];
  return <div id="steps">{steps.length > 0 && <Table head={["Step", "Adds", "Bearing"]} rows={rows} />}</div>;
}
