// The imported stations, kept in the browser, and the search among them.
import { formatPosition, geodesic, parsePosition, type LonLat, type Station } from "littrow";
import { $, button, fill, h } from "../shared/dom.js";
import { notify } from "../shared/notices.js";
import { plain } from "../shared/numbers.js";
import { addEntry } from "./list.js";
import * as store from "./store.js";

const KEY = "littrow.stations";
const SHOWN = 8;

let stations: Station[] = [];

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The stored list. One that cannot be read throws, so that it is not written over. */
function stored(): Station[] {
  const found = JSON.parse(localStorage.getItem(KEY) ?? '{"version":1,"stations":[]}') as {
    version: number;
    stations: Station[];
  };
  if (found.version !== 1 || !found.stations.every(({ name, position }) => typeof name === "string" && position.length === 2))
    throw new Error("unknown form");
  return found.stations;
}

const identity = (one: Station): string => `${one.name}|${one.frequency}|${one.position.join()}`;

function merged(...lists: Station[][]): Station[] {
  return [...new Map(lists.flat().map((one) => [identity(one), one])).values()];
}

/** Changes this tab's list, and the stored one, to which another tab may have added. */
function change(changed: (list: Station[]) => Station[]): void {
  stations = changed(stations);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, stations: changed(merged(stored(), stations)) }));
  } catch {
    notify("stations", "This browser's storage is full or blocked, so the stations will last only until the page is closed.");
  }
  search();
}

/** Adds stations, and gives the means of taking the new ones out again. */
export function addStations(added: Station[]): () => void {
  const rounded = added.map((one): Station => ({
    ...one,
    position: [Number(one.position[0].toFixed(7)), Number(one.position[1].toFixed(7))],
  }));
  const fresh = new Set(rounded.map(identity));
  for (const one of stations) fresh.delete(identity(one));
  change((list) => merged(list, rounded));
  return () => change((list) => list.filter((one) => !fresh.has(identity(one))));
}

function frequency({ frequency: kilohertz }: Station): string {
  return kilohertz === undefined ? "" : kilohertz >= 30_000 ? `${plain(kilohertz / 1000, 3)} MHz` : `${plain(kilohertz, 1)} kHz`;
}

/** 0 for the very ident or frequency, 1 for the start of a name, 2 for any part of it. */
function rank(station: Station, query: string): number {
  const number = Number(query.replace(",", ".").replace(/\s*[km]hz$/, ""));
  const tuned = [1, 1000].some((unit) => Math.abs(number * unit - (station.frequency ?? NaN)) < 0.01);
  if (tuned || station.ident?.toLowerCase() === query) return 0;
  const place = folded(station.name).indexOf(query);
  return place < 0 ? Infinity : Math.min(place, 1) + 1;
}

function choose({ name, position, type, variation }: Station): void {
  const radial = type?.includes("VOR")
    ? { kind: "from", reference: "radial", variation: variation === undefined ? "" : plain(variation) }
    : { kind: "to" };
  $<HTMLInputElement>("search").value = "";
  search();
  addEntry({ name, station: formatPosition(position, { digits: 3 }), ...radial }, "value");
}

/** The last station of the plot that can be read. */
function neighbourhood(): LonLat {
  for (const { station = "" } of store.current().entries.slice(-20).reverse()) {
    try {
      return parsePosition(station);
    } catch {
      // On to the one before.
    }
  }
  return [0, 0];
}

function search(): void {
  $("station-search").hidden = stations.length === 0;
  const query = folded($<HTMLInputElement>("search").value.trim());
  // Many beacons share a frequency, so those near the plot come first.
  const here = neighbourhood();
  const found = (query ? stations : []).flatMap((station) => {
    const place = rank(station, query);
    return place < Infinity
      ? [
          {
            station,
            order: place * 1e8 + (query.length > 1 ? geodesic(here, station.position, { earth: "sphere" }).distance : 0),
          },
        ]
      : [];
  });
  const items = found
    .sort((a, b) => a.order - b.order)
    .slice(0, SHOWN)
    .map(({ station }) => {
      const text = [station.name, station.ident, station.type, frequency(station), station.country].filter(Boolean).join(" · ");
      return h(
        "li",
        {},
        button(text, () => choose(station)),
      );
    });
  const rest =
    query && found.length === 0 ? "No station matches." : found.length > SHOWN && `${found.length - SHOWN} more match.`;
  fill($("found"), ...items, rest && h("li", {}, rest));
}

export function startStations(): void {
  try {
    stations = stored();
  } catch {
    // Blocked storage is reported when the plot is loaded.
  }
  $("search").oninput = search;
  $("forget-stations").onclick = () => {
    stations = [];
    search();
    localStorage.removeItem(KEY);
  };
  search();
}
