// The deck log itself: a page of its entries on the screen, and all of them in a table on paper.
import { computed } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import { standing } from "../../model/fixes/words.js";
import {
  clockOf,
  dayOfLog,
  placesInOrder,
  positionInWords,
  remarksOf,
  runInWords,
  steeringInWords,
  type LogRow,
} from "../../model/log/words.js";
import { isEvent } from "../../model/plot/entry.js";
import { isComplete, lastField } from "../../model/plot/rules.js";
import { unitsOf } from "../../model/plot/units.js";
import { round } from "../../state/fixes/solved.js";
import { correctEntry, exportLog, showEntry, takeAgain } from "../../state/log/actions.js";
import { logEntries, rowAt } from "../../state/log/passage.js";
import { attempt } from "../../state/plot/exporting.js";
import { removeRow, switchRow } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { screen } from "../../state/screen.js";
import { sentence } from "../../text/sentences.js";
import { Help } from "../../ui/help.js";
import { Button, Pager, Table } from "../../ui/controls.js";

const PAGE = 15;

const inOrder = computed(() => placesInOrder(logEntries.value));

const dayOf = ({ moment }: LogRow): string => (Number.isNaN(moment) ? "No time yet" : `${dayOfLog(moment)}, UTC`);
const timeOf = ({ moment }: LogRow): string => (Number.isNaN(moment) ? "" : clockOf(moment));

/** What can be done to the selected entry. */
function Actions({ row: { place, entry, title } }: { row: LogRow }) {
  return (
    <div class="controls">
      {!isEvent(entry) && isComplete(entry) && lastField(entry) === "value" && (
        <Button id="take-again" onClick={() => takeAgain(store.entries.value[place] ?? {})}>
          Take again
        </Button>
      )}
      <Button id="correct" onClick={() => correctEntry(place)}>
        Correct
      </Button>
      <Button id="delete" aria-label={`Delete ${title}`} onClick={() => removeRow(place)}>
        Delete
      </Button>
    </div>
  );
}

function Line({ row }: { row: LogRow }) {
  const { place, entry, title, text, unused, fix, warnings } = row;
  const isSelected = place === store.selected.value;
  const note = unused ?? (round.value.places.includes(place) ? standing(store.plot.value, round.value, place) : "");
  const result = [positionInWords(row), fix && runInWords(fix, unitsOf(store.view.value))].filter(Boolean).join(". ");
  return (
    <li class={isEvent(entry) ? "row event" : `row line-${place % 6}`}>
      <input type="checkbox" aria-label={`Use ${title}`} checked={!entry.off} onChange={() => switchRow(place, !entry.off)} />
      <Button class="entry" aria-current={isSelected} onClick={() => showEntry(place)}>
        <time>{timeOf(row)}</time> <b>{title}</b> <span>{text}</span>{" "}
        <small class={/^(has|left|needs)/.test(note) ? "error" : ""}>{note}</small>
      </Button>
      {result && <p class={fix ? "result fixed" : "result"}>{result}</p>}
      {warnings.map(({ reason = "" }) => (
        <p class="result error">{sentence(reason)}</p>
      ))}
      {isSelected && <Actions row={row} />}
    </li>
  );
}

export function DeckLog() {
  const [turned, turnTo] = useState<number>();
  const places = inOrder.value;
  useLayoutEffect(() => turnTo(undefined), [places.length, store.opening.value]);
  const first = turned ?? Math.max(0, places.length - PAGE);
  const rows = places.slice(first, first + PAGE).map(rowAt.value);
  const days = rows.map(dayOf);
  return (
    <section id="deck-log" aria-labelledby="log-heading">
      <div class="controls">
        <h2 id="log-heading">Deck log</h2>
        <Help to="passage#keep-the-log-on-the-page">Help</Help>
        {(["csv", "gpx"] as const).map((format) => (
          <Button id={`export-log-${format}`} disabled={places.length === 0} onClick={attempt(() => exportLog(format))}>
            Export {format.toUpperCase()}
          </Button>
        ))}
      </div>
      {places.length === 0 && <p>Begin with bearings, a sight or a known position. Each entry is timed as you make it.</p>}
      {[...new Set(days)].map((day) => (
        <>
          <h3>{day}</h3>
          <ol class="log-entries">
            {rows
              .filter((_, count) => days[count] === day)
              .map((row) => (
                <Line key={row.place} row={row} />
              ))}
          </ol>
        </>
      ))}
      <Pager
        id="page-range"
        first={first}
        size={PAGE}
        count={places.length}
        onTurn={(place) => turnTo(Math.max(0, Math.min(place, places.length - PAGE)))}
      />
    </section>
  );
}

export function PrintedLog() {
  if (!screen.printing.value) return null;
  const rows = inOrder.value.map(rowAt.value);
  const cells = (row: LogRow, count: number): string[] => {
    const isNewDay = count === 0 || dayOf(row) !== dayOf(rows[count - 1] ?? row);
    const isInColumn = row.steering || row.entry.kind === "log";
    return [
      isNewDay && !Number.isNaN(row.moment) ? dayOfLog(row.moment) : "",
      timeOf(row),
      row.entry.kind === "log" ? (row.entry.distance ?? "") : "",
      row.steering ? row.text || steeringInWords(row.steering) : "",
      isInColumn ? "" : `${row.title} ${row.text}`,
      positionInWords(row),
      remarksOf(row, unitsOf(store.view.value)).join(" "),
    ];
  };
  return (
    <section id="printed-log">
      <h2>Deck log</h2>
      <Table head={["Date", "UTC", "Log (NM)", "Course and speed", "Observed", "Position", "Remarks"]} rows={rows.map(cells)} />
    </section>
  );
}
