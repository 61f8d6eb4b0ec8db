// The top of a deck log: the position now, what it rests on, and the warnings that bear on it.
import { formatPosition } from "littrow";
import { crossingEdits } from "../../model/fixes/warnings.js";
import { lastFixOf } from "../../model/log/present.js";
import { runInWords } from "../../model/log/words.js";
import { readCoordinates, written } from "../../model/plot/coordinates.js";
import { unitsOf } from "../../model/plot/units.js";
import { isOld } from "../../state/fixes/solved.js";
import { logWarnings, present, worked } from "../../state/log/passage.js";
import * as store from "../../state/plot/store.js";
import { Headline, WarningCount, Warnings, positionText } from "../answer/fix.js";

export function PresentPosition() {
  const [now, { format }] = [present.value, readCoordinates(store.view.value)];
  if (!now) return <Headline more={logWarnings.value.length} />;
  return (
    <section id="fix" class={isOld.value ? "old" : ""} aria-labelledby="fix-heading">
      <h2 id="fix-heading" class={now.isOld ? "aged" : ""}>
        {now.heading}
      </h2>
      <div>
        {isOld.value && <p id="old">Working. This is the position from before your last change.</p>}
        <p id="position">{positionText(now.position, now.width)}</p>
        <p id="own-position">{format && written(now.position, format)}</p>
        <p id="spread">
          {now.spread} <WarningCount more={logWarnings.value.length} />
        </p>
        <p id="rests-on">{now.basis}</p>
      </div>
    </section>
  );
}

export function LogWarnings() {
  const passage = worked.value?.worked.passage;
  // A rough position chooses only between the crossings of a first fix.
  const other = passage?.fixes.length === 1 ? passage.warnings.find(({ code }) => code === "ambiguous")?.position : undefined;
  const isOpenChoice = other && passage?.warnings.every(({ indices }) => !indices);
  const offered = logWarnings.value.map((warning) =>
    warning.code === "ambiguous" && isOpenChoice && passage
      ? {
          ...warning,
          text: `${warning.text} The other is ${formatPosition(other)}.`,
          edits: crossingEdits(other, passage.position),
        }
      : warning,
  );
  return <Warnings more={offered} />;
}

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
