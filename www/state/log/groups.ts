// What the rest of the page needs of a deck log. The passage is computed in passage.ts, which is loaded only for a log.
import { computed, signal } from "@preact/signals";
import { settingsThrough, withoutConditions } from "../../model/log/conditions.js";
import type { Entry } from "../../model/plot/entry.js";
import type { Group } from "../../model/plot/groups.js";
import type { Settings } from "../../model/plot/plot.js";
import { isComplete, isLog } from "../../model/plot/rules.js";
import { MINUTE, momentOf, presentMoment } from "../../model/plot/times.js";
import * as store from "../plot/store.js";

/** The milliseconds for which a finished entry stays open with no edit. After that, typing begins a new one. */
const OPEN_FOR = 3 * MINUTE;

export const isDeckLog = computed(() => isLog(store.settings.value));

/** The rounds of the log as it was last worked, with the entries and settings that it then had. */
export const logGroups = signal<
  { groups: Map<string, Group>; entries: readonly Entry[]; settings: Settings; opening: number } | undefined
>(undefined);

export const isLogAwaited = computed(
  () =>
    isDeckLog.value && (logGroups.value?.entries !== store.entries.value || logGroups.value.settings !== store.settings.value),
);

/** The settings that groups are solved with. The rows of a log carry their own conditions. */
export const solvingSettings = computed(() => (isDeckLog.value ? withoutConditions(store.settings.value) : store.settings.value));

/** The entry that was last edited or opened, and when. */
const touched = signal<{ place: number; opening: number; time: number } | undefined>(undefined);

/**
 * Whether the selected entry can be edited. A log's entry is editable only while it is being entered or has been opened for
 * correction.
 */
export const isEntryOpen = computed(() => {
  const isTouched = touched.value?.place === store.selected.value && touched.value.opening === store.opening.value;
  return !isDeckLog.value || isTouched || !isComplete(store.entry.value);
});

export const openEntry = (): void =>
  void (touched.value = { place: store.selected.value, opening: store.opening.value, time: Date.now() });

export const closeEntry = (): void => void (touched.value = undefined);

export function closeIdleEntry(): void {
  if (Math.abs(Date.now() - (touched.peek()?.time ?? NaN)) > OPEN_FOR) closeEntry();
}

/** The time that a change of conditions is made at: that of the open entry, or else the present. */
export const momentInHand = (): number => (isEntryOpen.value && momentOf(store.entry.value)) || presentMoment(store.plot.value);

/** The plot's settings, with a log's conditions as they are at `momentInHand()`. */
export const settingsInForce = computed(() =>
  isDeckLog.value
    ? settingsThrough({ entries: store.entries.value, settings: store.settings.value })(momentInHand())
    : store.settings.value,
);
