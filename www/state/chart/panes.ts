// What the panes show, and how they respond to taps and drags.
import { batch, computed, signal } from "@preact/signals";
import { formatPosition, type LonLat, type Observation, type XY } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { recentMarks } from "../../model/log/edits.js";
import { again } from "../../model/plot/edits.js";
import { markFields, stationOf } from "../../model/rows/marks.js";
import {
  FEW_FIXES,
  aboutFirstLight,
  frameOf,
  groundOf,
  otherFixes,
  regionFrame,
  sectorOf,
  waitingMarks,
  type Overlays,
} from "../../model/chart/overlays.js";
import { contentsOf, positionsOf, type Contents } from "../../model/chart/panes.js";
import { changed } from "../../model/plot/entry.js";
import { withEntry } from "../../model/plot/plot.js";
import type { Round } from "../../model/fixes/round.js";
import { isReduced } from "../../model/plot/rules.js";
import { knownPosition } from "../../model/fixes/trials.js";
import { draggedFields } from "../../model/rows/writing.js";
import { messageOf } from "../../text/sentences.js";
import { car, isLive } from "../hunt/car.js";
import { addition, lastGround } from "./charted.js";
import { filter, inks, selectGroup, shownGroups } from "../fixes/groups.js";
import { detour, nextPlace, userPosition } from "../hunt/guide.js";
import { remembering } from "../remembering.js";
import { isDeckLog } from "../log/groups.js";
import { editRow, takeMark } from "../plot/rows.js";
import { screen } from "../screen.js";
import { drag, fixes, round, tracks } from "../fixes/solved.js";
import * as store from "../plot/store.js";

/** A counter that is incremented whenever the panes must be refitted to the plot. */
const refittings = signal(0);
export const fitting = computed(() => ({ plot: store.opening.value, filter: filter.value, asked: refittings.value }));

/** The value of `fitting` for which the chart's view is frozen, because marks are being picked from the chart. */
export const heldFitting = signal<object | undefined>(undefined);

export const refit = (): void => void refittings.value++;

const plottedName = computed(() => round.value.group.name);
const others = computed(() => otherFixes(fixes.value, plottedName.value, tracks.value, inks.value));
const ground = computed(() => groundOf(shownGroups.value));
const isMany = computed(() => !isDeckLog.value && shownGroups.value.length > FEW_FIXES);

const places = computed(() => {
  const [user, next] = [userPosition.value, nextPlace.value ?? detour.value];
  const { position: truth } = knownPosition(store.known.value, plottedName.value);
  const marks: (Overlays["marks"][number] | undefined)[] = [
    user && { position: user, label: isLive.value ? "Car" : "You", symbol: "here" },
    next && { position: next, label: "Next", symbol: "flag" },
    truth && { position: truth, label: "Known" },
  ];
  return marks.flatMap((mark) => mark ?? []);
});

/** Reduces a drive's round to its latest bearing, which is the only one drawn. */
function latestOf(whole: Round): Round {
  const { observations, entries, places: all, fix } = whole;
  const bare = observations.slice(-1).map((one) => ({ ...one, name: undefined }));
  return {
    ...whole,
    observations: bare,
    entries: entries.slice(-1),
    places: all.slice(-1).fill(0),
    fix: fix && { ...fix, residuals: [] },
  };
}

