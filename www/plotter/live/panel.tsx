// What stands in the editor's place while a direction finder feeds the plot.
import type { Warning } from "littrow";
import { live, type Live } from "../../state/live/session.js";
import { placement } from "../../state/live/vehicle.js";
import { isPhone } from "../../state/screen.js";
import { grouped } from "../../text/numbers.js";
import { Fold } from "../../ui/controls.js";
import { PlacementForm } from "./placement.js";
import { Sources } from "./sources.js";
import { Thresholds } from "./thresholds.js";

/** The milliseconds with no new bearing after which a feed is quiet. */
const QUIET = 4000;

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

/** The codes of what a feed drops, as against what it only assumes. */
const DROPPED = ["damaged-rows", "repeated-rows", "frozen-frames", "no-position", "stale-heading", "standing-still", "no-signal"];

const isDropped = ({ code }: Warning): boolean => DROPPED.includes(code);

export function LivePanel() {
  const { drive, paused, link, counting: count } = live.value;
  const [state, text] = status(live.value);
  const isUnplaced = link && drive.warnings.some(({ code }) => code === "no-position");
  return (
    <section id="live" aria-label="The direction finder">
      <p id="status" class={paused && state === "live" ? "" : state}>
        {paused && "The picture is paused. "}
        {text} <span id="count" hidden={drive.count === 0}>{`${grouped(count)} of ${grouped(drive.count)} bearings count.`}</span>
      </p>
      {(isUnplaced || placement.value.source !== "own") && <PlacementForm />}
      <ul id="dropped">
        {drive.warnings.map((warning) => (
          <li class={isDropped(warning) && drive.count === 0 ? "error" : ""}>{warning.message}</li>
        ))}
      </ul>
      <Sources />
      {drive.count > 0 && (
        <Fold id="thresholds" summary="Filters" insist={!isPhone.value}>
          {() => <Thresholds />}
        </Fold>
      )}
    </section>
  );
}
