// The fix in words, with what it rests on and its warnings.
import { computed } from "@preact/signals";
import { formatPosition, type LonLat } from "littrow";
import { readCoordinates, written } from "../../model/plot/coordinates.js";
import { warningsAbout, failureOf, withSuggestedEdit, type PlotWarning } from "../../model/fixes/warnings.js";
import { withRoundSplit } from "../../model/plot/edits.js";
import { isSight } from "../../model/plot/rules.js";
import { unitsOf } from "../../model/plot/units.js";
import { basis, spread } from "../../model/fixes/words.js";
import { addition } from "../../state/chart/charted.js";
import { isLive } from "../../state/hunt/car.js";
import { isDeckLog } from "../../state/log/groups.js";
import { isPhone } from "../../state/screen.js";
import { fixes, isAwaited, isOld, round, tracks } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";
import { counted, sentence } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { Arrow } from "./arrow.js";
import { GuideButton } from "./guide.js";

/** The metres across an ellipse under which a position is given to a thousandth of a minute. */
const FINE = 100;

/** Outliers, and a car that stands, are the rule on a drive. */
const EXPECTED = ["outlier", "same-place"];

const shownWarnings = computed(() =>
  [...warningsAbout(round.value, store.view.value, store.selected.value), ...addition.value.warnings].filter(
    ({ code }) => !(isLive.value && EXPECTED.includes(code)),
  ),
);

const minutes = computed(() => (isLive.value ? undefined : round.value.solution.minutesMerged));

/** A new round does not empty the screen: the fix before it stands until it has its own. */
function LastFix() {
  const last = fixes.value.findLast(({ solution }) => solution.fix);
  const position = last?.solution.fix?.position;
  if (!position || !store.settings.value.task) return null;
  return (
    <p id="last-fix">
      Fix {last.group.name} was {formatPosition(position)}
      {last.solution.time && ` at ${last.solution.time.replace(/^\S+ (\d\d:\d\d).*/, "$1")} UTC`}.
    </p>
  );
}

function spreadInWords(): string {
  const { fix, group } = round.value;
  if (isDeckLog.value && round.value.places.length === 0) return "Take two bearings or sights, or enter a known position.";
  if (fix) return spread(isLive.value ? { ...fix, ellipse: undefined } : fix, store.view.value);
  return isLive.value && group.entries.length < 2 && !isAwaited.value
    ? "The region closes in as bearings come."
    : sentence(failureOf(round.value));
}

export const positionText = (position: LonLat, width: number): string =>
  formatPosition(position, { digits: width < FINE ? 3 : 2 });

/** On a phone the warnings are below the editor. `more` counts those that are not the round's own. */
export function WarningCount({ more = 0 }: { more?: number }) {
  const count = shownWarnings.value.length + Number(minutes.value !== undefined) + more;
  const show = (): void => document.getElementById("warnings")?.scrollIntoView({ block: "center" });
  return isPhone.value && count > 0 ? (
    <Button id="to-warnings" class="error" onClick={show}>
      {counted(count, "warning")} below.
    </Button>
  ) : null;
}

export function Headline({ more }: { more?: number }) {
  const [{ fix, group, solution }, view] = [round.value, store.view.value];
  const [{ format }, leg] = [readCoordinates(view), tracks.value.legs.get(group.name)];
  const name = isDeckLog.value ? "" : group.name;
  const isMarked = isOld.value && fix && !isLive.value;
  return (
    <section id="fix" class={isMarked ? "old" : ""} aria-labelledby="fix-heading">
      <Arrow />
      <h2 id="fix-heading" class={/\D/.test(name) || fix?.time ? "" : "plain"}>
        {[fix?.time ? "Running fix" : "Fix", name, fix?.time && `at ${solution.time} UTC`].filter(Boolean).join(" ")}
      </h2>
      <div aria-live={isLive.value ? "off" : "polite"}>
        {isMarked && <p id="old">Working. This is the fix from before your last change.</p>}
        <p id="position">{fix ? positionText(fix.position, fix.ellipse?.semiMinor ?? fix.reach / 50) : "No fix"}</p>
        <p id="own-position">{fix && format && written(fix.position, format)}</p>
        <p id="spread">
          {spreadInWords()} <WarningCount more={more} />
        </p>
        {!fix && <LastFix />}
        <GuideButton />
        {leg && (
          <p id="made-good">
            Made good: {degrees(leg.course)} true{leg.speed !== undefined && ` at ${unitsOf(view).speed(leg.speed)}`}.
          </p>
        )}
      </div>
    </section>
  );
}

export function Warnings({ more = [] }: { more?: PlotWarning[] }) {
  const [shown, span] = [round.value, minutes.value];
  return (
    <div class="notes" aria-live={isLive.value ? "off" : "polite"}>
      <ul id="warnings">
        {[...more, ...shownWarnings.value].map(({ text, edits = [] }) => (
          <li>
            {text}
            {!isLive.value &&
              edits.map((edit) => (
                <>
                  {" "}
                  <Button class="screen" onClick={() => store.edit((plot) => withSuggestedEdit(plot, edit))}>
                    {edit.label}
                  </Button>
                </>
              ))}
          </li>
        ))}
        {span !== undefined && (
          <li>
            These were taken over {span < 120 ? `${span} minutes` : `${Math.round(span / 60)} hours`}, and are merged as if
            nothing had moved.{" "}
            {(isDeckLog.value || isSight(shown.entries[0])) && "If you were under way, give the course and speed. "}
            {!isDeckLog.value && (
              <Button class="screen" onClick={() => store.edit((plot) => withRoundSplit(plot, shown))}>
                Make separate fixes
              </Button>
            )}
          </li>
        )}
      </ul>
    </div>
  );
}

export function Basis() {
  const { fix } = round.value;
  return fix ? <p id="basis">{basis(fix, round.value, store.view.value)}</p> : null;
}
