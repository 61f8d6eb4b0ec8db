import { $, button, h } from "./dom.js";

/** Shows a message until it is dismissed, or replaced by another on the same topic. */
export function notify(topic: string, text: string, ...more: Node[]): void {
  dismiss(topic);
  const close = button("Dismiss", () => dismiss(topic));
  $("notices").append(h("div", { className: "notice", id: `notice-${topic}` }, h("div", {}, h("p", {}, text), ...more), close));
}

export function dismiss(topic: string): void {
  document.getElementById(`notice-${topic}`)?.remove();
}

/** Puts a question with no default answer, and gives the answer's key, or nothing if it is cancelled. */
export function ask<Key extends string>(question: string, answers: Record<Key, string>): Promise<Key | undefined> {
  const choices = Object.entries<string>({ ...answers, "": "Cancel" }).map(([value, text]) =>
    h("button", { value, autofocus: value === "" }, text),
  );
  const dialog = h(
    "dialog",
    { "aria-labelledby": "question" },
    h("p", { id: "question" }, question),
    h("form", { method: "dialog", className: "answers" }, ...choices),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve((dialog.returnValue || undefined) as Key | undefined);
    };
  });
}
