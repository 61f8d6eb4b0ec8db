// The fields of the selected observation, of the fix's settings and of the view.
import { $, markField } from "../shared/dom.js";
import { readCoordinates } from "./coordinates.js";
import { readEntry, readSettings, type Faults } from "./entries.js";
import { ENTRY_FIELDS, SETTING_FIELDS, SETTING_SWITCHES, VIEW_SWITCHES, withEntry, type Plot } from "./plot.js";
import * as store from "./store.js";

const LABELS: Record<string, [station: string, value: string, sigma: string]> = {
  angle: ["Left mark", "Angle, left to right (°)", "Sigma (°)"],
  range: ["Station position", "Distance (NM)", "Sigma (NM)"],
};

const input = (id: string): HTMLInputElement => $(id);

/** The first choice of a list stands for an empty field. */
export function setValue(id: string, text = ""): void {
  const field = $<HTMLInputElement | HTMLSelectElement>(id);
  if (field.value !== text) field.value = text;
  if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
}

function mark(prefix: string, fields: readonly string[], faults: Faults): void {
  for (const field of fields) {
    const element = $(`${prefix}-${field}`);
    markField(element, faults[field]);
    if (faults[field]) element.closest("details")?.setAttribute("open", "");
  }
}

export function showForms({ entries, selected, settings, view, title }: Plot): void {
  const entry = entries[selected] ?? {};
  const { kind = "to" } = entry;
  const { options, faults } = readSettings(settings);
  setValue("title", title);
  for (const field of ENTRY_FIELDS) setValue(`entry-${field}`, entry[field]);
  for (const field of SETTING_FIELDS) setValue(`setting-${field}`, settings[field]);
  for (const name of SETTING_SWITCHES) input(`setting-${name}`).checked = settings[name] === true;
  for (const name of VIEW_SWITCHES) input(`view-${name}`).checked = view[name] === true;

  const labels = LABELS[kind] ?? ["Station position", "Bearing (°)", "Sigma (°)"];
  ["station", "value", "sigma"].forEach((field, index) => ($(`label-${field}`).textContent = labels[index] ?? ""));
  input("entry-sigma").placeholder = kind === "range" ? "1%" : "1";
  const reference = kind === "to" || kind === "from" ? entry.reference || "true" : undefined;
  const north = reference === "relative" ? entry.headingReference || "true" : reference;
  const applies = {
    right: kind === "angle",
    reference: reference !== undefined,
    heading: reference === "relative" || north === "compass",
    headingReference: reference === "relative",
    variation: north !== undefined && north !== "true",
    deviation: north === "compass",
  };
  for (const [field, shown] of Object.entries(applies)) $(`entry-${field}`).closest(".field")?.toggleAttribute("hidden", !shown);
  mark("entry", ENTRY_FIELDS, (entry.station ?? entry.value) === undefined ? {} : readEntry(entry, options).faults);
  mark("setting", SETTING_FIELDS, faults);
  setValue("view-coordinates", view.coordinates);
  markField($("view-coordinates"), readCoordinates(view).fault);
}

export function startForms(): void {
  const typed = (id: string, change: (plot: Plot, text: string) => Plot): void => {
    input(id).oninput = () => store.edit(change(store.current(), input(id).value), id);
    input(id).onchange = store.finish;
  };
  typed("title", (plot, title) => ({ ...plot, title }));
  for (const field of ENTRY_FIELDS) typed(`entry-${field}`, (plot, text) => withEntry(plot, plot.selected, { [field]: text }));
  for (const field of SETTING_FIELDS)
    typed(`setting-${field}`, (plot, text) => ({ ...plot, settings: { ...plot.settings, [field]: text } }));
  for (const name of SETTING_SWITCHES) {
    const box = input(`setting-${name}`);
    box.onchange = () => store.edit({ ...store.current(), settings: { ...store.current().settings, [name]: box.checked } });
  }
  for (const name of VIEW_SWITCHES) {
    const box = input(`view-${name}`);
    box.onchange = () => store.look({ view: { ...store.current().view, [name]: box.checked } });
  }
  for (const name of ["diagram", "chart", "chartSpec", "coordinates"]) {
    input(`view-${name}`).oninput = () => store.look({ view: { ...store.current().view, [name]: input(`view-${name}`).value } });
  }
}
