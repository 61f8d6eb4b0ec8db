// What the sky tells from the last position: which star that was, which to take, and the compass's error.
import { computed } from "@preact/signals";
import { formatPosition, magneticVariation, type LonLat } from "littrow";
import { bestThree, compassError, identify, type BodyInSky } from "littrow/sky";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { readSettings } from "../../model/rows/reading.js";
import { degreesWithin } from "../../model/rows/fields.js";
import { circumstancesOf } from "../../model/sky/reading.js";
import { MINUTE, instant } from "../../model/plot/times.js";
import { here } from "../../state/hunt/here.js";
import { editRow, editSettings } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { fixes, round } from "../../state/fixes/solved.js";
import { addition } from "../../state/chart/charted.js";
import { settingsInForce } from "../../state/log/groups.js";
import * as store from "../../state/plot/store.js";
import { messageOf, sentence } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

/** The reckoning, or the rough position, or the plotted fix, or an earlier one, or the phone's. */
const lastPosition = computed(
  () =>
    addition.value.framed[0] ??
    readSettings(settingsInForce.value).options.near ??
    round.value.fix?.position ??
    fixes.value.findLast(({ solution }) => solution.fix)?.solution.fix?.position ??
    here.value?.position,
);

/** The most stars that are offered for one altitude. */
const OFFERED = 6;

export function BodyButtons({ bodies }: { bodies: (Pick<BodyInSky, "body"> & Partial<BodyInSky>)[] }) {
  const choose = (name: string): void => {
    editRow({ name });
    if (store.entry.value.time && !store.entry.value.value) focusOn("entry-value");
  };
  return (
    <ul class="bodies">
      {bodies.map(({ body, altitude = 0, azimuth }) => (
        <li>
          <Button onClick={() => choose(body)}>
            {body}
            {azimuth !== undefined &&
              `, ${Math.round(altitude)}° high, ${String(Math.round(azimuth) % 360).padStart(3, "0")}° true`}
          </Button>
        </li>
      ))}
    </ul>
  );
}

/** What the library refuses is said in place of the answer. */
function said(answer: () => ComponentChildren): ComponentChildren {
  try {
    return answer();
  } catch (error) {
    return <p class="error">{sentence(messageOf(error))}</p>;
  }
}

function compass(name: string, time: number, position: LonLat, bearing: number): ComponentChildren {
  const error = compassError(name, time, position, bearing);
  const variation = `${Math.abs(error).toFixed(1)}${error < 0 ? "W" : "E"}`;
  return (
    <p id="compass-error">
      The compass's whole error is {variation.replace(/[EW]/, "°$&")}.{" "}
      <Button onClick={() => editSettings({ variation })} disabled={settingsInForce.value.variation === variation}>
        Use it as this plot's variation
      </Button>
    </p>
  );
}

function twilight(position: LonLat, time: number): ComponentChildren {
  const best = bestThree(position, time);
  if (!best) return <p>There is no twilight here in the next 24 hours.</p>;
  return (
    <>
      <p>The best three for twilight at {best.time.slice(11, 16)} UTC:</p>
      <BodyButtons bodies={best.bodies} />
    </>
  );
}

function Answers({ position, bearing }: { position: LonLat; bearing: string }) {
  const [entry, settings] = [store.entry.value, settingsInForce.value];
  const sight = circumstancesOf(entry, settings, {});
  const time = instant(sight.time) || Math.floor(Date.now() / MINUTE) * MINUTE;
  const best = useMemo(() => said(() => twilight(position, time)), [String(position), time]);
  const seen = (): number | undefined => (bearing.trim() ? degreesWithin(0, 360)(bearing) : undefined);
  const which = (): ComponentChildren => {
    const read = seen();
    const bodies = identify(sight, position, read === undefined ? undefined : read + magneticVariation(position, time).variation);
    return (
      <div id="which-star">
        <p>{bodies.length > 0 ? "At that altitude it may have been:" : "No star of the almanac was there."}</p>
        <BodyButtons bodies={bodies.slice(0, OFFERED)} />
      </div>
    );
  };
  return (
    <>
      {sight.time && Number.isFinite(sight.altitude) ? said(which) : <p>To name a star, mark the time and type its altitude.</p>}
      {entry.name && sight.time && bearing.trim() && said(() => compass(entry.name ?? "", time, position, seen() ?? NaN))}
      <div id="best-three">{best}</div>
    </>
  );
}

export function Stars() {
  const [[bearing, setBearing], settings, position] = [useState(""), settingsInForce.value, lastPosition.value];
  return (
    <>
      <div class="fields">
        <Field
          id="stars-near"
          label="Rough position"
          value={settings.near}
          placeholder={position ? formatPosition(position, { digits: 0 }) : "40 00N 30 00W"}
          fault={readSettings(settings).faults.near}
          onText={(near) => editSettings({ near }, "setting-near")}
        />
        <Field id="star-bearing" label="Body's compass bearing (°)" shape="number" value={bearing} onText={setBearing} />
      </div>
      {position ? <Answers position={position} bearing={bearing} /> : <p>Give a rough position first.</p>}
    </>
  );
}
