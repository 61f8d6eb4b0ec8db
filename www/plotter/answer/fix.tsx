// The fix in words, with what it rests on and its warnings.
import { computed } from "@preact/signals";
import { formatPosition, type LonLat } from "littrow";
import { readCoordinates } from "../../model/plot/coordinates.js";
import { isRemark, warningsAbout, failureOf, withSuggestedEdit, type PlotWarning } from "../../model/fixes/warnings.js";
import { withRoundSplit } from "../../model/plot/edits.js";
import { isSight } from "../../model/plot/rules.js";
import { unitsOf } from "../../model/plot/units.js";
import { basis, spread } from "../../model/fixes/words.js";
import { halfWidthOf, positionWithin } from "../../model/fixes/precision.js";
import { lazy } from "../../site/lazy.js";
import { way } from "../../state/hunt/guide.js";
import { Help } from "../../ui/help.js";
import { addition } from "../../state/chart/charted.js";
import { isLive } from "../../state/hunt/car.js";
import { isDeckLog } from "../../state/log/groups.js";
import { isPhone } from "../../state/screen.js";
import { fixes, isAwaited, isOld, round, tracks } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { GuideButton } from "./guide.js";

const Arrow = lazy(async () => (await import("./arrow.js")).Arrow);

/** The half width in metres under which `data-position` has thousandths of a minute, and not hundredths. */
const FINE = 1000;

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
  const fix = last?.solution.fix;
  if (!fix || !store.settings.value.task) return null;
  return (
    <p id="last-fix">
      Fix {last.group.name} was {positionWithin(fix.position, halfWidthOf(fix))}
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

/** The position to the digits that its region supports. Scripts and tests find it to more in `data-position`. */
export function Position({ at, halfWidth = 0 }: { at?: LonLat; halfWidth?: number }) {
  const { format } = readCoordinates(store.view.value);
  return (
    <>
      <p id="position" data-position={at ? formatPosition(at, { digits: halfWidth < FINE ? 3 : 2 }) : "No fix"}>
        {at ? positionWithin(at, halfWidth) : "No fix"}
      </p>
      <p id="own-position">{at && format && positionWithin(at, halfWidth, format)}</p>
    </>
  );
}

export function Headline({ more }: { more?: PlotWarning[] }) {
  const [{ fix, group, solution }, view] = [round.value, store.view.value];
  const leg = tracks.value.legs.get(group.name);
  const name = isDeckLog.value ? "" : group.name;
  const isMarked = isOld.value && fix && !isLive.value;
  return (
    <section id="fix" class={isMarked ? "old" : ""} aria-labelledby="fix-heading">
      {way.value && <Arrow />}
      <h2 id="fix-heading" class={/\D/.test(name) || fix?.time ? "" : "plain"}>
        {[fix?.time ? "Running fix" : "Fix", name, fix?.time && `at ${solution.time} UTC`].filter(Boolean).join(" ")}
      </h2>
      <div aria-live={isLive.value ? "off" : "polite"}>
        {isMarked && <p id="old">Working. This is the fix from before your last change.</p>}
        <Position at={fix?.position} halfWidth={fix && halfWidthOf(fix)} />
        <p id="spread">{spreadInWords()}</p>
        {!fix && <LastFix />}
        <GuideButton />
        {leg && (
          <p id="made-good">
            Made good: {degrees(leg.course)} true{leg.speed !== undefined && ` at ${unitsOf(view).speed(leg.speed)}`}.
          </p>
        )}
      </div>
      {isPhone.value && <Warnings more={more} />}
    </section>
  );
}

/** The warnings that need action. On a phone they stand in the box of the fix. */
export function Warnings({ more = [] }: { more?: PlotWarning[] }) {
  const [shown, span] = [round.value, minutes.value];
  return (
    <div aria-live={isLive.value ? "off" : "polite"}>
      <ul id="warnings">
        {[...more, ...shownWarnings.value]
          .filter((one) => !isRemark(one))
          .map(({ text, edits = [] }) => (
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

/** The remarks that need no action, and what the region rests on. */
export function Basis() {
  const { fix } = round.value;
  return (
    <>
      <ul id="remarks">
        {shownWarnings.value.filter(isRemark).map(({ text }) => (
          <li>{text}</li>
        ))}
      </ul>
      {fix && (
        <p>
          <span id="basis">{basis(fix, round.value, store.view.value)}</span>{" "}
          <Help to="method#the-posterior">How the region is found</Help>
        </p>
      )}
    </>
  );
}
