// The parts of the model that are fetched only for the plots that need them, and what the rest asks of each.
import type { LocateOptions, Located, Observation } from "littrow";
import type { SextantSight } from "littrow/sky";
import type { Faults } from "./fields.js";
import type { Entry, Settings } from "./plot.js";

/** A doubt that a warning names, and the fields of each observation or of the plot that would mend it. */
export interface NamedSlip {
  message: string;
  label: string;
  changes: [index: number, fields: Entry][];
  settings?: Settings;
}

export interface LocatedRows extends Located {
  /** With sights: the lines as they are at the fix, and what they share. */
  exact?: Pick<Sightings, "observations" | "sharedSigmas">;
  namedSlips?: NamedSlip[];
}

/** A group's rows as the library takes them. */
export interface Sightings {
  observations: Observation[];
  /** The metres by which each one's station may be out. */
  stationSigmas: number[];
  /** The error that each shares with others, where that is not the instrument's. */
  sharedSigmas: (number | null)[];
  /** The sights that the first observations are the lines of, and their rows. */
  sights?: { sight: SextantSight; entry: Entry }[];
}

export interface ReadSight {
  observation?: Observation;
  sight?: SextantSight;
  faults: Faults;
}

export interface SkyRoom {
  read(entry: Entry, settings: Settings): ReadSight;
  locate(sightings: Sightings, options: LocateOptions): LocatedRows;
}

export const rooms: { sky?: SkyRoom } = {};
