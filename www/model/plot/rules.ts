// What an entry inherits from its plot, and which of its fields apply. The form and the parser both follow these rules.
import { CONDITIONS, FIELDS_OF, hasField, isEvent, type Entry, type FieldName, type Fields } from "./entry.js";
import type { Settings } from "./plot.js";

/** Whether a plot is a deck log, whose entries are worked into a passage. */
export const isLog = ({ task }: Settings): boolean => task === "passage";

/** Whether a plot was begun to find the user's own position. Earlier releases began such a plot as `position`. */
export const isOwnPosition = (settings: Settings): boolean => isLog(settings) || settings.task === "position";

export const kindOf = (entry: Fields, { task }: Settings): string => entry.kind || (task === "transmitter" ? "from" : "to");

export const isBearing = (kind: string): boolean => kind === "to" || kind === "from";

/** Whether an entry is a sextant altitude. A sight's name is its body, and it has no station. */
export const isSight = ({ kind }: Fields = {}): boolean => kind === "sextant";

/** Returns what a bearing or a course is measured from, or undefined for other kinds of entry. */
export function referenceOf(entry: Entry, settings: Settings): string | undefined {
  return hasField(kindOf(entry, settings), "reference") ? entry.reference || settings.north || "true" : undefined;
}

/** Whether a field has any effect on an entry. One that has none is neither shown nor read. */
export function applies(field: FieldName | "kind", entry: Entry, settings: Settings): boolean {
  if (!hasField(kindOf(entry, settings), field)) return false;
  // A course may name its own north as it is typed.
  if (isEvent(entry)) return true;
  const reference = referenceOf(entry, settings);
  const north = reference === "relative" ? entry.headingReference || "true" : reference;
  const rules: Partial<Record<typeof field, boolean>> = {
    heading: reference === "relative" || north === "compass",
    headingReference: reference === "relative",
    variation: north !== "true",
    deviation: north === "compass",
  };
  return rules[field] ?? true;
}

const has = (entry: Entry, ...fields: FieldName[]): boolean => fields.some((field) => entry[field]?.trim());

/** Whether an entry holds anything worth keeping. A sight's time counts, as it is half of the sight. */
export function isBegun(entry: Entry): boolean {
  if (entry.kind === "conditions") return CONDITIONS.some((name) => entry[name] !== undefined);
  if (isEvent(entry)) return has(entry, ...FIELDS_OF[entry.kind].filter((field) => field !== "time"));
  return has(entry, "name", "station", "value") || (isSight(entry) && has(entry, "time"));
}

/** Whether the library has to reduce a row to a bearing or a range, which needs a lazily loaded module. */
export const isReduced = ({ kind = "", altitude }: Fields): boolean =>
  ["transit", "vertical", "dipping", "sextant"].includes(kind) || (kind === "range" && Boolean(altitude?.trim()));

/** The field of a line that is the last to be filled in. */
export const lastField = ({ kind }: Entry): "right" | "height" | "value" =>
  kind === "transit" ? "right" : kind === "dipping" ? "height" : "value";

export function isComplete(entry: Entry): boolean {
  switch (entry.kind) {
    case "position":
      return has(entry, "station");
    case "leg":
      return has(entry, "course", "speed");
    case "current":
      return has(entry, "drift");
    case "log":
      return has(entry, "distance");
    case "conditions":
      return true;
    default:
      return has(entry, isSight(entry) ? "name" : "station") && has(entry, lastField(entry));
  }
}

/** Whether an entry's station is where someone stood with a phone, rather than a mark. */
export const isStandpoint = ({ accuracy, list }: Entry): boolean => Boolean(accuracy) && !list;

export const groupOf = (entry: Entry | undefined): string => entry?.group?.trim() ?? "";
