// The parts of the model that are fetched only for the plots that need them, and what the rest asks of each.
import type { CandidateCorrection, LocateOptions, Located, Observation } from "littrow";
import type { SextantSight } from "littrow/sky";
import type { Faults } from "./fields.js";
import type { Entry, Fields } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";

export interface LocatedRows extends Located {
  /** With sights: the observations as they were located, and the blunders that were weighed. */
  weighed?: Pick<Measurements, "observations" | "candidates">;
  /** For each candidate that is suggested, the fields by which its rows would become what was meant. */
  meantRows?: Record<number, Fields[]>;
}

/** A group's rows as the library takes them. */
export interface Measurements {
  observations: Observation[];
  /** The metres by which each one's station may be out. */
  stationSigmas: number[];
  /** The error that each shares with others, where that is not the instrument's. */
  sharedSigmas: (number | null)[];
  candidates?: CandidateCorrection[];
  /** The sights that the first observations are the altitudes of, and their rows. */
  sights?: { sight: SextantSight; entry: Entry }[];
}

export interface ReadSight {
  observation?: Observation;
  sight?: SextantSight;
  faults: Faults;
}

export interface SkyModule {
  read(entry: Entry, settings: Settings): ReadSight;
  locate(measurements: Measurements, options: LocateOptions): LocatedRows;
}

export const lazyModules: { sky?: SkyModule } = {};
