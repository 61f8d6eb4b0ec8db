// How the feed stands, and the region in words.
import { formatPosition, geodesic } from "littrow";
import { UNITS } from "../model/units.js";
import type { Live } from "../state/live.js";
import { degrees } from "../text/numbers.js";
import { sentence } from "../text/sentences.js";

/** The milliseconds with no new bearing after which a feed is quiet. */
const QUIET = 4000;

/** Junk and an unknown accuracy are the rule on a drive. */
const EXPECTED = ["outlier", "sigma-unknown", "same-place"];

function status({ link, replay, drive }: Live): [state: string, text: string] {
  const seconds = (time: number): number => Math.max(0, Math.round(time / 1000));
  if (replay) return ["", `Replaying ${replay}.`];
  if (!link) return ["", drive.count > 0 ? "Not connected. This is your recorded drive." : "Not connected."];
  if (link.drop)
    return [
      "dropped",
      `No connection to ${link.name}: ${link.drop.why}. Trying again in ${seconds(link.drop.retryAt - Date.now())} s.`,
    ];
  if (!link.lastBearing) return ["quiet", `Waiting for a new bearing from ${link.name}.`];
  const age = Date.now() - link.lastBearing;
  return age > QUIET
    ? ["quiet", `Quiet: no new bearing from ${link.name} for ${seconds(age)} s.`]
    : ["live", `Live from ${link.name}.`];
}

export function Result(session: Live) {
  const { located, failure, shown, drive, paused } = session;
  const [[state, text], last, { metric }] = [status(session), shown.at(-1), UNITS];
  const isFix = located && !located.warnings.some(({ code }) => code === "one-line");
  const way = isFix && last && geodesic(last.station, located.position);
  return (
    <section id="result" aria-label="The result">
      <p id="status" class={paused && state === "live" ? "" : state}>
        {paused && "The picture is paused. "}
        {text}
      </p>
      <p id="position">{isFix ? formatPosition(located.position, { digits: 3 }) : "No fix"}</p>
      {isFix && (
        <p id="spread">
          95% region: {metric.area(located.area)}, reaching {metric.length(located.reach)} from the fix.
        </p>
      )}
      {way && (
        <p>
          From the car:{" "}
          <b>
            {metric.length(way.distance)} on {degrees(way.azimuth)} true
          </b>
          .
        </p>
      )}
      <p id="count">{`${shown.length.toLocaleString("en")} of ${drive.count.toLocaleString("en")} bearings count.`}</p>
      <ul id="warnings">
        {failure && <li>{sentence(failure)}</li>}
        {located?.warnings
          .filter(({ code }) => !EXPECTED.includes(code))
          .map(({ message }) => (
            <li>{message.replace(/ Give a greatest range.*/, "")}</li>
          ))}
      </ul>
    </section>
  );
}
