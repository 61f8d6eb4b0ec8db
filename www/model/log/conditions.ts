// The conditions: settings that change during a passage. Each applies from the time of its entry. The plot's own settings are the
// conditions at the start.
import { defaults } from "littrow";
import { CONDITIONS, derived, hasField, type Entry, type Fields } from "../plot/entry.js";
import { withEntry, type Plot, type Settings } from "../plot/plot.js";
import { applies, isComplete, isSight, kindOf, referenceOf } from "../plot/rules.js";
import { momentOf, timeText } from "../plot/times.js";

export type Condition = (typeof CONDITIONS)[number];

export const isCondition = (name: string): name is Condition => CONDITIONS.some((own) => own === name);

/** The entries that set conditions, in order of time. */
const changesIn = (entries: readonly Entry[]): Entry[] =>
  entries
    .filter((entry) => entry.kind === "conditions" && !entry.off && momentOf(entry) > -Infinity)
    .sort((a, b) => momentOf(a) - momentOf(b));

/** The last result for each entry, with the settings that produced it. A long log is recomputed at every keystroke. */
const applied = new WeakMap<Entry, { settings: Settings; result: Entry }>();
const overlays = new WeakMap<Entry, { settings: Settings; result: Settings }>();

function remembered<Result>(
  known: WeakMap<Entry, { settings: Settings; result: Result }>,
  entry: Entry,
  settings: Settings,
  make: () => Result,
): Result {
  const last = known.get(entry);
  if (last?.settings === settings) return last.result;
  const result = make();
  known.set(entry, { settings, result });
  return result;
}

const overlaid = (settings: Settings, change: Entry): Settings =>
  remembered(overlays, change, settings, () => ({
    ...settings,
    ...Object.fromEntries(CONDITIONS.flatMap((name) => (change[name] === undefined ? [] : [[name, change[name]]]))),
  }));

/** A function from a time to the settings in force. An entry with no time has the latest. */
export function settingsThrough({ entries, settings }: Pick<Plot, "entries" | "settings">): (moment: number) => Settings {
  let inForce = settings;
  const steps = changesIn(entries).map((change) => ({ from: momentOf(change), settings: (inForce = overlaid(inForce, change)) }));
  return (moment) => steps.findLast(({ from }) => !(moment < from))?.settings ?? settings;
}

function inherited(entry: Entry, settings: Settings): Fields {
  const kind = kindOf(entry, settings);
  const takes = (name: "eye" | "index" | "watch" | "tide"): boolean => hasField(kind, name) && !entry[name];
  const takesVariation = applies("variation", entry, settings) && !entry.variation && entry.reference !== "radial";
  return {
    ...(applies("reference", entry, settings) && { reference: referenceOf(entry, settings) }),
    ...(takesVariation && { variation: settings.variation }),
    ...Object.fromEntries((["eye", "index", "watch", "tide"] as const).filter(takes).map((name) => [name, settings[name]])),
  };
}

/** The entries, each with the conditions of its own time written into it. */
export function withConditionsApplied(plot: Pick<Plot, "entries" | "settings">): Entry[] {
  const at = settingsThrough(plot);
  return plot.entries.map((entry) => {
    const settings = at(momentOf(entry));
    return entry.kind === "conditions"
      ? entry
      : remembered(applied, entry, settings, () => derived(entry, inherited(entry, settings)));
  });
}

/** Returns the settings without the conditions, for reading entries that already have their conditions written into them. */
export const withoutConditions = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !isCondition(name)));

/** Sets conditions from a time on, or from the start of the round that is being taken at that time. */
export function withConditions(plot: Plot, changes: Fields, moment: number): Plot {
  const fields = Object.keys(changes).map((name) => (name === "north" ? "reference" : name));
  const takesThem = (entry: Entry): boolean => fields.some((field) => hasField(kindOf(entry, plot.settings), field));
  const affected = plot.entries.filter((entry) => entry.kind !== "conditions" && isComplete(entry) && takesThem(entry));
  const { roundOfMarks, roundOfSights } = defaults();
  const isInRound = (entry: Entry): boolean => moment - momentOf(entry) <= 1000 * (isSight(entry) ? roundOfSights : roundOfMarks);
  const start = affected.filter(isInRound).reduce((first, entry) => Math.min(first, momentOf(entry)), moment);
  const hasEntryFrom = (from: number): boolean => affected.some((entry) => momentOf(entry) >= from && momentOf(entry) < start);
  const last = changesIn(plot.entries).findLast((change) => momentOf(change) <= moment);
  if (last && !hasEntryFrom(momentOf(last)))
    return withEntry(plot, plot.entries.indexOf(last), { ...changes, time: timeText(Math.min(start, momentOf(last))) });
  if (!hasEntryFrom(-Infinity)) return { ...plot, settings: { ...plot.settings, ...changes } };
  return withEntry({ ...plot, entries: [...plot.entries, { kind: "conditions" }] }, plot.entries.length, {
    ...changes,
    time: timeText(start),
  });
}
