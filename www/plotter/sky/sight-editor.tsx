// The fields of a sextant row.
import { BODIES } from "littrow/sky";
import { isSight } from "../../model/plot/rules.js";
import { isDeckLog, isEntryOpen } from "../../state/log/groups.js";
import { faults } from "../../state/plot/reading.js";
import { goOn, markTime, nextRound } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { Button, Fold } from "../../ui/controls.js";
import { AddButton } from "../rows/add-button.js";
import { KINDS } from "../rows/details.js";
import { GroupField, RowField, RunFields, SettingField, TimeField } from "../rows/fields.js";
import { BodyButtons, Stars } from "./stars.js";

const LIMBS = Object.entries({ lower: "Lower", upper: "Upper", center: "Middle" });
const HORIZONS = Object.entries({ sea: "The sea's", artificial: "Artificial", bubble: "Bubble", corrected: "None: it is Ho" });

/** The fields that are always in view. An error in any other opens the rest. */
const MAIN = ["name", "value", "time", "eye", "index", "watch"];

/** The bodies that begin as the name does, until it is one of them. */
function Completions({ name }: { name: string }) {
  const typed = name.trim().toLowerCase();
  const found = BODIES.filter((body) => body.toLowerCase().startsWith(typed));
  return typed && !found.some((body) => body.toLowerCase() === typed) ? (
    <BodyButtons bodies={found.map((body) => ({ body }))} />
  ) : null;
}

/** It is the plot's, unless the row came with its own. */
function Circumstance({ name, ...rest }: { name: "eye" | "index" | "watch"; label: string; placeholder?: string }) {
  return store.entry.value[name] === undefined ? (
    <SettingField name={name} fault={faults.value[name]} {...rest} />
  ) : (
    <RowField name={name} {...rest} />
  );
}

function Particulars() {
  return (
    <div class="fields">
      <RowField name="kind" label="Kind" choices={KINDS} wide />
      <RunFields />
      <RowField name="horizon" label="Horizon" choices={HORIZONS} value={store.entry.value.horizon || "sea"} />
      <RowField name="shore" label="Distance to a near shore (NM)" shape="number" placeholder="none" />
      <RowField name="temperature" label="Air temperature (°C)" placeholder="10" />
      <RowField name="pressure" label="Pressure (hPa)" shape="number" placeholder="1010" />
      <RowField name="sigma" label="Typical error (′)" shape="number" placeholder="1.2" />
      <GroupField />
    </div>
  );
}

/** It never changes a time that has been marked. */
export function MarkButton() {
  const entry = store.entry.value;
  const isAwaited = isSight(entry) && !entry.time?.trim();
  return (
    <Button id="mark-time" class={isAwaited || (isDeckLog.value && !isEntryOpen.value) ? "primary" : ""} onClick={markTime}>
      {isAwaited ? "Mark the time" : "Mark the time of a new sight"}
    </Button>
  );
}

export function SightEditor() {
  const { name = "", limb } = store.entry.value;
  return (
    <section id="editor" class={`line-${store.selected.value % 6}`} aria-label="The selected sight">
      <div class="fields">
        <MarkButton />
        <div class="sight">
          <RowField name="name" label="Body" placeholder="Sun, Vega…" onEnter={() => focusOn("entry-value")} />
          <TimeField placeholder="09:30:15" />
        </div>
        <Completions name={name} />
        {/^(sun|moon)$/i.test(name.trim()) && <RowField name="limb" label="Limb" choices={LIMBS} value={limb || "lower"} wide />}
        <RowField name="value" label="Altitude as read (° and ′)" placeholder="32 08.5" wide onEnter={goOn}>
          <AddButton />
        </RowField>
        <div class="sight errors">
          <Circumstance name="eye" label="Height of eye (m)" />
          <Circumstance name="index" label="Index error (′)" placeholder="2 on, 2 off" />
          <Circumstance name="watch" label="Watch fast (s)" placeholder="0" />
        </div>
      </div>
      <div class="after">
        <Fold id="details" summary="More corrections" insist={Object.keys(faults.value).some((field) => !MAIN.includes(field))}>
          {() => <Particulars />}
        </Fold>
        {round.value.fix && !isDeckLog.value && (
          <Button id="next-fix" class="bare aside" onClick={nextRound}>
            Begin a separate fix
          </Button>
        )}
      </div>
      <Fold id="stars" summary="Identify a star, plan a round, check the compass">
        {() => <Stars />}
      </Fold>
    </section>
  );
}
