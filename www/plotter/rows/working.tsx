// The selected row's way from observed to true.
import { trueBearing } from "littrow";
import { corrections } from "../../model/rows/reading.js";
import { aboard } from "../../model/fixes/round.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees, signed } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { Table } from "../../ui/controls.js";

export function Working() {
  const { places, observations, options } = round.value;
  const index = places.indexOf(store.selected.value);
  const [observation, near] = [observations[index], aboard(round.value, index) ?? options.near];
  if (observation?.kind !== "to" && observation?.kind !== "from") return null;
  const { steps, bearing } = trueBearing(observation, { ...corrections(options), near: near ?? observation.station });
  const rows = [
    ["Observed", "", degrees(observation.bearing)],
    ...steps.map((one) => [sentence(one.step).slice(0, -1), `${signed(one.correction)}°`, degrees(one.bearing)]),
    [near || observation.kind === "from" ? "True" : "True, near the station", "", degrees(bearing)],
  ];
  return <div id="steps">{steps.length > 0 && <Table head={["Step", "Adds", "Bearing"]} rows={rows} />}</div>;
}
