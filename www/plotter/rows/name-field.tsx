// The name of a row, which finds marks that were used before and imported stations.
import type { LonLat } from "littrow";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { findMarks, neighbourhood, type Landmark, type Mark } from "../../model/rows/marks.js";
import { kindOf } from "../../model/plot/rules.js";
import { isNameSought, lights, scope } from "../../state/chart/charted.js";
import { here } from "../../state/hunt/here.js";
import { editRow } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { NAVAIDS_HOST, fetchNavaids, marksUsed, stations } from "../../state/lights/stations.js";
import * as store from "../../state/plot/store.js";
import { Button } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { chooseFiles } from "../files/sources.js";

/** Where the marks are sought from: the last one, or a close view, or the phone. */
function nearby(): LonLat | undefined {
  const seen = scope.peek();
  return neighbourhood(store.entries.peek()) ?? (seen && seen.radius < 10 ? seen.center : here.peek()?.position);
}

export function NameField({ label }: { label: string }) {
  const { name = "", station } = store.entry.value;
  // A row that has its position is only being renamed.
  const isSeeking = name.trim() !== "" && !station;
  const [isFetching, setFetching] = useState(false);
  const used = useMemo(() => (isSeeking ? marksUsed() : []), [isSeeking]);
  const [listed, own] = [stations.value, lights.value];
  const isAboardNow = kindOf(store.entry.value, store.settings.value) !== "from";
  useLayoutEffect(() => void (isNameSought.value ||= isSeeking && isAboardNow && name.trim().length > 2), [name]);
  const { marks, more } = useMemo(
    () => (isSeeking ? findMarks(name, used, isAboardNow ? [...listed, ...own] : listed, nearby()) : { marks: [], more: 0 }),
    [name, used, listed, own],
  );
  const choose = ({ entry }: Mark): void => {
    editRow(entry);
    focusOn("entry-value");
  };
  const fetchList = (): void => {
    setFetching(true);
    void fetchNavaids().finally(() => setFetching(false));
  };
  // An ident is short, and a name that is none is not worth the offer.
  const isOffered =
    isSeeking &&
    !marks.some(({ entry }) => !entry.list) &&
    listed.every(({ list }: Landmark) => list) &&
    /^\w{2,4}$/.test(name.trim());
  return (
    <>
      <Field
        id="entry-name"
        label={label}
        wide
        value={name}
        placeholder={isAboardNow && store.settings.value.task ? "Type it, or tap a light on the chart" : undefined}
        onText={(text) => editRow({ name: text }, "entry-name")}
        onEnter={() => focusOn(station ? "entry-value" : "entry-station")}
      />
      {(marks.length > 0 || isOffered) && (
        <ul id="found" class="wide">
          {marks.map((mark) => (
            <li>
              <Button onClick={() => choose(mark)}>{mark.text}</Button>
            </li>
          ))}
          {more > 0 && (
            <li>
              <small>{more} more match.</small>
            </li>
          )}
          {isOffered && (
            <li>
              <small>To find a station by its ident, open a list. It is kept for use with no signal.</small>
              <Button id="fetch-navaids" disabled={isFetching} onClick={fetchList}>
                {isFetching ? "Fetching…" : `Fetch OurAirports' radio aids from ${NAVAIDS_HOST}`}
              </Button>
              <Button onClick={chooseFiles}>Open my own list (CSV, GPX, KML)</Button>
            </li>
          )}
        </ul>
      )}
    </>
  );
}
