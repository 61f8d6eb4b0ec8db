// How accurate each instrument's bearings are taken to be, and why.
import { NAUTICAL_MILE } from "../../text/numbers.js";

export interface Instrument {
  title: string;
  /** The standard deviation in degrees of each bearing's independent error. */
  sigma: number;
  basis: string;
  /** The standard deviation of the error that all of one observer's bearings share, and the cause of that error. */
  shared: number;
  sharedBasis: string;
  /** The distance in metres beyond which a station draws a warning. */
  reach: number;
}

export const INSTRUMENTS = {
  hand: {
    title: "Hand compass",
    sigma: 3,
    basis: "a rule of thumb for a small boat",
    shared: 2,
    sharedBasis: "the deviation where you stand",
    reach: 30 * NAUTICAL_MILE,
  },
  phone: {
    title: "Phone compass",
    sigma: 10,
    basis: "a rule of thumb, away from iron",
    shared: 5,
    sharedBasis: "a sensor that is out of calibration",
    reach: 30 * NAUTICAL_MILE,
  },
  yagi: {
    title: "Hand-held Yagi",
    sigma: 25,
    basis: "measured on hidden collars by Rizzuto and others",
    shared: 8,
    sharedBasis: "measured on the same collars",
    reach: 50_000,
  },
  doppler: {
    title: "Doppler finder",
    sigma: 5,
    basis: "a rule of thumb for open country",
    shared: 2,
    sharedBasis: "an aerial lined up by eye",
    reach: 150_000,
  },
  loop: {
    title: "Ship's radio finder",
    sigma: 2,
    basis: "a rule of thumb for a calibrated set by day",
    shared: 1,
    sharedBasis: "the error of the ship's compass",
    reach: 400 * NAUTICAL_MILE,
  },
  vor: {
    title: "VOR",
    sigma: 2.3,
    basis: "half the 4.5° that the system allows 19 times in 20",
    shared: 2,
    sharedBasis: "half the 4° that a receiver's check allows",
    reach: 250 * NAUTICAL_MILE,
  },
  sextant: {
    title: "Sextant",
    sigma: 0.1,
    basis: "a rule of thumb for angles between charted marks",
    shared: 0.02,
    sharedBasis: "an index error of a minute",
    reach: 30 * NAUTICAL_MILE,
  },
} satisfies Record<string, Instrument>;

/** The name under which a plot uses its calibration. */
export const CALIBRATED = "calibrated";

export function instrumentOf(name = ""): Instrument | undefined {
  return Object.hasOwn(INSTRUMENTS, name) ? INSTRUMENTS[name as keyof typeof INSTRUMENTS] : undefined;
}
