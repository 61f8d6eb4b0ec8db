// The controls that the rest are made of.
import type { ComponentChildren, ComponentProps } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { grouped } from "../text/numbers.js";
import type { Details } from "../text/sentences.js";

export const Button = (properties: ComponentProps<"button">) => <button type="button" {...properties} />;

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

/** A button that asks for a file. */
export function FileButton({ id, onFile, children }: { id: string; onFile(file: File): void; children: ComponentChildren }) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current?.click()}>{children}</Button>
      <input
        id={id}
        type="file"
        hidden
        ref={picker}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) onFile(currentTarget.files[0]);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** Turns the pages of a long list. `first` counts from 0. */
export function Pager({
  id,
  first,
  size,
  count,
  onTurn,
}: {
  id: string;
  first: number;
  size: number;
  count: number;
  onTurn(first: number): void;
}) {
  if (count <= size) return null;
  return (
    <div class="controls screen">
      <Button disabled={first === 0} onClick={() => onTurn(first - size)}>
        Previous
      </Button>
      <span id={id}>{`${grouped(first + 1)} to ${grouped(Math.min(count, first + size))} of ${grouped(count)}`}</span>
      <Button disabled={first + size >= count} onClick={() => onTurn(first + size)}>
        Next
      </Button>
    </div>
  );
}

export function DetailList({ warnings, remarks = [], lead, problems }: Details) {
  return (
    <>
      {warnings.length > 0 && (
        <ul class="warnings">
          {warnings.map((text) => (
            <li>{text}</li>
          ))}
        </ul>
      )}
      {remarks.map((text) => (
        <p>{text}</p>
      ))}
      {problems.length > 0 && (
        <>
          <p>{lead}</p>
          <ul class="problems" tabIndex={0}>
            {problems.map((text) => (
              <li>{text}</li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

interface ChooserProperties {
  id: string;
  label: string;
  value?: string;
  choices: readonly (readonly [value: string, text: string])[];
  onChoose(value: string): void;
  /** Words to show whatever is chosen. */
  words?: string;
}

/** A list that reads as the words of its choice, to stand in a line of text. */
export function Chooser({ id, label, value = "", choices, onChoose, words }: ChooserProperties) {
  return (
    <span class="chooser">
      <span aria-hidden="true">{words ?? (choices.find(([own]) => own === value) ?? choices[0])?.[1]}</span>
      <select id={id} aria-label={label} value={value} onInput={({ currentTarget }) => onChoose(currentTarget.value)}>
        {choices.map(([own, text]) => (
          <option value={own}>{text}</option>
        ))}
      </select>
    </span>
  );
}
