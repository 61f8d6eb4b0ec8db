// Small helpers for the document. Text only ever enters it as text nodes, never as markup.
import { sentence } from "../text/sentences.js";

type Child = Node | string | false | null | undefined;

/** An element with these properties (or, for names with a hyphen, attributes) and children. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties:
    (Partial<HTMLElementTagNameMap[Tag]> & Record<`${string}-${string}`, string>) | Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) element.setAttribute(name, String(value));
    else Object.assign(element, { [name]: value });
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** The element with this id. */
export function $<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element as Kind;
}

export function button(text: string, onclick: () => void): HTMLButtonElement {
  return h("button", { type: "button", onclick }, text);
}

export function options(select: HTMLSelectElement, choices: Iterable<readonly [string, string]>): void {
  fill(select, ...[...choices].map(([value, text]) => h("option", { value }, text)));
}

export function table(head: string[], rows: Child[][]): HTMLTableElement {
  const body = rows.map((cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell))));
  return h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...head.map((text) => h("th", { scope: "col" }, text)))),
    h("tbody", {}, ...body),
  );
}

export function download(name: string, contents: Blob | string, type = "text/plain"): void {
  const href = URL.createObjectURL(typeof contents === "string" ? new Blob([contents], { type }) : contents);
  h("a", { href, download: name.replace(/[^\p{L}\p{N}. _-]+/gu, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Shows a field's error beneath it, or clears it. */
export function markField(input: HTMLElement, message: string | undefined): void {
  const id = `${input.id}-error`;
  let note = document.getElementById(id);
  if (!note && message) (input.closest("label") ?? input).after((note = h("p", { id, className: "error" })));
  if (note && message) note.textContent = sentence(message);
  else note?.remove();
  input.setAttribute("aria-invalid", String(Boolean(message)));
  if (message) input.setAttribute("aria-describedby", id);
  else input.removeAttribute("aria-describedby");
}
