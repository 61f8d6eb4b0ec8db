// What the plates show, and what comes of touching them.
import { batch, computed, signal } from "@preact/signals";
import { formatPosition, type LonLat, type Observation, type XY } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { draggedFields } from "../model/entries.js";
import { FEW_FIXES, frameOf, groundOf, otherFixes, sectorOf, waitingMarks } from "../model/overlays.js";
import { contentsOf, positionsOf, type Contents } from "../model/plates.js";
import { withEntry } from "../model/plot.js";
import type { Round } from "../model/round.js";
import { knownPosition } from "../model/trials.js";
import { messageOf } from "../text/sentences.js";
import { filter, inks, selectGroup, shownGroups } from "./groups.js";
import { here, suggestion } from "./here.js";
import { remembering } from "./remembering.js";
import { editRow } from "./rows.js";
import { screen } from "./screen.js";
import { drag, fixes, round, tracks } from "./solved.js";
import * as store from "./store.js";

/** It changes whenever the plates are to be fitted to the plot afresh. */
const refittings = signal(0);
export const fitting = computed(() => ({ plot: store.opening.value, filter: filter.value, asked: refittings.value }));

export const refit = (): void => void refittings.value++;

const plottedName = computed(() => round.value.group.name);
const others = computed(() => otherFixes(fixes.value, plottedName.value, tracks.value, inks.value));
const ground = computed(() => groundOf(shownGroups.value));
const isMany = computed(() => shownGroups.value.length > FEW_FIXES);

const places = computed(() => {
  const [me, next, { position: truth }] = [here.value, suggestion.value, knownPosition(store.known.value, plottedName.value)];
  return [
    me && { position: me.position, label: "You" },
    next && next.distance > 0 && { position: next.position, label: "Next" },
    truth && { position: truth, label: "Known" },
  ].flatMap((mark) => mark || []);
});

/** A large plot is framed by its stations, so that the view is right at once and holds still as the fixes come. */
function extrasOf(shown: Round): ChartOptions {
  const [{ regions, marks, shapes }, waiting] = [others.value, waitingMarks(shown)];
  const isUnknown = shown.group.entries.length === 0;
  const framed = isMany.value
    ? ground.value
    : [
        ...positionsOf(shown),
        ...[...waiting, ...marks].map(({ position }) => position),
        ...(shown.fix?.track ?? []),
        ...(isUnknown ? ground.value : []),
      ];
  return {
    regions: shown.isDragged ? [] : [...sectorOf(shown), ...regions],
    marks: [...marks, ...waiting, ...places.value],
    shapes,
    fit: frameOf(framed, shown.settings.task === "transmitter", here.value),
  };
}

/** A plate that cannot be drawn must not take the rest of the page with it, so a failure is a value. */
export const contents = remembering<Contents | Error>((last) => {
  try {
    return contentsOf(
      round.value,
      store.selected.value,
      store.view.value,
      extrasOf(round.value),
      last instanceof Error ? undefined : last,
    );
  } catch (error) {
    return new Error(messageOf(error));
  }
});

export const drawn = computed(() => (contents.value instanceof Error ? undefined : contents.value));

export const selectDrawn = (index: number): void => store.look({ selected: drawn.value?.places[index] ?? 0 });

export function dragTo(index: number, observation: Observation, isDone: boolean): void {
  const [before, place] = [drawn.value?.observations[index], drawn.value?.places[index]];
  if (!before || place === undefined) return;
  const entry = { ...(drag.value?.entry ?? store.entries.value[place]), ...draggedFields(before, observation) };
  batch(() => {
    if (store.selected.value !== place) store.look({ selected: place });
    if (isDone) store.edit((plot) => withEntry(plot, place, entry));
    drag.value = isDone ? undefined : { place, entry };
  });
}

/** The pixels within which a tap is on a fix. */
const FINGERTIP = 18;

/** A tap places the selected row's station if that is being done, and otherwise selects the fix under it. */
export function tapAt(position: LonLat, pixelOf: (position: LonLat) => XY | null): void {
  if (screen.placing.value) {
    screen.placing.value = false;
    return editRow({ station: formatPosition(position, { digits: 3 }) });
  }
  const [x = NaN, y = NaN] = pixelOf(position) ?? [];
  const gaps = fixes.value.map(({ solution: { fix } }) => {
    const pixel = fix && pixelOf(fix.position);
    return pixel ? Math.hypot(pixel[0] - x, pixel[1] - y) : Infinity;
  });
  const nearest = fixes.value[gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), FINGERTIP))];
  if (nearest && nearest.group.name !== plottedName.value) selectGroup(nearest.group);
}
