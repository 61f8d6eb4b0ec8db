// What a row takes from its plot, and which of its fields apply. The form and the reading both follow these.
import type { Entry, Settings } from "./plot.js";

export const kindOf = (entry: Entry, { task }: Settings): string => entry.kind || (task === "transmitter" ? "from" : "to");

export const isBearing = (kind: string): boolean => kind === "to" || kind === "from";

/** A sextant's altitude. Its name is its body, and it has no station. */
export const isSight = ({ kind }: Entry = {}): boolean => kind === "sextant";

/** What a bearing is measured from. Other kinds have nothing. */
export function referenceOf(entry: Entry, settings: Settings): string | undefined {
  return isBearing(kindOf(entry, settings)) ? entry.reference || settings.north || "true" : undefined;
}

/** Whether a field has any effect on a row. One that has none is neither shown nor read. */
export function applies(field: keyof Entry, entry: Entry, settings: Settings): boolean {
  const [kind, reference] = [kindOf(entry, settings), referenceOf(entry, settings)];
  const north = reference === "relative" ? entry.headingReference || "true" : reference;
  const rules: Partial<Record<keyof Entry, boolean>> = {
    right: kind === "angle" || kind === "transit",
    value: kind !== "transit" && kind !== "dipping",
    sigma: kind !== "dipping",
    height: kind === "vertical" || kind === "dipping",
    altitude: kind === "range",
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

/** Whether the library has to reduce a row to a bearing or a range, for which more of it must be fetched. */
export const isReduced = ({ kind = "", altitude }: Entry): boolean =>
  ["transit", "vertical", "dipping", "sextant"].includes(kind) || (kind === "range" && Boolean(altitude?.trim()));

/** The field that is the last to be filled in. */
export const lastField = ({ kind }: Entry): "right" | "height" | "value" =>
  kind === "transit" ? "right" : kind === "dipping" ? "height" : "value";

export const isComplete = (entry: Entry): boolean =>
  Boolean(entry[isSight(entry) ? "name" : "station"]?.trim() && entry[lastField(entry)]?.trim());

/** Whether its station is where someone stood with a phone, and so is no mark. */
export const isStandpoint = ({ accuracy, list }: Entry): boolean => Boolean(accuracy) && !list;

export const groupOf = (entry: Entry | undefined): string => entry?.group?.trim() ?? "";
