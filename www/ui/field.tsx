// A labelled field with its error.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { sentence } from "../text/sentences.js";

export interface FieldProperties {
  id: string;
  label: string;
  value?: string;
  onText?(text: string): void;
  /** Called when the field is left. With neither, it is only to be read. */
  onDone?(text: string): void;
  /** What Enter does. */
  onEnter?(): void;
  fault?: string;
  placeholder?: string;
  /** With these it is a list. */
  choices?: readonly (readonly [value: string, text: string])[];
  shape?: "number" | "lines" | "date" | "time" | "address";
  rows?: number;
  wide?: boolean;
  /** Buttons to stand beside it. */
  children?: ComponentChildren;
}

const INPUTS = {
  number: { inputMode: "decimal" },
  address: { inputMode: "url" },
  date: { type: "date" },
  time: { type: "time", step: 1 },
} as const;

export function Field({
  id,
  label,
  value = "",
  onText,
  onDone,
  onEnter,
  fault,
  placeholder,
  choices,
  shape,
  rows = 4,
  wide,
  children,
}: FieldProperties) {
  // What is typed into a field that tells only when it is done must outlast a drawing.
  const [draft, setDraft] = useState<string>();
  const shared = {
    id,
    value: draft ?? value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => (onText ?? setDraft)(currentTarget.value),
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) => {
      setDraft(undefined);
      onDone?.(currentTarget.value);
    },
    readOnly: !onText && !onDone,
    "aria-invalid": Boolean(fault),
    "aria-describedby": fault && `${id}-error`,
  };
  return (
    <div class={wide ? "field wide" : "field"}>
      <label for={id}>{label}</label>
      <div class="beside">
        {choices ? (
          <select {...shared}>
            {choices.map(([own, text]) => (
              <option value={own}>{text}</option>
            ))}
          </select>
        ) : shape === "lines" ? (
          <textarea {...shared} placeholder={placeholder} spellcheck={false} rows={rows} />
        ) : (
          <input
            {...shared}
            placeholder={placeholder}
            autocomplete="off"
            spellcheck={false}
            {...(shape && INPUTS[shape])}
            enterKeyHint={onEnter && "next"}
            onKeyDown={({ key }) => key === "Enter" && onEnter?.()}
          />
        )}
        {children}
      </div>
      {fault && (
        <p id={`${id}-error`} class="error">
          {sentence(fault)}
        </p>
      )}
    </div>
  );
}
