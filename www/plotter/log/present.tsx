// The top of a deck log: the position now, what it rests on, and the warnings that bear on it.
import { formatPosition, type LonLat } from "littrow";
import { crossingEdits, withSuggestedEdit } from "../../model/fixes/warnings.js";
import { lastFixOf } from "../../model/log/present.js";
import { runInWords } from "../../model/log/words.js";
import { unitsOf } from "../../model/plot/units.js";
import { isOld } from "../../state/fixes/solved.js";
import { logWarnings, present, worked } from "../../state/log/passage.js";
import { isPhone } from "../../state/screen.js";
import * as store from "../../state/plot/store.js";
import { Button } from "../../ui/controls.js";
import { Headline, Position, Warnings } from "../answer/fix.js";

function OtherCrossing({ other, own }: { other: LonLat; own: LonLat }) {
  return (
    <>
      <p id="other-crossing">
        The lines also allow <b>{formatPosition(other)}</b>.
      </p>
      <p class="controls screen">
        {crossingEdits(other, own).map((edit) => (
          <Button onClick={() => store.edit((plot) => withSuggestedEdit(plot, edit))}>{edit.label}</Button>
        ))}
      </p>
    </>
  );
}

export function PresentPosition() {
  const now = present.value;
  if (!now) return <Headline more={logWarnings.value} />;
  return (
    <section id="fix" class={isOld.value ? "old" : ""} aria-labelledby="fix-heading">
      <h2 id="fix-heading" class={now.isOld || now.other ? "aged" : ""}>
        {now.heading}
      </h2>
      <div>
        {isOld.value && <p id="old">Working. This is the position from before your last change.</p>}
        <Position at={now.position} halfWidth={now.width} />
        {now.other && <OtherCrossing other={now.other} own={now.position} />}
        <p id="spread">{!now.other && now.spread}</p>
        <p id="rests-on">{now.basis}</p>
      </div>
      {isPhone.value && <LogWarnings />}
    </section>
  );
}

export const LogWarnings = () => <Warnings more={logWarnings.value} />;

/** What was made good to the last fix, and the current that was met. */
export function LastRun() {
  const passage = worked.value?.worked.passage;
  const fix = passage && lastFixOf(passage);
  const text = fix && runInWords(fix, unitsOf(store.view.value));
  return text ? <p id="made-good">{text.replace("Made good", "Between the last two fixes you made good")}</p> : null;
}

/** The reckoning of a plot that is not a log, under its fix. */
export function Estimate() {
  const now = present.value;
  if (!now?.isReckoned) return null;
  return (
    <p id="estimate">
      {now.heading}: <b>{formatPosition(now.position)}</b> {now.spread} {now.basis}
    </p>
  );
}
