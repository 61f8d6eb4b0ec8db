// The passage of the open deck log. A worker recomputes it as the entries and the clock change.
import { batch, computed, effect, signal } from "@preact/signals";
import { withConditionsApplied, withoutConditions } from "../../model/log/conditions.js";
import { asLog } from "../../model/log/edits.js";
import { passageOverlay } from "../../model/log/overlay.js";
import { presentOf, presentWarnings } from "../../model/log/present.js";
import { groupsOfLog } from "../../model/log/rounds.js";
import { logRow, resultsOf, type LogRow } from "../../model/log/words.js";
import type { Worked } from "../../model/log/working.js";
import type { Entry } from "../../model/plot/entry.js";
import { presentMoment } from "../../model/plot/times.js";
import { inWorker } from "../../solving/bridge.js";
import { messageOf } from "../../text/sentences.js";
import { round } from "../fixes/solved.js";
import { counting } from "../notices.js";
import * as store from "../plot/store.js";
import { afterPaint } from "../screen.js";
import { closeIdleEntry, isDeckLog, logGroups } from "./groups.js";

/** The milliseconds between looks at the clock, and between reckonings while no entry changes. */
const GLANCE = 500;
const TICK = 10_000;

/** Sending more entries than this to a worker would delay the response to the keystroke that changed them. */
const LONG = 300;

/** The device's clock at the last tick. */
const ticked = signal(Date.now());

/** A plot of an earlier release that has a course for its reckoning is worked as a log, though it is not changed into one. */
const source = computed(() => {
  const [entries, settings] = [store.entries.value, store.settings.value];
  if (isDeckLog.value) return { entries, settings };
  return settings.steered && settings.log ? asLog({ ...store.plot.peek(), entries, settings }) : undefined;
});

/** The entries, each with its conditions written into it. */
export const logEntries = computed(() => (source.value ? withConditionsApplied(source.value) : []));

const answer = signal<{ worked: Worked; entries: readonly Entry[]; now: number; opening: number } | undefined>(undefined);

/** The log as it was last worked, which lags behind an edit by a moment. */
export const worked = computed(() => (source.value && answer.value?.opening === store.opening.value ? answer.value : undefined));

export const present = computed(() => {
  const last = worked.value;
  return last && presentOf(last.entries, last.worked, round.value, store.view.value, last.now);
});

export const logWarnings = computed(() => {
  const last = worked.value;
  return last ? presentWarnings(last.entries, last.worked, round.value, store.selected.value, last.now) : [];
});

const results = computed(() => worked.value && resultsOf(worked.value.entries, worked.value.worked));

/**
 * A function that gives the log's row at an index. The last results are used while new ones are awaited, unless entries have
 * moved.
 */
export const rowAt = computed(() => {
  const entries = logEntries.value;
  const isInStep = entries.length >= (worked.value?.entries.length ?? 0);
  return (place: number): LogRow =>
    logRow(place, entries[place] ?? {}, store.settings.value, isInStep ? results.value : undefined);
});

export const overlay = computed(() => {
  const plotted = round.value.fix && !round.value.group.isSetAside ? round.value.places : [];
  const last = worked.value;
  return last && passageOverlay(last.worked, plotted, present.value?.isReckoned === true);
});

function work(): (() => void) | undefined {
  void ticked.value;
  const [plot, entries, opening] = [source.value, logEntries.value, store.opening.value];
  if (!plot) return undefined;
  const [now, stop] = [presentMoment(plot), new AbortController()];
  const ask = (): Promise<Worked> =>
    inWorker((solver) => solver.workLog(entries, withoutConditions(plot.settings), now), { signal: stop.signal, pace: "urgent" });
  const asked = entries.length > LONG ? afterPaint().then(ask) : ask();
  const show = (found: Worked): void =>
    batch(() => {
      answer.value = { worked: found, entries, now, opening };
      logGroups.value = { groups: groupsOfLog(entries, found), entries: plot.entries, settings: plot.settings, opening };
    });
  const failed = (error: unknown): Worked => ({ failure: messageOf(error), unused: new Map(), legs: new Map() });
  void counting(asked.catch(failed).then((found) => stop.signal.aborted || show(found)));
  return () => stop.abort();
}

function glance(): void {
  closeIdleEntry();
  if (Math.abs(Date.now() - ticked.peek()) >= TICK) ticked.value = Date.now();
}

/** Keeps the passage up to date. Returns a function that stops this. */
export function followPassage(): () => void {
  const timer = setInterval(glance, GLANCE);
  const stopWork = effect(work);
  document.addEventListener("visibilitychange", glance);
  return () => {
    clearInterval(timer);
    stopWork();
    document.removeEventListener("visibilitychange", glance);
  };
}
