// Where to take the next bearing, and the ways of going to the fix.
import { computed } from "@preact/signals";
import type { LonLat } from "littrow";
import { isStale } from "../../model/hunt/here.js";
import { unitsOf } from "../../model/plot/units.js";
import { wayTo } from "../../model/hunt/way.js";
import { isLive } from "../../state/hunt/car.js";
import { chooseDetour, compass, detour, guideMe, isHunt, nextPlace } from "../../state/hunt/guide.js";
import { here, suggestion } from "../../state/hunt/here.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";
import { Button } from "../../ui/controls.js";
import { Icon } from "../../ui/icons.js";

/** A link that opens a position in the device's maps. One that leads to a host names it. */
function mapsLink([lon, lat]: LonLat): [href: string, text: string] {
  const [north, east] = [lat.toFixed(6), lon.toFixed(6)];
  if (/Android/.test(navigator.userAgent)) return [`geo:${north},${east}?q=${north},${east}`, "Open in maps"];
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent))
    return [`https://maps.apple.com/?ll=${north},${east}&q=Fix`, "Open in maps (maps.apple.com)"];
  return [`https://www.openstreetmap.org/?mlat=${north}&mlon=${east}`, "Open in maps (openstreetmap.org)"];
}

function NextBearing() {
  const [from, next, place, { fix }] = [here.value, suggestion.value, nextPlace.value ?? detour.value, round.value];
  if (!from || !next) return null;
  const { length } = unitsOf(store.view.value);
  if (!place) {
    const advice =
      next.distance > 0
        ? `Go on toward the fix, and take the next bearing in about ${length(next.distance)}.`
        : "The next bearing may as well be taken here.";
    return <p id="suggestion">{advice}</p>;
  }
  const { distance, magnetic } = wayTo(from, place);
  return (
    <p id="suggestion">
      Best place for the next bearing: {length(distance)} on {degrees(magnetic)} magnetic.{" "}
      {fix && (
        <Button id="to-next" aria-pressed={nextPlace.value !== undefined} onClick={() => chooseDetour(!nextPlace.value)}>
          Go there first
        </Button>
      )}
    </p>
  );
}

const isGuided = computed(
  () => isLive.value || (here.value !== undefined && !isStale(here.value) && compass.value !== undefined),
);

export function GuideButton() {
  if (!round.value.fix || !isHunt.value || isGuided.value) return null;
  return (
    <Button id="guide-me" class={`screen${store.settings.value.task ? " primary" : ""}`} onClick={guideMe}>
      <Icon name="here" /> Guide me there
    </Button>
  );
}

export function Guide() {
  const { fix } = round.value;
  const [href, text] = fix ? mapsLink(fix.position) : [];
  return (
    <div id="guide" class="screen">
      <NextBearing />
      {fix && (
        <p class="controls">
          <a id="maps" href={href} target="_blank" rel="noreferrer">
            {text}
          </a>
        </p>
      )}
    </div>
  );
}
