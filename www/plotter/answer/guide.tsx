// The way from here to the fix, and where to take the next bearing.
import { geodesic, magneticVariation, type LonLat } from "littrow";
import type { View } from "../../model/plot.js";
import { unitsOf } from "../../model/units.js";
import { degrees } from "../../text/numbers.js";
import { isStale, type Here } from "../sensors/position.js";
import { askHere } from "../sensors/taking.js";
import type { Shown } from "../shown.js";
import { Button } from "./controls.js";

/** A link that opens a position in the device's maps. One that leads to a host names it. */
function mapsLink([lon, lat]: LonLat): [href: string, text: string] {
  const [north, east] = [lat.toFixed(6), lon.toFixed(6)];
  if (/Android/.test(navigator.userAgent)) return [`geo:${north},${east}?q=${north},${east}`, "Open in maps"];
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent))
    return [`https://maps.apple.com/?ll=${north},${east}&q=Fix`, "Open in maps (maps.apple.com)"];
  return [`https://www.openstreetmap.org/?mlat=${north}&mlon=${east}`, "Open in maps (openstreetmap.org)"];
}

function way(from: LonLat, to: LonLat, view: View): string {
  const { distance, azimuth } = geodesic(from, to);
  const magnetic = azimuth - magneticVariation(from, Date.now()).variation;
  return `${unitsOf(view).length(distance)} on ${degrees(magnetic)} magnetic (${degrees(azimuth)} true)`;
}

export function Way({ here, to, view }: { here: Here; to: LonLat; view: View }) {
  const since = isStale(here)
    ? `where you were at ${new Date(here.time).toLocaleTimeString([], { timeStyle: "short" })}`
    : "here";
  // It changes with every step, which a screen reader should not announce.
  return (
    <p id="way" class="screen" aria-live="off">
      From {since}: <b>{way(here.position, to, view)}</b>.
    </p>
  );
}

export function Guide({ plot, round: { fix, observations }, here, suggestion }: Shown) {
  const [href, text] = fix ? mapsLink(fix.position) : [];
  const isHunt = observations.every(({ kind }) => kind === "from") && plot.settings.task !== "position";
  return (
    <div id="guide" class="screen">
      {here && suggestion && suggestion.distance > 0 && (
        <p id="suggestion">Best place for the next bearing: {way(here.position, suggestion.position, plot.view)}.</p>
      )}
      {fix && (
        <p class="controls">
          <a id="maps" href={href} target="_blank" rel="noreferrer">
            {text}
          </a>
          {isHunt && (!here || isStale(here)) && <Button onClick={() => void askHere()}>Guide me there</Button>}
        </p>
      )}
    </div>
  );
}
