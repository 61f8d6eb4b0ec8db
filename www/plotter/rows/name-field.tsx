// The name of a row, which finds marks that were used before and imported stations.
import type { LonLat } from "littrow";
import { useMemo, useState } from "preact/hooks";
import type { Plot } from "../../model/plot.js";
import { chooseFiles } from "../import/sources.js";
import { findMarks, neighbourhood, usedMarks, type Mark } from "../marks.js";
import { editRow } from "../rows.js";
import { focusOn } from "../screen.js";
import { NAVAIDS_HOST, allStations, fetchNavaids } from "../stations.js";
import { Button, Field } from "./controls.js";

export function NameField({ plot, label, here }: { plot: Plot; label: string; here?: LonLat }) {
  const { name = "", station } = plot.entries[plot.selected] ?? {};
  // A row that has its position is only being renamed.
  const isSeeking = name.trim() !== "" && !station;
  const [isFetching, setFetching] = useState(false);
  const used = useMemo(() => (isSeeking ? usedMarks(plot) : []), [isSeeking]);
  const stations = allStations();
  const { marks, more } = useMemo(
    () => findMarks(isSeeking ? name : "", used, neighbourhood(plot) ?? here),
    [name, used, stations],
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
  const isOffered = isSeeking && marks.length === 0 && stations.length === 0 && /^\w{2,4}$/.test(name.trim());
  return (
    <>
      <Field
        id="entry-name"
        label={label}
        wide
        value={name}
        placeholder={stations.length > 0 ? "A name, an ident or a frequency" : undefined}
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
