// The marks that a typed name or character finds, or why it finds none.
import type { LonLat } from "littrow";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { OVERPASS_HOST } from "../../model/lights/overpass.js";
import { kindOf } from "../../model/plot/rules.js";
import { neighbourhood, type Landmark, type Mark } from "../../model/rows/marks.js";
import { findMarks, isCharacter } from "../../model/rows/search.js";
import { addition, isNameSought, lights, scope, wholeList } from "../../state/chart/charted.js";
import { here } from "../../state/hunt/here.js";
import { fetchLandmarks } from "../../state/lights/overpass.js";
import { NAVAIDS_HOST, fetchNavaids, marksUsed, stations } from "../../state/lights/stations.js";
import { counting } from "../../state/notices.js";
import { editRow } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { focusOn } from "../../state/screen.js";
import { Button } from "../../ui/controls.js";
import { chooseFiles } from "../files/sources.js";

/** Where the marks are sought from: the vessel, the last mark, a close view, or the phone. */
function nearby(): LonLat | undefined {
  const seen = scope.peek();
  const known = addition.peek().framed[0] ?? neighbourhood(store.entries.peek());
  return known ?? (seen && seen.radius < 10 ? seen.center : here.peek()?.position);
}

function whyNoLight(name: string): string {
  if (wholeList.value === "lacking") return "No light was found. The whole list is not kept offline, and could not be fetched.";
  if (!isCharacter(name))
    return "No listed light has that name. The list lacks most of the United States, and Biscay, the Mediterranean, Africa and Asia.";
  return nearby()
    ? "No listed light in reach has that character."
    : "To find a light by its character, zoom the chart to where you are.";
}

function StationLists() {
  const [isFetching, setFetching] = useState(false);
  const fetchList = (): void => {
    setFetching(true);
    void fetchNavaids().finally(() => setFetching(false));
  };
  return (
    <li>
      <small>To find a station by its ident, open a list. It is kept for use with no signal.</small>
      <Button id="fetch-navaids" disabled={isFetching} onClick={fetchList}>
        {isFetching ? "Fetching…" : `Fetch OurAirports' radio aids from ${NAVAIDS_HOST}`}
      </Button>
      <Button onClick={chooseFiles}>Open my own list (CSV, GPX, KML)</Button>
    </li>
  );
}

/** The list pushes the fields down, and the page scrolls to follow them. The result scrolls it back to the chart. */
function rememberScroll(): () => void {
  const top = scrollY;
  return () =>
    queueMicrotask(() => {
      if (scrollY <= top || !(document.activeElement instanceof HTMLInputElement)) return;
      scrollTo(0, top);
      document.activeElement.scrollIntoView({ block: "nearest" });
    });
}

export function Found({ name }: { name: string }) {
  useLayoutEffect(rememberScroll, []);
  const used = useMemo(marksUsed, []);
  const [listed, own] = [stations.value, lights.value];
  const isAboard = kindOf(store.entry.value, store.settings.value) !== "from";
  useLayoutEffect(() => void (isNameSought.value ||= isAboard && name.trim().length > 2), [name]);
  const { marks, more } = useMemo(
    () => findMarks(name, used, isAboard ? [...listed, ...own] : listed, nearby()),
    [name, used, listed, own],
  );
  const choose = ({ entry }: Mark): void => {
    editRow(entry);
    if (!entry.leading) focusOn("entry-value");
  };
  // An ident is short, and a name that is none is not worth the offer.
  const isIdent =
    !marks.some(({ entry }) => !entry.list) && listed.every(({ list }: Landmark) => list) && /^\w{2,4}$/.test(name.trim());
  const isUnfound = marks.length === 0 && !isIdent && isAboard && name.trim().length > 2 && wholeList.value !== undefined;
  if (marks.length === 0 && !isIdent && !isUnfound) return null;
  return (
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
      {isIdent && <StationLists />}
      {isUnfound && (
        <li id="none-found">
          <small>{whyNoLight(name)} You can type its position.</small>
          <Button onClick={() => void counting(fetchLandmarks())}>Look for the chart's marks on {OVERPASS_HOST}</Button>
        </li>
      )}
    </ul>
  );
}
