import type { Earth, LonLat } from "./geometry.js";

/** An ISO 8601 time (UTC unless it has an offset), a time of day such as `09:30`, a date, or milliseconds since 1970. */
export type Time = string | number | Date;

/** What a bearing is measured from. A `radial` is a VOR's, with the station's own variation. */
export type Reference = "true" | "magnetic" | "compass" | "relative" | "radial";

/** Rows of a direction and its correction in degrees, interpolated right round the circle. */
export type CorrectionTable = readonly (readonly [number, number])[];

/** What any observation may say of itself. */
export interface Circumstances {
  name?: string;
  /** Its standard deviation: degrees (1 by default), or metres for a range (1%, and at least 30). */
  sigma?: number;
  time?: Time;
  /** True north by default. */
  reference?: Reference;
  /** The heading, for a relative bearing or a deviation table. */
  heading?: number;
  headingReference?: "true" | "magnetic" | "compass";
  /** East positive. Without it the World Magnetic Model is used, which needs a date. */
  variation?: number;
  /** East positive: one value, or a table by compass heading. */
  deviation?: number | CorrectionTable;
  /** The direction finder's correction, by observed bearing. */
  calibration?: CorrectionTable;
  /** The true course over the ground from this time on. */
  course?: number;
  /** The speed over the ground from this time on, in metres a second. */
  speed?: number;
  /** The fix that it belongs to, for `fixGroups`. */
  group?: string;
}

/** One measurement. Angles are degrees clockwise, and distances metres. */
export type Observation = Circumstances &
  (
    | /** Taken aboard: the station bears so from me. */ { kind: "to"; station: LonLat; bearing: number }
    | /** Taken at the station: I bear so from it. */ { kind: "from"; station: LonLat; bearing: number }
    | /** At me, clockwise from left to right. */ { kind: "angle"; left: LonLat; right: LonLat; angle: number }
    | { kind: "range"; station: LonLat; distance: number }
  );

/** What brings a bearing to true where the observation does not say. */
export interface Corrections {
  /** The date for the magnetic model. */
  date?: Time;
  variation?: number;
  /** Of the compass aboard. */
  deviation?: number | CorrectionTable;
  /** Of the direction finder aboard. */
  calibration?: CorrectionTable;
}

/** How a curve is computed. */
export interface LocusOptions extends Corrections {
  /** WGS84 by default. */
  earth?: Earth;
  /** The metres by which the line may stray from the curve between vertices; 10 by default. */
  tolerance?: number;
}

/** How a fix is computed. */
export interface FixOptions extends Corrections {
  /** WGS84 by default. */
  earth?: Earth;
  /** A rough position, to choose among those that fit equally. */
  near?: LonLat;
  /** Find blunders and reciprocals, and leave them out. */
  robust?: boolean;
  /** The probability that the ellipse holds the true position; 0.95 by default. */
  confidence?: number;
  /** Solve for a constant error in the bearings taken aboard. */
  compassError?: boolean;
  /** The true course over the ground, which makes it a running fix. */
  course?: number;
  /** The speed over the ground, in metres a second. */
  speed?: number;
  /** The standard deviation of an error in the course that lasts the whole run; 2° by default. */
  courseSigma?: number;
  /** The same for the speed; 0.25 metres a second by default. */
  speedSigma?: number;
  /** The time of a running fix; the last observation's by default. */
  time?: Time;
}

/** The region that holds the true position with a stated probability, from the stated sigmas. */
export interface Ellipse {
  semiMajor: number;
  semiMinor: number;
  /** The direction of its length, 0° to 180°. */
  azimuth: number;
  confidence: number;
}

/** A position with its uncertainty. */
export interface Estimate {
  position: LonLat;
  ellipse: Ellipse;
}

/** A reason to doubt a result that was returned all the same. */
export interface Warning {
  code: string;
  message: string;
}

/** How one observation fits. */
export interface Residual {
  /** Observed less predicted, in degrees or metres. */
  value: number;
  /** Whether a robust fix left it out. */
  outlier: boolean;
  /** Present if it was left out as 180° wrong. */
  reciprocal?: true;
}

/** The answer to a set of observations. */
export interface Fix extends Estimate {
  /** In input order. */
  residuals: Residual[];
  /** Other positions that fit about as well. */
  alternatives: Estimate[];
  warnings: Warning[];
  /** The degrees to add to each bearing taken aboard, if solved for. */
  compassError?: { value: number; sigma: number };
  /** The time of a running fix. */
  time?: string;
  /** For a running fix, the position at each observation's time. */
  track?: LonLat[];
}
