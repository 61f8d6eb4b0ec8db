// The name of a row, which finds marks that were used before, lights and imported stations.
import { useLayoutEffect } from "preact/hooks";
import type { Entry, Fields } from "../../model/plot/entry.js";
import { kindOf } from "../../model/plot/rules.js";
import { lazy } from "../../site/lazy.js";
import { editRow } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { focusOn } from "../../state/screen.js";
import { Field } from "../../ui/field.js";

const search = () => import("./found.js");
const Found = lazy(async () => (await search()).Found);

/** A listed mark whose name is replaced is another mark, and loses what the list gave it. */
function renamed({ name = "", list }: Entry, text: string): Fields {
  const isAnother = list && name.length >= 3 && !text.includes(name.slice(0, 3));
  return { name: text, ...(isAnother && { station: "", right: undefined, height: undefined }) };
}

export function NameField({ label }: { label: string }) {
  const { name = "", station } = store.entry.value;
  const isAboard = kindOf(store.entry.value, store.settings.value) !== "from";
  const { task } = store.settings.value;
  // The signal may be gone by the time that a name is typed. A failure is reported then.
  useLayoutEffect(() => void (task && search().catch(() => undefined)), [task]);
  return (
    <>
      <Field
        id="entry-name"
        label={label}
        wide
        value={name}
        placeholder={isAboard && task ? "Type it, or tap a light on the chart" : undefined}
        onText={(text) => editRow(renamed(store.entry.value, text), "entry-name")}
        onEnter={() => focusOn(station ? "entry-value" : "entry-station")}
      />
      {/* A row that has its position is only being renamed. */}
      {name.trim() && !station && <Found name={name} />}
    </>
  );
}
