// The name of a row, which finds marks that were used before, lights and imported stations.
import { kindOf } from "../../model/plot/rules.js";
import { lazy } from "../../site/lazy.js";
import { editRow } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { focusOn } from "../../state/screen.js";
import { Field } from "../../ui/field.js";

const Found = lazy(async () => (await import("./found.js")).Found);

export function NameField({ label }: { label: string }) {
  const { name = "", station } = store.entry.value;
  const isAboard = kindOf(store.entry.value, store.settings.value) !== "from";
  return (
    <>
      <Field
        id="entry-name"
        label={label}
        wide
        value={name}
        placeholder={isAboard && store.settings.value.task ? "Type it, or tap a light on the chart" : undefined}
        onText={(text) => editRow({ name: text }, "entry-name")}
        onEnter={() => focusOn(station ? "entry-value" : "entry-station")}
      />
      {/* A row that has its position is only being renamed. */}
      {name.trim() && !station && <Found name={name} />}
    </>
  );
}
