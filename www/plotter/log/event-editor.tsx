// The fields of an open entry that is not a line.
import { magneticVariation } from "littrow";
import { readEvent, typedCourse, type Steering } from "../../model/log/events.js";
import { CONDITION_TITLES, EVENT_TITLES, leewaySide } from "../../model/log/words.js";
import { CONDITIONS, type EntryOf, type EventEntry } from "../../model/plot/entry.js";
import { isComplete, referenceOf } from "../../model/plot/rules.js";
import { momentOf } from "../../model/plot/times.js";
import type { Faults } from "../../model/rows/fields.js";
import { usePhonePosition } from "../../state/log/actions.js";
import { closeEntry, settingsInForce } from "../../state/log/groups.js";
import { present, worked } from "../../state/log/passage.js";
import * as store from "../../state/plot/store.js";
import { focusOn, screen } from "../../state/screen.js";
import { KNOT, plain } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { IconButton } from "../../ui/icons.js";
import { RowField, TimeField } from "../rows/fields.js";
import { NameField } from "../rows/name-field.js";

const NORTHS = Object.entries({ true: "True", magnetic: "Magnetic" });

/** The leg that is in force before an entry's time. */
function legBefore(entry: EventEntry): Steering | undefined {
  const { entries = [], worked: { legs = new Map<number, Steering>() } = {} } = worked.value ?? {};
  const isBefore = (place: number): boolean => {
    const gap = momentOf(entry) - momentOf(entries[place]);
    return place !== store.selected.value && !(gap < 0 || (gap === 0 && place > store.selected.value));
  };
  return [...legs].findLast(([place]) => isBefore(place))?.[1];
}

function northOf(entry: EntryOf<"leg">, before?: Steering): string | undefined {
  const usual = referenceOf(entry, settingsInForce.value);
  try {
    return entry.course?.trim()
      ? (typedCourse(entry.course.trim()).reference ?? usual)
      : isComplete(entry)
        ? before?.reference
        : usual;
  } catch {
    // The field says what is wrong with it.
    return usual;
  }
}

function variationInWords(entry: EntryOf<"leg">): string {
  const [given, position] = [entry.variation?.trim() || settingsInForce.value.variation?.trim(), present.value?.position];
  if (given || !position) return given ? `Variation ${given}.` : "The variation will be the model's.";
  const { variation } = magneticVariation(position, momentOf(entry) || Date.now());
  return `Variation ${Math.abs(variation).toFixed(1)}°${variation < 0 ? "W" : "E"} by the model.`;
}

function LegFields({ entry, faults, before }: { entry: EntryOf<"leg">; faults: Faults; before?: Steering }) {
  const north = northOf(entry, before) ?? "true";
  // The second of the two is still to be typed, and is no error yet.
  const [course, speed] = (["course", "speed"] as const).map((name) => (entry[name]?.trim() ? faults[name] : undefined));
  return (
    <>
      <RowField
        name="course"
        label={`Course (° ${north})`}
        shape="number"
        placeholder={before && `still ${plain(before.course, 1)}`}
        fault={course}
        onEnter={before ? closeEntry : () => focusOn("entry-speed")}
      />
      <RowField
        name="speed"
        label="Speed by log (kn)"
        shape="number"
        placeholder={before ? `still ${plain(before.speed / KNOT, 1)}` : "needed"}
        fault={speed}
        onEnter={closeEntry}
      />
      <RowField
        name="leeway"
        label={`Leeway (° to ${leewaySide(entry.leeway)})`}
        placeholder="none, or 5 port"
        fault={faults.leeway}
        onEnter={closeEntry}
      />
      <TimeField />
      {north === "compass" && (
        <RowField name="deviation" label="Deviation" placeholder="2E, or the table" fault={faults.deviation} />
      )}
      <small class="wide">{north !== "true" && variationInWords(entry)} End a course with T, M or C for another north.</small>
    </>
  );
}

function PositionFields({ faults }: { faults: Faults }) {
  const isPlacing = screen.placing.value;
  const place = (): void => void ([screen.placing.value, screen.pane.value] = [!isPlacing, "chart"]);
  return (
    <>
      <RowField
        name="station"
        label="Your position"
        wide
        placeholder={isPlacing ? "Tap the chart" : "48 15.0N 5 30.0W"}
        fault={faults.station}
        onEnter={closeEntry}
      >
        <IconButton id="use-position" icon="here" label="Use this phone's position" onClick={() => void usePhonePosition()} />
        <IconButton id="place" icon="pin" label="Place it on the chart" aria-pressed={isPlacing} onClick={place} />
      </RowField>
      <NameField label="Or the mark that you are beside" />
      <RowField name="accuracy" label="Accuracy (m)" shape="number" placeholder="120" fault={faults.accuracy} />
      <TimeField />
    </>
  );
}

function OwnFields({ entry, faults, before }: { entry: EventEntry; faults: Faults; before?: Steering }) {
  if (entry.kind === "leg") return <LegFields entry={entry} faults={faults} before={before} />;
  if (entry.kind === "position") return <PositionFields faults={faults} />;
  const title = (name: (typeof CONDITIONS)[number]): string => sentence(CONDITION_TITLES[name]).slice(0, -1);
  return (
    <>
      <RowField
        name="set"
        label="Current sets toward (° true)"
        shape="number"
        fault={faults.set}
        onEnter={() => focusOn("entry-drift")}
      />
      <RowField name="drift" label="Drift (kn)" shape="number" fault={faults.drift} onEnter={closeEntry} />
      <RowField name="distance" label="Distance log reads (NM)" shape="number" fault={faults.distance} onEnter={closeEntry} />
      {CONDITIONS.filter((name) => entry[name] !== undefined).map((name) => (
        <RowField name={name} label={title(name)} choices={name === "north" ? NORTHS : undefined} fault={faults[name]} />
      ))}
      <TimeField />
    </>
  );
}

export function EventEditor({ entry }: { entry: EventEntry }) {
  const before = legBefore(entry);
  const { faults } = readEvent(entry, settingsInForce.value, before);
  return (
    <section id="editor" class="event" aria-label={`The open entry: ${EVENT_TITLES[entry.kind]}`}>
      <div class="fields">
        <OwnFields entry={entry} faults={faults} before={before} />
      </div>
      <Button id="done" class={isComplete(entry) ? "primary" : ""} disabled={!isComplete(entry)} onClick={closeEntry}>
        Done
      </Button>
    </section>
  );
}
