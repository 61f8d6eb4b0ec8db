// The parts of the model that are loaded lazily, only for the plots that need them, and their interfaces.
import type { CandidateCorrection, LocateOptions, Located, Observation } from "littrow";
import type { SextantSight } from "littrow/sky";
import type { Faults } from "./fields.js";
import type { Entry, Fields } from "../plot/entry.js";
import type { Settings } from "../plot/plot.js";

export interface LocatedRows extends Located {
  /** With sights: the observations as they were located, and the blunders that were weighed. */
  weighed?: Pick<Measurements, "observations" | "candidates">;
  /** For each suggested correction, by its candidate's index, the changes to the fields of its rows. */
  meantRows?: Record<number, Fields[]>;
}

/** A group's rows as the library takes them. */
export interface Measurements {
  observations: Observation[];
  /** The sigma, in metres, of the position of each observation's station. */
  stationSigmas: number[];
  /** The sigma of each observation's shared error, where it differs from the instrument's. */
  sharedSigmas: (number | null)[];
  candidates?: CandidateCorrection[];
  /** The sights that correspond to the first observations, each with its row. */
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
