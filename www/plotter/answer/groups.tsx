// The table of fixes, where a plot has several.
import { computed, signal } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import { halfWidthOf, positionWithin } from "../../model/fixes/precision.js";
import { readCoordinates } from "../../model/plot/coordinates.js";
import { warningsOf } from "../../model/fixes/warnings.js";
import { ORDERS, type Order } from "../../model/season/orders.js";
import { FEW_FIXES } from "../../model/chart/overlays.js";
import type { Solved } from "../../model/fixes/round.js";
import { isFiltering, subjectOf } from "../../model/season/season.js";
import type { Leg } from "../../model/season/tracks.js";
import { unitsOf } from "../../model/plot/units.js";
import { attempt, exportAs } from "../../state/plot/exporting.js";
import { filter, groups, inks, selectGroup, shownGroups } from "../../state/fixes/groups.js";
import { refit } from "../../state/chart/panes.js";
import { screen } from "../../state/screen.js";
import { fixes, pending, round, tracks } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees, grouped } from "../../text/numbers.js";
import { Button, Pager } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { zoomTo } from "../panes/charts.js";
import { Filtering } from "./filtering.js";

/** The rows on one page. */
const PAGE = 200;

const order = signal<Order>("entered");
const sorted = computed(() => ORDERS[order.value].sorted(fixes.value));
const count = computed(() => groups.value.size);
const shownCount = computed(() => shownGroups.value.length);
const plottedName = computed(() => round.value.group.name);

function choose({ group, solution: { fix } }: Solved): void {
  selectGroup(group);
  if (fix && shownCount.value > FEW_FIXES) zoomTo(fix.position, 4 * fix.reach);
  else refit();
}

interface RowProperties {
  solved: Solved;
  isPlotted: boolean;
  ink?: string;
  /** Absent if no fix of the table has one. */
  madeGood?: string;
}

/** A component that reads a signal is drawn again only if its properties change, and most rows' do not. */
function Row({ solved, isPlotted, ink, madeGood }: RowProperties) {
  const [{ fix, time, used }, units, { format }] = [
    solved.solution,
    unitsOf(store.view.value),
    readCoordinates(store.view.value),
  ];
  return (
    <tr>
      <td>
        <Button aria-pressed={isPlotted} onClick={() => choose(solved)}>
          {ink && <i class="swatch" style={{ background: ink }} />}
          {solved.group.name || "No group"}
        </Button>
      </td>
      <td>{fix ? positionWithin(fix.position, halfWidthOf(fix), format) : "No fix"}</td>
      <td>{fix && units.length(fix.reach)}</td>
      <td>{fix && units.area(fix.area)}</td>
      <td>{time}</td>
      <td>{used.length}</td>
      {madeGood !== undefined && <td>{madeGood}</td>}
      <td>{warningsOf(solved, store.view.value).join(" ")}</td>
    </tr>
  );
}

function Heading({ by, children }: { by?: Order; children: string }) {
  const isSorted = order.value === by;
  return (
    <th
      scope="col"
      class={by && "sorts"}
      aria-sort={isSorted ? "other" : undefined}
      onClick={by && (() => (order.value = isSorted ? "entered" : by))}
    >
      {children}
    </th>
  );
}

function FixTable({ rows }: { rows: Solved[] }) {
  const [{ legs }, { speed }] = [tracks.value, unitsOf(store.view.value)];
  const madeGood = (leg?: Leg): string =>
    leg ? degrees(leg.course) + (leg.speed === undefined ? "" : `, ${speed(leg.speed)}`) : "";
  return (
    <table>
      <thead>
        <tr>
          <Heading by="name">Fix</Heading>
          <Heading>Position</Heading>
          <Heading by="widest">95% within</Heading>
          <Heading>Area</Heading>
          <Heading by="time">Time (UTC)</Heading>
          <Heading>Lines</Heading>
          {legs.size > 0 && <Heading>Made good</Heading>}
          <Heading by="warnings">Warnings</Heading>
        </tr>
      </thead>
      <tbody>
        {rows.map((solved) => (
          <Row
            solved={solved}
            isPlotted={solved.group.name === plottedName.value}
            ink={inks.value.get(subjectOf(solved.group, solved.settings))}
            madeGood={legs.size > 0 ? madeGood(legs.get(solved.group.name)) : undefined}
          />
        ))}
      </tbody>
    </table>
  );
}

function Pages() {
  const [all, [turned, turnTo]] = [sorted.value, useState(0)];
  useLayoutEffect(() => turnTo(0), [order.value, filter.value, store.opening.value]);
  const first = turned < all.length ? turned : 0;
  const rows = screen.printing.value ? all : all.slice(first, first + PAGE);
  return (
    <>
      <div id="group-table" class="scroll" key={first}>
        <FixTable rows={rows} />
      </div>
      <Pager id="fix-range" first={first} size={PAGE} count={all.length} onTurn={turnTo} />
      {all.length > rows.length && (
        <small>{(all.length - rows.length).toLocaleString("en")} more are in the export, the print and the other pages.</small>
      )}
    </>
  );
}

function Progress() {
  const [left, all] = [pending.value, shownCount.value];
  if (left < 2) return null;
  return (
    <p id="solving" class="controls">
      <progress aria-label="Fixes found" max={all} value={all - left} />
      {`${grouped(all - left)} of ${grouped(all)} fixes are up to date.`}
    </p>
  );
}

/** The fewest fixes that are worth filtering and sorting. */
const SORTED = 6;

export function Groups() {
  const choices = Object.entries(ORDERS).map(([name, { title }]) => [name, title] as const);
  return (
    <section id="groups">
      <div class="controls">
        <h2>{shownCount.value < count.value ? `${grouped(shownCount.value)} of ${grouped(count.value)} fixes` : "Every fix"}</h2>
        <Progress />
        <Button id="export-fixes" class="screen" onClick={attempt(() => exportAs("table"))}>
          Export this table
        </Button>
      </div>
      {(count.value >= SORTED || isFiltering(filter.value)) && (
        <Filtering>
          <Field
            id="order"
            label="Order"
            choices={choices}
            value={order.value}
            onText={(name) => (order.value = name as Order)}
          />
        </Filtering>
      )}
      <Pages />
    </section>
  );
}
