// A field of the selected row, and one of the plot's settings.
import { readSettings } from "../../model/rows/reading.js";
import type { Entry, SETTING_FIELDS } from "../../model/plot/plot.js";
import { applies } from "../../model/plot/rules.js";
import { faults } from "../../state/plot/reading.js";
import { editRow, editSettings } from "../../state/plot/rows.js";
import { drag } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { Field, type FieldProperties } from "../../ui/field.js";

type Given = Omit<FieldProperties, "id">;

/** It is shown only if it applies to the row. */
export function RowField({ name, ...rest }: { name: Exclude<keyof Entry, "off"> } & Given) {
  const entry = drag.value?.entry ?? store.entry.value;
  if (!applies(name, entry, store.settings.value)) return null;
  return (
    <Field
      id={`entry-${name}`}
      value={entry[name]}
      fault={faults.value[name]}
      onText={(text) => editRow({ [name]: text }, `entry-${name}`)}
      {...rest}
    />
  );
}

export function SettingField({ name, ...rest }: { name: (typeof SETTING_FIELDS)[number] } & Given) {
  const settings = store.settings.value;
  const onText = (text: string): void => editSettings({ [name]: text }, `setting-${name}`);
  return (
    <Field id={`setting-${name}`} value={settings[name]} fault={readSettings(settings).faults[name]} onText={onText} {...rest} />
  );
}
