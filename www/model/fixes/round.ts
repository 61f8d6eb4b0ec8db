// The group that is plotted, with all that was found of it.
import { fix, type FixOptions, type Located, type LonLat } from "littrow";
import { readEntry, readSettings } from "../rows/reading.js";
import { settingsOf, type Group } from "../plot/groups.js";
import type { Entry } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";
import type { Measurements } from "../rows/lazy-modules.js";
import type { Solution } from "./solution.js";

/** A group and its solution. Once the plot is edited, these are as they were when it was solved. */
export interface Solved {
  group: Group;
  settings: Settings;
  solution: Solution;
}

export interface Round extends Solved, Measurements {
  options: FixOptions;
  /** The row of each observation, and its place in the plot. */
  entries: Entry[];
  places: number[];
  /** Even one line gives a region. The region is also the fix if it is small enough to count as one. */
  located?: Located;
  fix?: Located;
  /** Whether one of the round's lines is being dragged. */
  isDragged?: boolean;
}

export function roundOf({ group, settings, solution }: Solved): Round {
  const { observations = [], stationSigmas = [], sharedSigmas = [], located } = solution.detail ?? {};
  return {
    group,
    settings,
    solution,
    observations,
    stationSigmas,
    sharedSigmas,
    options: readSettings(settingsOf(group, settings)).options,
    entries: solution.used.map((index) => group.entries[index] ?? {}),
    places: solution.used.map((index) => group.places[index] ?? 0),
    located,
    fix: solution.fix && located,
  };
}

/** While a line is dragged only the least squares follows it. The region is found again when it is let go. */
export function draggedRound(round: Round, place: number, entry: Entry): Round {
  const { settings, options, located: before, solution } = round;
  const [index, { observation }] = [round.places.indexOf(place), readEntry(entry, settings, options)];
  const observations = observation && index >= 0 ? round.observations.with(index, observation) : round.observations;
  const dragged = { ...round, observations, isDragged: true };
  try {
    const { position, residuals, track, compassError, ellipse } = fix(observations, options);
    const moved = before && {
      ...before,
      ...{ position, residuals, track, compassError, density: [], ellipse: before.ellipse && ellipse },
      region: { ...before.region, geometry: { ...before.region.geometry, coordinates: [] } },
    };
    return { ...dragged, located: moved, fix: moved };
  } catch {
    return { ...dragged, located: undefined, fix: undefined, solution: { ...solution, failure: "the lines do not cross" } };
  }
}

/** Where the observer was when an observation was taken. */
export const aboard = ({ fix }: Round, index: number): LonLat | undefined => fix?.track?.[index] ?? fix?.position;