/** A large plot is framed by its stations, so that the view is right at once and holds still as the fixes come. */
function extrasOf(shown: Round): ChartOptions {
  const [{ regions, marks, shapes }, waiting] = [others.value, waitingMarks(shown)];
  const isUnknown = shown.group.entries.length === 0;
  const track = isLive.value ? car.value.track : [];
  const framed = () => [
    ...positionsOf(shown, addition.value.framed[0]),
    ...regionFrame(shown),
    ...[...waiting, ...marks].map(({ position }) => position),
    ...aboutFirstLight(shown),
    ...(shown.fix?.track ?? track),
    ...(nextPlace.value ? [nextPlace.value] : []),
    ...addition.value.framed,
    ...(isUnknown ? ground.value : []),
  ];
  return {
    regions: shown.isDragged ? [] : [...sectorOf(shown), ...regions, ...addition.value.regions],
    marks: [...marks, ...waiting, ...addition.value.marks, ...places.value],
    shapes: isLive.value ? [{ positions: track, color: 1 }] : [...shapes, ...addition.value.shapes],
    // An entry of a deck log changes only when it is opened to be corrected.
    editable: !isLive.value && !isDeckLog.value,
    fit:
      frameOf(isMany.value ? ground.value : framed(), shown.settings.task === "transmitter", userPosition.value) ??
      (shown.settings.task && lastGround.value.length > 0 ? lastGround.value : undefined),
  };
}

/** The panes' contents. A failure is returned as an Error value, so that it does not break the rest of the page. */
export const contents = remembering<Contents | Error>((last) => {
  try {
    const whole = round.value.group.isSetAside ? { ...round.value, fix: undefined } : round.value;
    const [shown, selected] = isLive.value ? [latestOf(whole), -1] : [whole, store.selected.value];
    return contentsOf(shown, selected, store.view.value, extrasOf(shown), last instanceof Error ? undefined : last);
  } catch (error) {
    return new Error(messageOf(error));
  }
});

export const drawn = computed(() => (contents.value instanceof Error ? undefined : contents.value));

export const selectDrawn = (index: number): void => store.look({ selected: drawn.value?.places[index] ?? 0 });

export function dragTo(index: number, observation: Observation, isDone: boolean): void {
  const [before, place] = [drawn.value?.observations[index], drawn.value?.places[index]];
  // A reduced row is drawn as a derived observation and not as it was typed, so it cannot be dragged.
  if (!before || place === undefined || isReduced(store.entries.value[place] ?? {})) return isDone ? refit() : undefined;
  const entry = changed(drag.value?.entry ?? store.entries.value[place], draggedFields(before, observation));
  batch(() => {
    if (store.selected.value !== place) store.look({ selected: place });
    if (isDone) store.edit((plot) => withEntry(plot, place, entry));
    drag.value = isDone ? undefined : { place, entry };
  });
}

/** The pixels within which a tap is on a fix or a mark. */
const FINGERTIP = 20;

/** A tap places the selected row's station if that is being done, and otherwise takes the light or selects the fix under it. */
export function tapAt(position: LonLat, pixelOf: (position: LonLat) => XY | null): void {
  const [x = NaN, y = NaN] = pixelOf(position) ?? [];
  const gapTo = (at: LonLat | undefined): number => {
    const pixel = at && pixelOf(at);
    return pixel ? Math.hypot(pixel[0] - x, pixel[1] - y) : Infinity;
  };
  const hold = (): void => void (heldFitting.value = fitting.value);
  if (screen.placing.value) {
    hold();
    screen.placing.value = false;
    const isRight = store.entry.value.kind === "transit" && store.entry.value.station && !store.entry.value.right;
    return editRow({ [isRight ? "right" : "station"]: formatPosition(position, { digits: 3 }) });
  }
  const targets = [
    ...(isDeckLog.value ? recentMarks(store.entries.value) : []).map((one) => ({
      gap: gapTo(stationOf(one)),
      take: () => (hold(), takeMark(again(one))),
    })),
    ...addition.value.landmarks.map((one) => ({ gap: gapTo(one.position), take: () => (hold(), takeMark(markFields(one))) })),
    ...fixes.value.map(({ group, solution }) => ({
      gap: gapTo(solution.fix?.position),
      take: () => group.name === plottedName.value || selectGroup(group),
    })),
  ];
  targets
    .filter(({ gap }) => gap < FINGERTIP)
    .sort((a, b) => a.gap - b.gap)[0]
    ?.take();
}
