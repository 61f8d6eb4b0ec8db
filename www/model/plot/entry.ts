// The kinds of entry in a plot, and the fields of each. Every field holds text as it was typed. docs/formats.md describes them.

/**
 * The fields of every position line. `zone` is "unknown" while `time` is as imported from a table that did not state its time
 * zone.
 */
const LINE = ["name", "time", "zone", "group", "course", "speed"] as const;
const MARK = ["station", "accuracy", "list", "aid", "floating"] as const;
const BEARING = [
  ...LINE,
  ...MARK,
  "value",
  "sigma",
  "reference",
  "heading",
  "headingReference",
  "variation",
  "deviation",
] as const;
const HEIGHTS = ["height", "eye", "tide"] as const;
const SIGHT = ["limb", "horizon", "shore", "temperature", "pressure", "eye", "index", "watch"] as const;

/** The settings that a deck log changes with time. */
export const CONDITIONS = ["north", "variation", "eye", "index", "watch", "tide"] as const;

/** The kinds that give a position line. For an angle, `station` is the left mark. A sight's `name` is its body. */
const LINE_FIELDS = {
  to: BEARING,
  from: BEARING,
  angle: [...LINE, ...MARK, "right", "value", "sigma"],
  transit: [...LINE, ...MARK, "right", "leading", "sigma"],
  range: [...LINE, ...MARK, "value", "sigma", "unit", "altitude"],
  vertical: [...LINE, ...MARK, ...HEIGHTS, "value", "sigma"],
  dipping: [...LINE, ...MARK, ...HEIGHTS],
  sextant: [...LINE, ...SIGHT, "value", "sigma"],
} as const;

/** The kinds that give no position line, which only a deck log has. */
const EVENT_FIELDS = {
  position: ["time", "name", ...MARK],
  leg: ["time", "course", "speed", "leeway", "reference", "variation", "deviation"],
  current: ["time", "set", "drift"],
  log: ["time", "distance"],
  conditions: ["time", ...CONDITIONS],
} as const;

export const FIELDS_OF = { ...LINE_FIELDS, ...EVENT_FIELDS };

export type Kind = keyof typeof FIELDS_OF;
export type EventKind = keyof typeof EVENT_FIELDS;
export type FieldName = (typeof FIELDS_OF)[Kind][number];

export const ENTRY_FIELDS: readonly FieldName[] = [...new Set(Object.values(FIELDS_OF).flat())];

/** An entry of one kind. A bearing may leave its kind to the plot. */
export type EntryOf<K extends Kind> = K extends Kind
  ? Readonly<
      (K extends "to" | "from" ? { kind?: K } : { kind: K }) & { off?: boolean } & {
        [Name in FieldName]?: Name extends (typeof FIELDS_OF)[K][number] ? string : undefined;
      }
    >
  : never;

export type Entry = EntryOf<Kind>;
export type EventEntry = EntryOf<EventKind>;

/** Changes to an entry of any kind. */
export type Fields = Readonly<Partial<Record<FieldName | "kind", string>> & { off?: boolean }>;

/**
 * Returns an entry with some changes. If its kind changes, the old kind's fields are kept but ignored, so that nothing is lost.
 */
export const changed = (entry: Entry | undefined, changes: Fields): Entry => ({ ...entry, ...changes }) as Entry;

export const entryOf = (fields: Fields): Entry => changed({}, fields);

export const isEvent = (entry: Entry = {}): entry is EventEntry => Object.hasOwn(EVENT_FIELDS, entry.kind ?? "");

/** Whether a kind has a field. A kind that is not known is read as a bearing, and the library then refuses it. */
export function hasField(kind: string, field: string): boolean {
  const fields: readonly string[] = Object.hasOwn(FIELDS_OF, kind) ? FIELDS_OF[kind as Kind] : BEARING;
  return field === "kind" || fields.includes(field);
}

const sources = new WeakMap<Entry, Entry>();
const derivations = new WeakMap<Entry, { key: string; entry: Entry }>();

/**
 * Returns an entry with added fields that follow from the rest of its plot. The same fields give the same object, so that its
 * cached solution stays valid.
 */
export function derived(source: Entry, fields: Fields): Entry {
  const key = JSON.stringify(fields);
  const known = derivations.get(source);
  if (known?.key === key) return known.entry;
  const entry = changed(source, fields);
  derivations.set(source, { key, entry });
  sources.set(entry, sourceOf(source));
  return entry;
}

/** Returns the plot's own entry from which an entry was derived. */
export const sourceOf = (entry: Entry): Entry => sources.get(entry) ?? entry;
