// The fields of a sextant row.
import { BODIES } from "littrow/sky";
import { clockText } from "../../model/sky/reading.js";
import { faults } from "../../state/plot/reading.js";
import { editRow, goOn, nextRound } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { Button, Fold } from "../../ui/controls.js";
import { AddButton } from "../rows/add-button.js";
import { KINDS } from "../rows/details.js";
import { RowField, SettingField } from "../rows/fields.js";
import { BodyButtons, Stars } from "./stars.js";

const LIMBS = Object.entries({ lower: "Lower", upper: "Upper", center: "Middle" });
const HORIZONS = Object.entries({ sea: "The sea's", artificial: "Artificial", bubble: "Bubble" });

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
      <RowField name="course" label="Course from now (°)" shape="number" />
      <RowField name="speed" label="Speed from now (kn)" shape="number" />
      <RowField name="horizon" label="Horizon" choices={HORIZONS} value={store.entry.value.horizon || "sea"} />
      <RowField name="shore" label="Shore short of it (NM)" shape="number" placeholder="none" />
      <RowField name="temperature" label="Air (°C)" placeholder="10" />
      <RowField name="pressure" label="Pressure (hPa)" shape="number" placeholder="1010" />
      <RowField name="sigma" label="Typical error (′)" shape="number" placeholder="1.2" />
      <RowField name="group" label="Belongs to fix" />
    </div>
  );
}

export function SightEditor() {
  const { name = "", time, limb } = store.entry.value;
  const mark = (): void => {
    editRow({ time: clockText(1000 * Math.round(Date.now() / 1000)) });
    focusOn(name ? "entry-value" : "entry-name");
  };
  return (
    <section id="editor" class={`line-${store.selected.value % 6}`} aria-label="The selected sight">
      <div class="fields">
        <Button id="mark-time" class={time ? "" : "primary"} onClick={mark}>
          {time ? "Mark the time again" : "Mark the time"}
        </Button>
        <div class="sight">
          <RowField name="name" label="Body" placeholder="Sun, Vega…" onEnter={() => focusOn("entry-value")} />
          <RowField name="time" label="Time (UTC)" placeholder="2026-03-14 09:30:15" />
        </div>
        <Completions name={name} />
        {/^(sun|moon)$/i.test(name.trim()) && <RowField name="limb" label="Limb" choices={LIMBS} value={limb || "lower"} wide />}
        <RowField name="value" label="Altitude as read (° and ′)" placeholder="32 08.5" wide onEnter={goOn}>
          <AddButton />
        </RowField>
        <div class="sight errors">
          <Circumstance name="eye" label="Eye (m)" />
          <Circumstance name="index" label="Index error (′)" placeholder="2 on, 2 off" />
          <Circumstance name="watch" label="Watch fast (s)" placeholder="0" />
        </div>
      </div>
      <div class="after">
        <Fold id="details" summary="More corrections" insist={Object.keys(faults.value).some((field) => !MAIN.includes(field))}>
          {() => <Particulars />}
        </Fold>
        {round.value.fix && (
          <Button id="next-fix" class="bare aside" onClick={nextRound}>
            Begin a separate fix
          </Button>
        )}
      </div>
      <Fold id="stars" summary="What star was that? Best three, compass">
        {() => <Stars />}
      </Fold>
    </section>
  );
}
