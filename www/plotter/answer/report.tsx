// The shortcuts' misses, and the whole plot in words.
import { geodesic } from "littrow";
import { missesOf } from "../../model/fixes/misses.js";
import { nameOf } from "../../model/plot/plot.js";
import { aboard } from "../../model/fixes/round.js";
import { applies } from "../../model/plot/rules.js";
import { unitsOf } from "../../model/plot/units.js";
import { describe, standing } from "../../model/fixes/words.js";
import { screen } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";
import { Fold, Table } from "../../ui/controls.js";

/** The most observations in each table on the screen, and in print. */
const MISSES = 30;
const ROWS = 200;
const PRINTED = 2000;

export function Misses() {
  const view = store.view.value;
  if (!view.shortcuts) return null;
  const shown = round.value;
  const rows = shown.places.slice(0, MISSES).flatMap((place, index) => {
    const misses = missesOf(shown, index);
    return misses ? [[nameOf(shown.entries[index], place), ...misses.map(unitsOf(view).length)]] : [];
  });
  return (
    <section id="misses">
      <h2>How far each shortcut would miss the fix, even with a perfect bearing</h2>
      <p>Navigators usually reverse the bearing and lay it off from the station, in one of these three ways.</p>
      <div id="miss-table" class="scroll" tabIndex={0} role="group" aria-label="The misses">
        {rows.length > 0 ? (
          <Table
            head={["Station", "As a great circle", "Straight on Mercator's chart", "Straight, with half the convergency"]}
            rows={rows}
          />
        ) : (
          <p>The shortcuts need a fix and a bearing taken aboard.</p>
        )}
      </div>
    </section>
  );
}

function WordTable() {
  const [plot, shown] = [store.plot.value, round.value];
  const most = screen.printing.value ? PRINTED : ROWS;
  const rows = plot.entries.slice(0, most).map((entry, place) => {
    const index = shown.places.indexOf(place);
    const [observation, position] = [shown.observations[index], aboard(shown, index)];
    const way =
      observation && position && geodesic(position, observation.kind === "angle" ? observation.left : observation.station);
    return [
      nameOf(entry, place),
      [entry.station, applies("right", entry, plot.settings) && entry.right].filter(Boolean).join(" and "),
      [describe({ ...entry, time: undefined }, plot.settings), entry.time].filter(Boolean).join(" at "),
      way && `${degrees(way.azimuth)}, ${unitsOf(plot.view).length(way.distance)}`,
      standing(plot, shown, place),
    ];
  });
  return (
    <div id="word-table" class="scroll" tabIndex={0} role="group" aria-label="The plot in words">
      <Table head={["Name", "Station", "Observed", "From the fix", "Out by"]} rows={rows} />
      {plot.entries.length > most && <p>And {plot.entries.length - most} more.</p>}
    </div>
  );
}

export function Words() {
  return (
    <Fold id="words" summary="The plot in words" insist={screen.printing.value}>
      {() => <WordTable />}
    </Fold>
  );
}
