// The table of fixes, where a plot has several.
import { readCoordinates, written } from "../../model/coordinates.js";
import { groupOf } from "../../model/rules.js";
import { unitsOf } from "../../model/units.js";
import { degrees } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { attempt, exportAs } from "../exporting.js";
import { minutesMerged, timeOf } from "../rounds.js";
import { screen } from "../screen.js";
import type { Shown } from "../shown.js";
import type { Round } from "../solve.js";
import * as store from "../store.js";
import { doubts } from "../words.js";
import { Button, Table } from "./controls.js";

/** The most rows on the screen. */
const ROWS = 200;

export function Groups({ plot, outcome: { rounds }, round: plotted, tracks: { legs } }: Shown) {
  if (rounds.length < 2) return null;
  const [{ format }, units, most] = [readCoordinates(plot.view), unitsOf(plot.view), screen.printing ? Infinity : ROWS];
  const cells = (round: Round) => {
    const [{ group, fix, failure, observations }, leg, minutes] = [round, legs.get(round.group), minutesMerged(round)];
    const choose = (): void => store.look({ selected: plot.entries.findIndex((entry) => groupOf(entry) === group) }, "open");
    return [
      <Button aria-pressed={group === plotted.group} onClick={choose}>
        {group || "No group"}
      </Button>,
      fix ? written(fix.position, format) : "No fix",
      fix && units.length(fix.reach),
      fix && units.area(fix.area),
      timeOf(round),
      observations.length,
      ...(legs.size > 0 ? [leg && `${degrees(leg.course)}${leg.speed === undefined ? "" : `, ${units.speed(leg.speed)}`}`] : []),
      [failure && sentence(failure), ...doubts(plot, round), minutes && `Taken over ${minutes} minutes.`]
        .filter(Boolean)
        .join(" "),
    ];
  };
  const head = [
    "Fix",
    "Position",
    "95% within",
    "Area",
    "Time (UTC)",
    "Lines",
    ...(legs.size > 0 ? ["Made good"] : []),
    "Warnings",
  ];
  return (
    <section id="groups">
      <div class="controls">
        <h2>Every fix</h2>
        <Button id="export-fixes" class="screen" onClick={attempt(() => exportAs("table"))}>
          Export this table
        </Button>
      </div>
      <div id="group-table" class="scroll">
        <Table head={head} rows={rounds.slice(0, most).map(cells)} />
        {rounds.length > most && (
          <p>{rounds.length - most} more are in the export and the print; select an observation to plot its group.</p>
        )}
      </div>
    </section>
  );
}
