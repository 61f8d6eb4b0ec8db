// A field of the selected entry, and one of the plot's settings.
import { useState } from "preact/hooks";
import type { FieldName } from "../../model/plot/entry.js";
import type { SETTING_FIELDS } from "../../model/plot/plot.js";
import { applies } from "../../model/plot/rules.js";
import { momentOf, presentMoment, withDate } from "../../model/plot/times.js";
import { readSettings } from "../../model/rows/reading.js";
import { drag } from "../../state/fixes/solved.js";
import { isDeckLog, settingsInForce } from "../../state/log/groups.js";
import { faults } from "../../state/plot/reading.js";
import { editRow, editSettings } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { Field, type FieldProperties } from "../../ui/field.js";

type Given = Omit<FieldProperties, "id">;

/** It is shown only if it applies to the entry. */
export function RowField({ name, ...rest }: { name: FieldName | "kind" } & Given) {
  const entry = drag.value?.entry ?? store.entry.value;
  if (!applies(name, entry, settingsInForce.value)) return null;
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

/** A time of day takes the date that is nearest to the entry's own, or in a plot that was begun in the field, to the present. */
export function TimeField(given: Partial<Given>) {
  const [entry, { task }] = [store.entry.value, store.settings.value];
  const [typing, setTyping] = useState<{ text: string; stored: string; near: number }>();
  const own = typing?.stored === entry.time ? typing : undefined;
  const onText = (text: string): void => {
    const near = own?.near ?? (momentOf(entry) || (task ? presentMoment(store.plot.value) : NaN));
    const stored = Number.isNaN(near) ? text : withDate(text, near);
    setTyping({ text, stored, near });
    editRow({ time: stored }, "entry-time");
  };
  const isUnread = isDeckLog.value && entry.time?.trim() && Number.isNaN(momentOf(entry));
  const fault = faults.value.time ?? (isUnread ? "write a time such as 09:30, or 2026-03-14 09:30" : undefined);
  const placeholder = task ? "now, or 09:30" : "2026-03-14 09:30";
  const onDone = (): void => setTyping(own && { ...own, text: own.stored });
  return (
    <RowField
      name="time"
      label="Time (UTC)"
      placeholder={placeholder}
      value={own?.text ?? entry.time}
      fault={fault}
      onText={onText}
      onDone={onDone}
      {...given}
    />
  );
}

export function SettingField({ name, ...rest }: { name: (typeof SETTING_FIELDS)[number] } & Given) {
  const settings = settingsInForce.value;
  const onText = (text: string): void => editSettings({ [name]: text }, `setting-${name}`);
  return (
    <Field id={`setting-${name}`} value={settings[name]} fault={readSettings(settings).faults[name]} onText={onText} {...rest} />
  );
}

/** The course and speed of a running fix. A deck log has its legs instead, and shows these only if a row came with them. */
export function RunFields() {
  const { course, speed } = store.entry.value;
  if (isDeckLog.value && !course && !speed) return null;
  return (
    <>
      <RowField name="course" label="Course from now (° true)" shape="number" />
      <RowField name="speed" label="Speed from now (kn)" shape="number" />
    </>
  );
}

/** The fix that a row belongs to. A deck log finds that from the times, unless the row came with one. */
export const GroupField = () =>
  isDeckLog.value && store.entry.value.group === undefined ? null : <RowField name="group" label="Belongs to fix" />;
