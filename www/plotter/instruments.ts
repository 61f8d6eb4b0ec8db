// How accurate each instrument's bearings are taken to be, and why.

export interface Instrument {
  title: string;
  /** The standard deviation in degrees. */
  sigma: number;
  basis: string;
}

export const INSTRUMENTS = {
  hand: { title: "Hand compass", sigma: 3, basis: "a rule of thumb for a small boat" },
  phone: { title: "Phone compass", sigma: 10, basis: "a rule of thumb, away from iron" },
  yagi: { title: "Hand-held Yagi", sigma: 25, basis: "measured on hidden collars by Rizzuto and others" },
  doppler: { title: "Doppler finder", sigma: 5, basis: "a rule of thumb for open country" },
  loop: { title: "Ship's radio finder", sigma: 2, basis: "a rule of thumb for a calibrated set by day" },
  vor: { title: "VOR", sigma: 2.3, basis: "half the 4.5° that the system allows 19 times in 20" },
  sextant: { title: "Sextant", sigma: 0.1, basis: "a rule of thumb for angles between charted marks" },
} satisfies Record<string, Instrument>;

/** The name under which a plot uses its calibration. */
export const CALIBRATED = "calibrated";

export function instrumentOf(name = ""): Instrument | undefined {
  return Object.hasOwn(INSTRUMENTS, name) ? INSTRUMENTS[name as keyof typeof INSTRUMENTS] : undefined;
}
