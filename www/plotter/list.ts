// The list of observations, in which the selected one opens for editing.
import { $, h, set } from "../shared/dom.js";
import { miles, signed } from "../shared/numbers.js";
import { nameOf, withEntry, type Entry, type Plot } from "./plot.js";
import type { Outcome } from "./solve.js";
import * as store from "./store.js";

const PAGE = 30;
const WORDS: Record<string, string> = { to: "bears", from: "", angle: "angle", range: "range" };

/** Rows are kept and refilled, so that the focus stays where it is. */
const rows: ReturnType<typeof makeRow>[] = [];
let first = 0;
let editor: HTMLElement;

export function addEntry(entry: Entry, focus: string): void {
  const plot = store.current();
  const kept = plot.entries.filter(({ name, station, value }) => name ?? station ?? value);
  const { group } = plot.entries[plot.selected] ?? {};
  store.edit({ ...plot, entries: [...kept, { group, ...entry }], selected: kept.length });
  $(`entry-${focus}`).focus();
}

function makeRow(slot: number) {
  const use = h("input", { type: "checkbox" });
  use.onchange = () => store.edit(withEntry(store.current(), first + slot, { off: !use.checked }));
  const [name, value, note] = [h("b"), h("span"), h("small")];
  const open = h(
    "button",
    { type: "button", className: "entry", onclick: () => store.look({ selected: first + slot }) },
    name,
    " ",
    value,
    " ",
    note,
  );
  const remove = h("button", { type: "button", className: "remove" }, "×");
  remove.onclick = () => {
    const plot = store.current();
    const entries = plot.entries.filter((_, place) => place !== first + slot);
    store.edit({
      ...plot,
      entries,
      selected: Math.max(0, Math.min(entries.length - 1, plot.selected - Number(first + slot < plot.selected))),
    });
    if (!remove.isConnected) $("add").focus();
  };
  return { item: h("li", {}, h("div", { className: "row" }, use, open, remove)), use, open, name, value, note, remove };
}

export function describe(entry: Entry): string {
  const { kind = "to", value = "", reference = "true" } = entry;
  const unit = /[\d.,]$/.test(value) ? (kind === "range" ? " NM" : "°") : "";
  const north = reference !== "true" && (kind === "to" || kind === "from") ? ` ${reference}` : "";
  return value ? `${WORDS[kind] ?? kind} ${value}${unit}${north}${kind === "from" ? " from it" : ""}`.trim() : "";
}

/** How an entry stands in the fix, in a word or a residual. */
export function standing(plot: Plot, outcome: Outcome, place: number): string {
  const residual = outcome.fix?.residuals[outcome.places.indexOf(place)];
  const entry = plot.entries[place];
  if (entry?.off) return "off";
  if (outcome.faulty.includes(place)) return "has an error";
  if (!residual) return entry?.group && entry.group !== outcome.group ? `group ${entry.group}` : "";
  const size =
    entry?.kind === "range"
      ? `${residual.value < 0 ? "−" : "+"}${miles(Math.abs(residual.value))}`
      : `${signed(residual.value)}°`;
  return residual.outlier ? `left out, ${size}` : size;
}

export function showList(plot: Plot, outcome: Outcome): void {
  first = plot.selected - (plot.selected % PAGE);
  const shown = plot.entries.slice(first, first + PAGE);
  for (const { item } of rows.splice(shown.length)) item.remove();
  shown.forEach((entry, slot) => {
    const row = (rows[slot] ??= makeRow(slot));
    const [place, name] = [first + slot, nameOf(plot, first + slot)];
    if (!row.item.isConnected) $("entries").append(row.item);
    const note = standing(plot, outcome, place);
    row.use.checked = !entry.off;
    set(row.item, { className: `line-${place % 6}` });
    set(row.use, { ariaLabel: `Use ${name}` });
    set(row.remove, { ariaLabel: `Delete ${name}` });
    set(row.name, { textContent: name });
    set(row.value, { textContent: describe(entry) });
    set(row.note, { textContent: note, className: /^(has|left)/.test(note) ? "error" : "" });
    set(row.open, { ariaExpanded: String(place === plot.selected) });
    if (place === plot.selected && editor.parentElement !== row.item) row.item.append(editor);
  });
  editor.hidden = shown.length === 0;
  if (shown.length === 0) $("entries").after(editor);
  $("pages").hidden = plot.entries.length <= PAGE;
  $("page-range").textContent = `${first + 1} to ${first + shown.length} of ${plot.entries.length.toLocaleString("en")}`;
}

export function startList(): void {
  editor = $("editor");
  $("add").onclick = () => addEntry({ kind: store.current().entries.at(-1)?.kind ?? "to" }, "name");
  const turn = (by: number) => () =>
    store.look({ selected: Math.max(0, Math.min(store.current().entries.length - 1, first + by)) });
  $("page-back").onclick = turn(-PAGE);
  $("page-on").onclick = turn(PAGE);
}
