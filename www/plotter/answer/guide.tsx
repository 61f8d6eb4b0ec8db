// The way from here to the fix, and where to take the next bearing.
import { geodesic, magneticVariation, type LonLat } from "littrow";
import { isStale } from "../../model/here.js";
import { unitsOf } from "../../model/units.js";
import { askHere, here, suggestion } from "../../state/here.js";
import { round } from "../../state/solved.js";
import * as store from "../../state/store.js";
import { degrees } from "../../text/numbers.js";
import { Button } from "../../ui/controls.js";

/** A link that opens a position in the device's maps. One that leads to a host names it. */
function mapsLink([lon, lat]: LonLat): [href: string, text: string] {
  const [north, east] = [lat.toFixed(6), lon.toFixed(6)];
  if (/Android/.test(navigator.userAgent)) return [`geo:${north},${east}?q=${north},${east}`, "Open in maps"];
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent))
    return [`https://maps.apple.com/?ll=${north},${east}&q=Fix`, "Open in maps (maps.apple.com)"];
  return [`https://www.openstreetmap.org/?mlat=${north}&mlon=${east}`, "Open in maps (openstreetmap.org)"];
}

function way(from: LonLat, to: LonLat): string {
  const { distance, azimuth } = geodesic(from, to);
  const magnetic = azimuth - magneticVariation(from, Date.now()).variation;
  return `${unitsOf(store.view.value).length(distance)} on ${degrees(magnetic)} magnetic (${degrees(azimuth)} true)`;
}

export function Way({ to }: { to: LonLat }) {
  const from = here.value;
  if (!from) return null;
  const since = isStale(from)
    ? `where you were at ${new Date(from.time).toLocaleTimeString([], { timeStyle: "short" })}`
    : "here";
  // It changes with every step, which a screen reader should not announce.
  return (
    <p id="way" class="screen" aria-live="off">
      From {since}: <b>{way(from.position, to)}</b>.
    </p>
  );
}

export function Guide() {
  const [{ fix, observations, settings }, from, next] = [round.value, here.value, suggestion.value];
  const [href, text] = fix ? mapsLink(fix.position) : [];
  const isHunt = observations.every(({ kind }) => kind === "from") && settings.task !== "position";
  return (
    <div id="guide" class="screen">
      {from && next && next.distance > 0 && (
        <p id="suggestion">Best place for the next bearing: {way(from.position, next.position)}.</p>
      )}
      {fix && (
        <p class="controls">
          <a id="maps" href={href} target="_blank" rel="noreferrer">
            {text}
          </a>
          {isHunt && (!from || isStale(from)) && <Button onClick={() => void askHere()}>Guide me there</Button>}
        </p>
      )}
    </div>
  );
}
