// The controls that the rest are made of.
import type { ComponentChildren, ComponentProps } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { sentence } from "../../text/sentences.js";
import * as store from "../store.js";

export const Button = (properties: ComponentProps<"button">) => <button type="button" {...properties} />;

export interface FieldProperties {
  id: string;
  label: string;
  value?: string;
  onText(text: string): void;
  /** What Enter does. */
  onEnter?(): void;
  fault?: string;
  placeholder?: string;
  /** With these it is a list. */
  choices?: readonly (readonly [value: string, text: string])[];
  shape?: "number" | "lines";
  wide?: boolean;
  /** Buttons to stand beside it. */
  children?: ComponentChildren;
}

export function Field({
  id,
  label,
  value = "",
  onText,
  onEnter,
  fault,
  placeholder,
  choices,
  shape,
  wide,
  children,
}: FieldProperties) {
  const shared = {
    id,
    value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onText(currentTarget.value),
    onChange: store.finish,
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
          <textarea {...shared} placeholder={placeholder} spellcheck={false} rows={4} />
        ) : (
          <input
            {...shared}
            placeholder={placeholder}
            autocomplete="off"
            spellcheck={false}
            inputMode={shape && "decimal"}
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

export function Switch({ id, label, on, onSwitch }: { id: string; label: string; on?: boolean; onSwitch(on: boolean): void }) {
  return (
    <label class="switch">
      <input type="checkbox" id={id} checked={on === true} onChange={({ currentTarget }) => onSwitch(currentTarget.checked)} />{" "}
      {label}
    </label>
  );
}

interface FoldProperties {
  id?: string;
  summary: string;
  /** Opens it, as when it holds an error. It stays open afterwards. */
  insist?: boolean;
  /** They are made only while it is open. */
  children(): ComponentChildren;
}

export function Fold({ id, summary, insist, children }: FoldProperties) {
  const [wasOpened, setOpen] = useState(false);
  const open = wasOpened || insist === true;
  return (
    <details id={id} open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {open && children()}
    </details>
  );
}

export function Table({ head, rows }: { head: string[]; rows: ComponentChildren[][] }) {
  return (
    <table>
      <thead>
        <tr>
          {head.map((text) => (
            <th scope="col">{text}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Dialog({
  id,
  label,
  onClose,
  children,
}: {
  id: string;
  label: string;
  onClose(): void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog id={id} aria-label={label} ref={dialog} onClose={onClose}>
      {children}
    </dialog>
  );
}
