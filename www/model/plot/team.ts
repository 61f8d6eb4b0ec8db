// Merges another person's plot into the user's own. The added rows must keep the meaning that their plot's settings gave them.
import { trueBearing } from "littrow";
import { plain } from "../../text/numbers.js";
import { counted } from "../../text/sentences.js";
import { corrections, readEntry, readSettings } from "../rows/reading.js";
import { freshRows } from "../import/joining.js";
import { CALIBRATED, instrumentOf } from "./instruments.js";
import { withConditionsApplied, withoutConditions } from "../log/conditions.js";
import { stationOf } from "../rows/marks.js";
import { changed, entryOf, isEvent, type Entry, type Fields } from "./entry.js";
import type { Plot, Settings } from "./plot.js";
import { groupOf, isBegun, isComplete, isLog, isReduced, isSight, kindOf, referenceOf } from "./rules.js";
import { hasWrongSetting } from "../fixes/solution.js";

export interface Joined {
  plot: Plot;
  added: number;
  /** The user's rows for which the other plot has a different value, and that value. */
  differing: Map<Entry | undefined, Fields>;
  /** Sentences that report what was added and what was left out. */
  notes: string[];
}

const CORRECTIONS = ["variation", "deviation", "calibration", "date"] as const;
const RUN = ["course", "speed"] as const;

/**
 * Returns a key that identifies a bearing by where and when it was taken, since sharing may have changed its name and its
 * north.
 */
function identity(entry: Entry): string {
  const place = isSight(entry) ? entry.name : (stationOf(entry)?.map((degrees) => degrees.toFixed(6)) ?? entry.station);
  const hasSeconds = /:\d\d:\d\d/.test(entry.time ?? "");
  return JSON.stringify([place, entry.right, entry.time?.trim(), hasSeconds || entry.value?.trim()]);
}

/**
 * Returns a row with the settings that it inherits from its plot written into it. With `isMadeTrue` its corrections are applied
 * too.
 */
function selfContained(entry: Entry, settings: Settings, isMadeTrue: boolean): Entry {
  const [kind, { options, region }] = [kindOf(entry, settings), readSettings(settings)];
  const usual =
    kind === "range" || isReduced(entry) ? undefined : (instrumentOf(settings.instrument)?.sigma ?? region.errors?.sigma);
  const row = changed(entry, {
    kind,
    reference: referenceOf(entry, settings),
    sigma: entry.sigma?.trim() || (usual && plain(usual, 2)) || undefined,
  });
  if (isSight(entry))
    return changed(row, {
      eye: entry.eye || settings.eye,
      index: entry.index || settings.index || "0",
      watch: entry.watch || settings.watch || "0",
    });
  const { observation } = readEntry(entry, settings, options);
  if (!isMadeTrue || (observation?.kind !== "to" && observation?.kind !== "from")) return row;
  const { bearing } = trueBearing(observation, { ...corrections(options), near: observation.station });
  return changed(row, { value: plain(bearing, 2), reference: "true", variation: undefined, deviation: undefined });
}

/**
 * Returns an observer's name for added rows that have none. Rows of one name share an error, and another person's rows must not
 * share the user's.
 */
function strangerIn({ entries }: Plot): string {
  const names = new Set(entries.map(({ name }) => name));
  let count = 2;
  while (names.has(`Hunter ${count}`)) count++;
  return `Hunter ${count}`;
}

/** Returns a plot with only its position lines. The lines of a deck log carry the conditions of their own times. */
function linesOf(plot: Plot): Plot {
  if (!isLog(plot.settings)) return plot;
  return {
    ...plot,
    entries: withConditionsApplied(plot).filter((entry) => !isEvent(entry)),
    settings: withoutConditions(plot.settings),
  };
}

export function joinPlots(ours: Plot, given: Plot): Joined {
  const theirs = linesOf(given);
  if (hasWrongSetting(theirs.settings)) throw new Error("one of its fix settings is wrong");
  const differs = (name: keyof Settings): boolean => (ours.settings[name] || "") !== (theirs.settings[name] || "");
  const [own, whole] = [ours.entries.filter(isBegun), theirs.entries.filter(isComplete)];
  const [isMadeTrue, isOneFix] = [CORRECTIONS.some(differs), new Set(whole.map(groupOf)).size === 1];
  const [stranger, group] = [strangerIn(ours), ours.entries[ours.selected]?.group];
  const rows = freshRows(whole, own, identity).map((entry) => selfContained(entry, theirs.settings, isMadeTrue));
  // A row that was converted to true when it was first added is recognised only in that form.
  const added = (isMadeTrue ? freshRows(rows, own, identity) : rows).map((row): Entry => {
    return entryOf({
      ...row,
      name: row.name?.trim() || (row.kind === "from" ? stranger : undefined),
      ...(isOneFix && { group }),
    });
  });
  const [known, unfinished] = [whole.length - added.length, theirs.entries.filter(isBegun).length - whole.length];
  const held = new Map(own.map((entry) => [identity(entry), entry]));
  const differing: Joined["differing"] = new Map();
  for (const entry of whole) {
    const [ourRow, { value, reference }] = [held.get(identity(entry)), selfContained(entry, theirs.settings, isMadeTrue)];
    const isAlike = ourRow && referenceOf(ourRow, ours.settings) === reference;
    if (isAlike && !own.some((one) => identity(one) === identity(entry) && one.value?.trim() === value?.trim()))
      differing.set(ourRow, { value });
  }
  const isGiven = added.length > 0;
  const notes = [
    `Added ${counted(added.length, "observation")} of “${theirs.title}”.`,
    known > 0 && `The plot had ${known} of them already, and they are not counted twice.`,
    differing.size > 0 && `In ${differing.size} of those its value differs from yours, which is kept.`,
    unfinished > 0 && `Its unfinished rows (${unfinished}) were left out.`,
    isGiven && isMadeTrue && "Its corrections differ from yours, so its bearings were made true by its own.",
    added.some(isReduced) && (differs("eye") || differs("tide")) && "Its height of eye and its tide were left out: yours apply.",
    given.entries.some(isEvent) && "Its courses, positions and other entries that are not lines were left out.",
    isGiven && RUN.some(differs) && "Its course and speed were left out.",
    isGiven && theirs.settings.instrument === CALIBRATED && "Of its calibration only the typical error was kept.",
    added.some(({ sigma, kind }) => !sigma && kind !== "range") &&
      differs("instrument") &&
      "It states no accuracy, so its rows have that of your instrument.",
  ];
  const entries = [...own, ...added];
  const selected = Math.max(0, entries.indexOf(ours.entries[ours.selected] ?? {}));
  return {
    plot: isGiven ? { ...ours, entries, selected } : ours,
    added: added.length,
    differing,
    notes: notes.flatMap((note) => note || []),
  };
}
