// A form whose fields are texts under their names.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Field, type FieldProperties } from "./field.js";

export type Fielder<Name> = (name: Name, label: string, more?: Partial<FieldProperties>) => ComponentChildren;

/** The texts, and a maker of the field for each. Its id is the prefix and its name. */
export function useForm<Name extends string>(
  prefix: string,
  initial: Record<Name, string>,
): [Record<Name, string>, Fielder<Name>] {
  const [texts, setTexts] = useState(initial);
  const field: Fielder<Name> = (name, label, more) => (
    <Field
      id={prefix + name}
      label={label}
      value={texts[name]}
      onText={(text) => setTexts({ ...texts, [name]: text })}
      {...more}
    />
  );
  return [texts, field];
}
