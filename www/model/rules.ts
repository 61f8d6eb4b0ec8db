// What a row takes from its plot, and which of its fields apply. The form and the reading both follow these.
import type { Entry, Settings } from "./plot.js";

export const kindOf = (entry: Entry, { task }: Settings): string => entry.kind || (task === "transmitter" ? "from" : "to");

export const isBearing = (kind: string): boolean => kind === "to" || kind === "from";

/** What a bearing is measured from. Other kinds have nothing. */
export function referenceOf(entry: Entry, settings: Settings): string | undefined {
  return isBearing(kindOf(entry, settings)) ? entry.reference || settings.north || "true" : undefined;
}

/** Whether a field has any effect on a row. One that has none is neither shown nor read. */
export function applies(field: keyof Entry, entry: Entry, settings: Settings): boolean {
  const reference = referenceOf(entry, settings);
  const north = reference === "relative" ? entry.headingReference || "true" : reference;
  const rules: Partial<Record<keyof Entry, boolean>> = {
    right: kindOf(entry, settings) === "angle",
    reference: reference !== undefined,
    heading: reference === "relative" || north === "compass",
    headingReference: reference === "relative",
    variation: north !== undefined && north !== "true",
    deviation: north === "compass",
  };
  return rules[field] ?? true;
}

/** Whether anything has been entered that would be missed. */
export const isBegun = ({ name, station, value }: Entry): boolean => Boolean(name?.trim() || station?.trim() || value?.trim());

export const isComplete = ({ station, value }: Entry): boolean => Boolean(station?.trim() && value?.trim());

export const groupOf = (entry: Entry | undefined): string => entry?.group?.trim() ?? "";
