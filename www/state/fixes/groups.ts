// The plot's groups, and the subset that passes the filter.
import { batch, computed, signal } from "@preact/signals";
import { groupsOf, type Group } from "../../model/plot/groups.js";
import { groupOf } from "../../model/plot/rules.js";
import { NO_FILTER, inkOf, isFiltering, passes, subjectOf, type Filter } from "../../model/season/season.js";
import { isDeckLog, logGroups } from "../log/groups.js";
import { theme } from "../palette.js";
import { remembering } from "../remembering.js";
import * as store from "../plot/store.js";

export const groups = computed((): Map<string, Group> => {
  if (!isDeckLog.value) return groupsOf(store.entries.value);
  return logGroups.value?.opening === store.opening.value ? logGroups.value.groups : new Map();
});

/** The name of the plotted group. In a deck log it is the round of the selected line, or else the latest round. */
export const plottedName = computed(() => {
  if (!isDeckLog.value) return groupOf(store.entry.value);
  const all = [...groups.value.values()];
  return (all.findLast(({ places }) => places.includes(store.selected.value)) ?? all.at(-1))?.name ?? "";
});

/** The group of the selected row, unless nothing of it has been entered. */
export const plottedGroup = computed(() => groups.value.get(plottedName.value));

/** A filter belongs to the plot for which it was set. */
const chosen = signal({ filter: NO_FILTER, opening: 0 });
export const filter = computed(() => (chosen.value.opening === store.opening.value ? chosen.value.filter : NO_FILTER));

export const shownGroups = computed(() => {
  const [all, settings, wanted] = [[...groups.value.values()], store.settings.value, filter.value];
  return isFiltering(wanted) ? all.filter((group) => passes(group, settings, wanted)) : all;
});

/** The colour of each animal or vessel. An edit that changes none must not draw the panes again. */
export const inks = remembering<Map<string, ReturnType<typeof inkOf>>>((last) => {
  const subjects = new Set([...groups.value.values()].map((group) => subjectOf(group, store.settings.value)));
  subjects.delete("");
  const now = new Map([...subjects].map((subject, index) => [subject, inkOf(index, theme.value)]));
  return last && JSON.stringify([...last]) === JSON.stringify([...now]) ? last : now;
});

export function selectGroup({ name }: Group): void {
  store.look({ selected: groups.value.get(name)?.places[0] ?? store.selected.value });
}

export function setFilter(changes: Partial<Filter>): void {
  batch(() => {
    chosen.value = { filter: { ...filter.value, ...changes }, opening: store.opening.value };
    const [first] = shownGroups.value;
    if (first && !shownGroups.value.some((group) => group === plottedGroup.value)) selectGroup(first);
  });
}
