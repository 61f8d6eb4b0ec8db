// The fixes of the open plot. Workers update them as the plot changes, and each result is shown until the next arrives.
import { computed, effect, signal } from "@preact/signals";
import { emptyGroup } from "../../model/plot/groups.js";
import type { Entry } from "../../model/plot/entry.js";
import { draggedRound, roundOf, type Round, type Solved } from "../../model/fixes/round.js";
import { unsolved } from "../../model/fixes/solution.js";
import { tracksOf } from "../../model/season/tracks.js";
import { Solutions } from "../../solving/solutions.js";
import { groups, plottedGroup, plottedName, shownGroups } from "./groups.js";
import { isDeckLog, isLogAwaited, solvingSettings } from "../log/groups.js";
import { remembering } from "../remembering.js";
import * as store from "../plot/store.js";

/** The milliseconds between display updates while a long plot is solved, and after which a result is marked as out of date. */
const BETWEEN = 400;
const SLOW = 250;

/** A counter that is incremented whenever solutions arrive. */
const arrivals = signal(0);
let nextShowing: number | undefined;

function showArrivals(): void {
  clearTimeout(nextShowing);
  nextShowing = undefined;
  arrivals.value++;
}

const solutions = new Solutions((isAwaited) =>
  isAwaited ? showArrivals() : (nextShowing ??= window.setTimeout(showArrivals, BETWEEN)),
);

/** The row that is being dragged, in its current state. The plot is edited only on release. */
export const drag = signal<{ place: number; entry: Entry } | undefined>(undefined);

/** The plotted group's round as the plot now stands, once that is known. */
const fresh = remembering<Round | undefined>((last) => {
  void arrivals.value;
  const [group, settings] = [plottedGroup.value, solvingSettings.value];
  if (isLogAwaited.value) return undefined;
  if (!group) return roundOf({ group: emptyGroup(plottedName.value), settings, solution: unsolved() });
  const solved = solutions.current(group, settings);
  if (!solved?.solution.detail) return undefined;
  const isSame = last?.solution === solved.solution && last.group.places.every((place, index) => place === group.places[index]);
  return isSame ? last : roundOf(solved);
});

const held = remembering<{ round: Round; opening: number }>((last) => {
  const [now, moved, opening] = [fresh.value, drag.value, store.opening.value];
  if (now) return { round: moved ? draggedRound(now, moved.place, moved.entry) : now, opening };
  if (last?.opening === opening) return last;
  return { round: roundOf({ group: emptyGroup(""), settings: store.settings.peek(), solution: unsolved("working…") }), opening };
});

/** The round that is shown. */
export const round = computed(() => held.value.round);

export const isAwaited = computed(() => fresh.value === undefined);

/** Whether the round that is shown is out of date, and has been for long enough to mislead. */
export const isOld = signal(false);

/** The last solution of each group that is shown, and the count of those that are yet to be brought up to date. */
const gathered = remembering<{ fixes: Solved[]; pending: number; opening: number }>((last) => {
  void arrivals.value;
  const [settings, opening, isSamePlot] = [solvingSettings.value, store.opening.value, last?.opening === store.opening.value];
  const before = new Map(isSamePlot ? last?.fixes.map((solved) => [solved.group.name, solved]) : []);
  let pending = 0;
  const fixes = (isDeckLog.value ? [] : shownGroups.value).flatMap((group) => {
    const solved = solutions.current(group, settings);
    if (!solved) pending++;
    return solved ?? before.get(group.name) ?? [];
  });
  const isSame =
    last?.fixes.length === fixes.length && last.fixes.every(({ solution }, index) => solution === fixes[index]?.solution);
  return { fixes: isSame ? last.fixes : fixes, pending, opening };
});

export const fixes = computed(() => gathered.value.fixes);
export const pending = computed(() => gathered.value.pending);
export const tracks = computed(() => tracksOf(fixes.value));

export function startSolving(): void {
  effect(() => {
    // The passage gives a log's other fixes, so only the plotted round needs a region.
    const plotted = plottedGroup.value;
    const inOrder = (isDeckLog.value ? (plotted ? [plotted] : []) : [...shownGroups.value, ...groups.value.values()]).map(
      (group) => [group.name, group] as const,
    );
    solutions.want(new Map(inOrder), solvingSettings.value, plotted);
  });
  effect(() => {
    isOld.value = false;
    const timer = isAwaited.value ? setTimeout(() => (isOld.value = true), SLOW) : undefined;
    return () => clearTimeout(timer);
  });
}
