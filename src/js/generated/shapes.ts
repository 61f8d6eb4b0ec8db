// Generated from the Rust declarations by `npm run types`.
import type { MatrixLike, ProjectionLike, Time } from "../types/loose.js";

/** The accuracy that a region rests on. */
export interface Accuracy {
  /** The typical sigma: in degrees of the bearings and angles, or else of the altitudes, or else in metres of the ranges. */
  sigma: number;
  /** The least certain source among the observations' sigmas. */
  source: AccuracySource;
  /** The sigma in degrees of the error that one observer's bearings were taken to share, if there is one. */
  sharedSigma?: number;
  /** The effective sample size of the observations with no stated sigma, where it is less than their count. */
  effectiveCount?: number;
}

/** Where the accuracy came from. */
export type AccuracySource =
  /** Every observation has a sigma, its own or the option's. */
  | "stated"
  /** Some observations took their sigmas from the option `errors`. */
  | "calibrated"
  /** Some observations have no sigma, so every plausible spread was allowed for. */
  | "estimated";

/** An angle on the ground and on the plane, in degrees. */
export interface AngleReduction {
  /** The angle clockwise from left to right, between the geodesics. */
  angle: number;
  /** The angle clockwise from left to right, between the chords on the plane. */
  gridAngle: number;
  /** The angle on the plane minus the angle on the ground. */
  correction: number;
}

/** The sphere of §2, on which a subtended angle is a small circle. Its equator is the great circle of the base, its longitudes run from the middle of the base towards the right-hand station, and both isometric coordinates are doubled. */
export interface AuxiliaryCircle {
  /** The pole of the small circle, on the auxiliary sphere. */
  center: LonLat;
  /** The radius of the small circle in degrees. */
  radius: number;
  /** The length of the base in degrees. */
  base: number;
}

/** A diagram along a great circle. */
export interface AxisSpec {
  /** The central longitude, if the great circle is the equator; 0 by default. */
  lon0?: number;
  /** Two points on the great circle, if it is not the equator. */
  through?: [LonLat, LonLat];
}

/** How a band is computed. */
export interface BandOptions extends LocusOptions {
  /** The band's half-width, in sigmas of the observation; 1 by default. */
  sigmas?: number;
}

/** How a bearing is brought to true. */
export interface BearingOptions extends LocusOptions {
  /** The observer, for the model's variation of a bearing taken aboard. */
  near?: LonLat;
}

/** One step from observed to true. */
export interface BearingStep {
  /** `calibration`, `heading`, `deviation` or `variation`. */
  step: "calibration" | "heading" | "deviation" | "variation";
  /** The degrees added. */
  correction: number;
  /** The bearing after this step. */
  bearing: number;
}

/** Where a body is in the sky, as seen from the earth's centre and with no air. */
export interface BodyDirection {
  /** Degrees above the level. */
  altitude: number;
  /** Degrees from true north. */
  azimuth: number;
}

/** A body's apparent place from the earth's centre, in degrees. */
export interface BodyPlace {
  /** The body's Greenwich hour angle. */
  gha: number;
  /** The body's declination, north positive. */
  declination: number;
  /** The body's semidiameter; 0 for a star or a planet. */
  semidiameter: number;
  /** The body's equatorial horizontal parallax. */
  parallax: number;
}

/** The line ACB of §6, which carries a bearing from its station to the pole on one grid. */
export interface BrokenLine {
  /** A: the station, read on Littrow's graduation. */
  station: XY;
  /** C: where the graduation changes, on the line X = ±1. */
  corner: XY;
  /** B: the pole, read on the inverted graduation. */
  pole: XY;
  /** The position that C stands for on both. */
  position: LonLat;
}

/** A column that may have a role. */
export interface Candidate {
  /** The column's index, from 0. */
  column: number;
  /** The role that it would have. */
  role: Role;
}

/** A correction for `locate()` to weigh, such as another star or another time for a sight. */
export interface CandidateCorrection {
  /** What to call the blunder, in the `suggestion` of its warning. */
  kind: string;
  /** The indices of the observations that the correction affects, in order. */
  indices: readonly number[];
  /** Each affected observation with the correction applied. Its kind cannot change. */
  corrected: readonly Observation[];
  /** The prior odds of the blunder. A reciprocal has 0.04. */
  odds: number;
  /** What seems to have happened, as a clause for its warning: "it may have been taken a minute later". */
  reason?: string;
}

/** The part of the sphere within an angle of a centre. */
export interface Cap {
  /** The centre of the cap. */
  center: LonLat;
  /** The cap's angular radius in degrees. */
  radius: number;
}

/** All that a chart is drawn from. */
export interface ChartSpec {
  /** The projection of the chart. By default it is the diagram on which the selected observation is a line or a circle. */
  projection: ProjectionLike;
  /** The width of the chart in CSS pixels. */
  width: number;
  /** The height of the chart in CSS pixels. */
  height: number;
  /** The centre and scale to show, in place of `fit` or `extent`. */
  view?: View;
  /** The positions to bring into view; the stations and the fix by default. */
  fit?: readonly LonLat[];
  /** The rectangle to bring into view in place of `fit`: left, bottom, right and top. */
  extent?: [number, number, number, number];
  /** The colour theme; day by default. */
  theme?: "day" | "night";
  /** The observations to draw. Of more than 120, an evenly spaced sample is drawn. */
  observations?: readonly Observation[];
  /** The options that correct the observations, and that advance those of a running fix. */
  fixOptions?: FixOptions;
  /** Each observation's index in the palette of six colours. */
  colors?: readonly number[];
  /** The observation to draw as its exact figure, with a handle. */
  selected?: number;
  /** The fix to draw. A result of `locate()` is shaded by its credible regions, unless it has an ellipse. */
  fix?: Fix | Located;
  /** What the fix is labelled with; "Fix" by default. */
  fixLabel?: string;
  /** The rectangles that your own controls hide, which labels avoid: left, top, right and bottom in pixels. A negative value counts from the opposite side. */
  covered?: readonly [number, number, number, number][];
  /** More regions of `locate()` to shade, such as those of other groups. */
  regions?: readonly Region[];
  /** Lines of your own. */
  shapes?: readonly Shape[];
  /** Points of your own. */
  marks?: readonly Mark[];
  /** Whether to draw meridians and parallels; true by default. */
  graticule?: boolean;
  /** Whether to draw Tissot's ellipses. */
  tissot?: boolean;
  /** Whether to draw curves of equal scale. */
  equalScale?: boolean;
  /** Whether to draw each line's edges at one sigma. */
  bands?: boolean;
  /** Whether to draw the lines that the usual plotting shortcuts would give. */
  shortcuts?: boolean;
  /** Whether to draw the usual shortcuts for the selected observation alone. */
  selectedShortcuts?: boolean;
  /** Whether to draw a scale bar, which is true at the middle of the frame. */
  scaleBar?: boolean;
  /** The units of the scale bar; nautical by default. */
  scaleUnits?: ScaleUnits;
}

/** A circle of the plane. */
export interface Circle {
  /** The centre of the circle. */
  center: XY;
  /** The radius of the circle. */
  radius: number;
}

/** The colours of a chart, as `#rrggbb`. */
export interface Colors {
  paper: string;
  sea: string;
  land: string;
  coast: string;
  ink: string;
  /** For regions and construction lines. */
  pencil: string;
  /** The palette of six. */
  lines: string[];
}

/** A column, as an option names it. */
export type ColumnName =
  /** By its heading, in any case. */
  | string
  /** By its place, from 0. */
  | number;

/** What a column was taken for. */
export interface ColumnRole {
  /** The column's heading, which is empty if it has none. */
  heading: string;
  /** The column's role, unless it is not used. */
  role: Role | null;
}

/** A constant error in every bearing taken aboard. */
export interface CompassError {
  /** Degrees to add to each bearing; east is positive, as for deviation. */
  value: number;
  /** The standard deviation of `value`. */
  sigma: number;
}

/** A conic, by its equation and its elements. */
export interface Conic {
  /** The family of the conic. */
  kind: ConicKind;
  /** A to F of Ax² + Bxy + Cy² + Dx + Ey + F = 0, the largest being ±1. */
  coefficients: [number, number, number, number, number, number];
  /** The conic's centre; a parabola has none. */
  center: XY | null;
  /** Half its major axis, or a hyperbola's transverse one. */
  semiMajor: number | null;
  /** Half its other axis. */
  semiMinor: number | null;
  /** The bearing of its major or transverse axis, or of a parabola's axis, 0 to 180. */
  azimuth: number;
}

/** The equidistant conic whose parallels are too long at its two limits by as much as they are too short at the worst latitude between. */
export interface ConicElements {
  /** Degrees of the sector for a degree of longitude; negative in the south. */
  coneConstant: number;
  /** How far the apex lies beyond the pole, in metres. */
  apex: number;
  /** The latitude at which the scale along the parallels is least. */
  worstLatitude: number;
  /** The two parallels that are true to scale. */
  trueParallels: [number, number];
  /** The spec of this conic as an `equidistantConic` projection. */
  spec: ProjectionSpec;
}

/** The family of a conic. */
export type ConicKind =
  /** An ellipse whose axes agree to one part in 10⁹. */
  | "circle"
  /** The circle missed the line that went to infinity. */
  | "ellipse"
  /** The circle touched that line. */
  | "parabola"
  /** The circle crossed that line. */
  | "hyperbola";

/** Where a conic is placed. */
export interface ConicOptions {
  /** The conic's central meridian; 0 by default. */
  lon0?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** A conic projection. */
export interface ConicSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** The first standard parallel; `lat0` by default. */
  lat1?: number;
  /** The second standard parallel; the first by default. */
  lat2?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** A suggested correction of the observations that a warning concerns. */
export interface Correction {
  /** The blunder: `reciprocal`, `station`, `magnetic`, `swapped`, `decimal`, `degree`, or that of a candidate. */
  kind: string;
  /** Each of the warning's observations as it seems to have been meant. */
  corrected: Observation[];
  /** The odds of this correction against the observations as given, allowing for any of them being an outlier. */
  odds: number;
  /** Whether the observations that the warning concerns were left out of the result. */
  leftOut: boolean;
  /** The correction's index in the option `candidates`, if it came from there. */
  candidate?: number;
}

/** Rows of a direction and its correction in degrees, interpolated right round the circle. */
export type CorrectionTable = readonly (readonly [number, number])[];

/** The corrections that apply to every observation that does not give its own. */
export interface Corrections {
  /** The date for the magnetic model. */
  date?: Time;
  /** The variation in degrees, east positive, in place of the model's. */
  variation?: number;
  /** The deviation of the compass aboard. */
  deviation?: Deviation;
  /** The calibration of the direction finder aboard. */
  calibration?: CorrectionTable;
}

/** The quantity that the design minimises. */
export type Criterion =
  /** The linear alteration: the worst error of scale. */
  | "linear"
  /** The angular correction: the worst arc-to-chord correction (his remark d). */
  | "angular";

/** A current that is known, as from a tidal atlas. */
export interface Current {
  /** The time at which the current began. */
  time: Time;
  /** The true direction toward which it flows, in degrees. */
  set: number;
  /** The speed of the current in metres a second. */
  drift: number;
}

/** The current that would carry the dead reckoning from one fix to the next. */
export interface CurrentMet {
  /** The true direction toward which it flowed, in degrees. */
  set: number;
  /** The speed of the current in metres a second. */
  drift: number;
  /** The standard deviation of the current, from the errors of the two fixes, the compass and the speed. */
  sigma: number;
}

/** How a date such as 03/04/2026 is read. */
export type DateOrder =
  /** 3 April. */
  | "dmy"
  /** 4 March. */
  | "mdy";

/** The library's defaults and colours. */
export interface Defaults {
  confidence: number;
  courseSigma: number;
  speedSigma: number;
  /** The sigma of a range, as a share of it. */
  rangeShare: number;
  /** The least that this comes to, in metres. */
  leastRangeSigma: number;
  /** The radius in sigmas of a circle that holds a position 19 times in 20. */
  sigmasInAccuracy: number;
  /** The share of a listed light's stated accuracy by which it may turn a transit. */
  listedShare: number;
  /** The seconds within which `navigate()` takes lines of marks as one round. */
  roundOfMarks: number;
  /** The seconds within which `navigate()` takes sextant sights as one round. */
  roundOfSights: number;
  day: Colors;
  night: Colors;
}

/** A fix to reckon from. */
export interface Departure {
  /** The position of the fix. */
  position: LonLat;
  /** The time of the fix. */
  time: Time;
  /** The covariance of the fix, as `locate()` gives it. By default the position is exact. */
  covariance?: [number, number, number];
}

/** Laborde's projection fitted to an area, and its rivals. */
export interface Design {
  /** The spec of the fitted Laborde projection. */
  spec: ProjectionSpec;
  /** The greatest |scale − 1| in the area. */
  worstScaleError: number;
  /** The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre. */
  worstCorrection: number;
  /** The limiting conic. */
  conic: LimitingConic;
  /** The fitted Laborde projection and the best transverse Mercator, Lambert and stereographic ones, ordered best first by the criterion. */
  ranking: RankedProjection[];
}

/** The quantity that a design minimises, and the ellipsoid. */
export interface DesignOptions {
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
  /** The error of scale (`linear`, the default) or the arc-to-chord correction. */
  criterion?: Criterion;
}

/** A compass's deviation in degrees, east positive. */
export type Deviation =
  /** One deviation for every heading. */
  | number
  /** By compass heading. */
  | CorrectionTable;

/** A light that is just rising or dipping. */
export interface Dipping {
  /** The light's listed height in metres. */
  height: number;
  /** The height of eye in metres. */
  eye: number;
  /** The metres by which the sea is above the level that the height is listed from; below high water it is negative. */
  tide?: number;
}

/** Which way a bearing was taken. */
export type Direction =
  /** Aboard, to the station. */
  | "to"
  /** At the station. */
  | "from";

/** Where a projection can be drawn. */
export interface Domain {
  /** The near sheet is what these caps share; with none, it is the whole earth. */
  sheet: Cap[];
  /** Within these caps as well, the image is finite and in one piece. */
  unbroken: Cap[];
  /** Whether the image is cut along the meridian opposite the origin. */
  cut: boolean;
  /** The degrees of longitude on each side of the cut that have no image. */
  gap: number;
}

/** A finished picture. */
export interface Drawing {
  /** The view that it shows. */
  view: View;
  /** The labels. No two overlap. */
  labels: Label[];
  /** The points that can be dragged. */
  handles: Handle[];
}

/** An ellipsoid, by its name or by its size and shape. */
export type Earth =
  /** By name. */
  | EarthName
  /** By size and shape. */
  | { a: number; rf?: number; };

/** An ellipsoid that has a name: PROJ's, but for the sphere of the earth's mean radius. */
export type EarthName = "WGS84" | "GRS80" | "intl" | "sphere" | "WGS72" | "airy" | "bessel" | "clrk66" | "clrk80" | "clrk80ign" | "evrst30" | "krass";

/** The ellipsoid to work on. */
export interface EarthOptions {
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** The region that holds the true position with a stated probability. */
export interface Ellipse {
  /** The semi-major axis in metres. */
  semiMajor: number;
  /** The semi-minor axis in metres. */
  semiMinor: number;
  /** The azimuth of the major axis, 0° to 180°. */
  azimuth: number;
  /** The probability that the ellipse holds the true position. */
  confidence: number;
}

/** Where and how finely curves of equal scale are sought. */
export interface EqualScaleOptions {
  /** Left, bottom, right and top: by default three radii about a diagram's origin, or a sixth of one about a grid's. */
  extent?: [number, number, number, number];
  /** Which scale, where they differ with direction; the root of the area scale by default. */
  measure?: Measure;
  /** Cells each way, 2 to 1,000; 200 by default. */
  cells?: number;
}

/** The error model of bearings. It is plain data, to be stored as JSON. */
export interface ErrorModel {
  /** The version of this form: 3 if it has a `stationSigma`, and otherwise 2. Version 1 is read too. */
  version: number;
  /** The scale of the whole error in degrees, as of Student's t. It is the standard deviation if the tails are light. */
  sigma: number;
  /** The degrees of freedom of Student's t, from 2 for very heavy tails to 30 for all but normal ones. */
  freedom: number;
  /** The factor by which the variance is inflated because the trials are few. In version 1 it includes the correlation too. */
  inflation: number;
  /** The standard deviation in degrees of the part that one observer's bearings share within a fix. */
  sharedSigma?: number;
  /** The correlation between the bearings' errors, from 0 to 0.5. The region of n bearings is 1 + (n − 2) × `correlation` times as large as that of independent ones. */
  correlation?: number;
  /** The scale in metres of the error of the stations' positions, if the trials show one. It is in addition to `sigma`, and turns a near station's bearing more than a far one's. */
  stationSigma?: number;
  /** The degrees by which bearings read too high, where their observer is not listed. */
  bias: number;
  /** Each observer who took more than one bearing. */
  observers: readonly ObserverBias[];
  /** The number of trials that the model was fitted to. */
  trials: number;
  /** The number of bearings in those trials. */
  bearings: number;
}

/** A position with its uncertainty. */
export interface Estimate {
  /** The position. */
  position: LonLat;
  /** The position's error ellipse, from the stated sigmas. */
  ellipse: Ellipse;
}

/** A file format. */
export type ExportFormat =
  /** RFC 7946. */
  | "geojson"
  /** GPX 1.1: points are waypoints, and lines and outlines are tracks. */
  | "gpx"
  /** KML 2.2. */
  | "kml"
  /** RFC 4180, with one row for each vertex. */
  | "csv";

/** What an export holds. */
export interface ExportOptions extends FixOptions {
  /** With this, even empty, each fix is that of `locate()`, and has its region. */
  region?: RegionOptions;
  /** The metres by which a line may depart from its curve; 10 by default. */
  tolerance?: number;
  /** Whether to end the lines a little beyond the stations and the fix, with at most 250 points in each piece. */
  clip?: boolean;
  /** Whether to leave out the stations and lines, so that a log of any length can be exported. */
  fixesOnly?: boolean;
  /** The user's own coordinates, for a table. */
  coordinates?: FormatOptions;
  /** The headings of the parts of each group's name, as a reading gives them. A table has a column for each. */
  groupColumns?: readonly string[];
  /** The group column that identifies the animal, for `movebank`. By default it is the first whose heading names an animal, or else the first that is not a date. */
  individual?: string;
}

/** The scales and angles of a projection at a point. */
export interface Factors {
  /** The scale along the meridian. */
  meridianScale: number;
  /** The scale along the parallel. */
  parallelScale: number;
  /** The scale of areas. */
  areaScale: number;
  /** The most by which any angle is altered, in degrees. */
  angularDistortion: number;
  /** Degrees clockwise from true north to the y axis. */
  convergence: number;
  /** Tissot's indicatrix. */
  tissot: Tissot;
}

/** An exact curve on a diagram. Angles are degrees clockwise from the y axis. */
export type Figure =
  /** A half-line. */
  | { type: "ray"; origin: XY; bearing: number; }
  /** The straight piece between two points. */
  | { type: "segment"; from: XY; to: XY; }
  /** The line through two points, less the piece between them. */
  | { type: "rays"; from: XY; to: XY; }
  /** An arc that runs clockwise from the bearing `start` to the bearing `end`, seen from its centre. */
  | { type: "arc"; center: XY; radius: number; start: number; end: number; }
  /** An arc of a conic: the homogeneous points (1 − t)² c₀ + 2t(1 − t) c₁ + t² c₂ for t from 0 to 1. */
  | { type: "conic"; conic: Conic; control: [Triple, Triple, Triple]; };

/** The answer to a set of observations. */
export interface Fix {
  /** The position that fits best. */
  position: LonLat;
  /** The position's error ellipse, from the stated sigmas. */
  ellipse: Ellipse;
  /** The residual of each observation, in order. */
  residuals: Residual[];
  /** Other positions that fit about as well. */
  alternatives: Estimate[];
  /** Warnings about what may be wrong with the result. */
  warnings: Warning[];
  /** The compass error, if it was solved for. */
  compassError?: CompassError;
  /** The time of a running fix. */
  time?: string;
  /** For a running fix, the position at each observation's time. */
  track?: LonLat[];
}

/** How a fix is computed. */
export interface FixOptions extends Corrections {
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
  /** A rough position, to choose among those that fit equally. */
  near?: LonLat;
  /** Whether to find blunders and leave them out. */
  robust?: boolean;
  /** The probability that the ellipse holds the true position; 0.95 by default. */
  confidence?: number;
  /** Whether to solve for a constant error in the bearings taken aboard. */
  compassError?: boolean;
  /** The true course over the ground in degrees, until an observation gives another. It makes a running fix. */
  course?: number;
  /** The speed over the ground in metres a second, until an observation gives another. */
  speed?: number;
  /** The standard deviation in degrees of an error in the course that lasts the whole run; 2 by default. */
  courseSigma?: number;
  /** The standard deviation in metres a second of an error in the speed that lasts the whole run; 0.25 by default. */
  speedSigma?: number;
  /** The time of a running fix; the last observation's if absent. */
  time?: Time;
}

/** One group's fix, in brief. */
export interface FixRow {
  /** The group's name, which is empty for the observations that have none. */
  group: string;
  /** The number of its observations. */
  count: number;
  /** The time of a running fix, or else of the last observation. */
  time?: string;
  /** The fix, if it has one. */
  position?: LonLat;
  /** The error ellipse of the fix. With `region`, it is present only where an ellipse describes the region. */
  ellipse?: Ellipse;
  /** The area in square metres of the ellipse, or of the credible region if the option `region` is given. */
  area?: number;
  /** With `region`, the distance in metres from the position to the region's farthest point. */
  reach?: number;
  /** The covariance of the position in square metres: east², east·north and north². */
  covariance?: [number, number, number];
  /** With `region`, the accuracy that the region rests on. */
  accuracy?: Accuracy;
  /** Warnings about what may be wrong with the result. */
  warnings: Warning[];
  /** The reason that the group has no fix. */
  error?: Refusal;
}

/** How `write_position` writes. */
export interface FormatOptions {
  /** The notation; degrees and decimal minutes by default. */
  style?: Notation;
  /** The decimals of the last part, 0 to 9; for MGRS the figures each way, and for Maidenhead the characters. */
  digits?: number;
  /** The grid on which to give an easting and a northing, in place of a style. */
  grid?: ProjectionLike;
}

/** The shortest line between two positions. */
export interface Geodesic {
  /** The length of the geodesic in metres. */
  distance: number;
  /** The geodesic's azimuth at the start, 0° to 360°. */
  azimuth: number;
  /** The geodesic's azimuth at the end, still looking forward. */
  endAzimuth: number;
}

/** A point of a transverse grid as the meeting of two orthogonal circles (§9). */
export interface GridPoint {
  /** The point's parallel about the pivot, centred on the X axis; absent where that is the Y axis itself. */
  parallel: Circle | null;
  /** The point's meridian about the pivot, centred on the Y axis and passing through (±1, 0); absent where that is the X axis. */
  meridian: Circle | null;
  /** The crossing that is the point. */
  point: XY;
}

/** What every survey projection takes. */
export interface GridSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** The outcome for one group of a log. */
export interface GroupFix {
  /** The group's name, which is empty for the observations that have none. */
  group: string;
  /** The indices of the group's observations in the whole log. */
  indices: number[];
  /** The group's fix, if it has one. */
  fix?: Fix;
  /** The reason that the group has no fix. */
  error?: Refusal;
}

/** The outcome for one group of a log. */
export interface GroupLocated {
  /** The group's name, which is empty for the observations that have none. */
  group: string;
  /** The indices of the group's observations in the whole log. */
  indices: number[];
  /** The group's region, if it has one. */
  fix?: Located;
  /** The reason that the group has no region. */
  error?: Refusal;
}

/** A point that can be dragged. */
export interface Handle {
  /** The index of the observation that the handle changes. */
  index: number;
  /** `station`, `left`, `right`, or `value` for the bearing, angle or distance. */
  part: "station" | "left" | "right" | "value";
  /** The pixel at which the handle is drawn. */
  pixel: XY;
}

/** The plot about a trial point. */
export interface Hatt {
  /** The trial point on the grid. */
  trial: XY;
  /** One line for each observation. */
  lines: PlaneLine[];
  /** Where each two lines cross: the corners of the cocked hat. */
  cockedHat: XY[];
  /** The weighted least-squares point of the lines. */
  point: XY;
  /** The least-squares point as a position on the earth. Its error is of the second order in the trial point's; use it as a new trial point. */
  position: LonLat;
}

/** The unit of a height of eye. */
export type HeightUnit =
  /** Metres. */
  | "m"
  /** Feet. */
  | "ft";

/** Which of the two positions that share a point of a diagram is meant. */
export interface InverseOptions {
  /** `near`, the hemisphere about the origin, by default. */
  sheet?: Sheet;
}

/** The inversion and reflection that carry one diagram's grid to another's (§4, §5). */
export interface Inversion {
  /** The centre of inversion: the second diagram's critical point as the first shows it. */
  center: XY;
  /** The constant of inversion, which is the square of its radius. */
  power: number;
  /** The axis in which to reflect afterwards, `x` or `y`. */
  mirror: "x" | "y";
}

/** A position that is known by other means than lines. */
export interface KnownPosition {
  /** When the vessel was there. */
  time: Time;
  /** The position of the vessel. */
  position: LonLat;
  /** The standard deviation in metres, east and north. It is 50 by default, as for a position in tenths of a minute. */
  sigma?: number;
}

/** A placed text. */
export interface Label {
  /** The text of the label. */
  text: string;
  /** The middle of the label's box. */
  center: XY;
  /** The length of the label's box, into which it is squeezed if the typeface is a wide one. */
  width: number;
  /** The font size, which is also the height of the label's box. */
  size: number;
  /** Whether the text is rotated to read upward. */
  upright: boolean;
}

/** A survey projection whose central meridian follows s + t3·s³ + t4·s⁴, or with neither, the stereographic law. */
export interface LawSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** The coefficient of s³, in 1/m². */
  t3?: number;
  /** The coefficient of s⁴, in 1/m³. */
  t4?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** A leading line through a front light. */
export interface LeadingLine {
  /** The true bearing of the rear light from the front one, as the list states it. */
  bearing: number;
  /** Where the rear light is listed. */
  rear: LonLat;
}

/** A course and a speed through the water. */
export interface Leg {
  /** When the leg began. */
  time: Time;
  /** The course steered, in degrees. */
  course: number;
  /** The speed in metres a second. Between two readings of the distance log, all speeds are scaled to agree with those. */
  speed: number;
  /** What the course is measured from; true north if absent. */
  reference?: "true" | "magnetic" | "compass";
  /** The degrees by which the wind carries the vessel to starboard of its course; negative to port. */
  leeway?: number;
  /** The variation in degrees, east positive, in place of the option's or the model's. */
  variation?: number;
  /** The deviation of the steering compass, east positive, in place of the option's. */
  deviation?: Deviation;
}

/** A listed light. */
export interface Light {
  /** The light's name, with that of the light or heading above it where it would say nothing alone. */
  name: string;
  /** The other headings that the light stands under. */
  place: string;
  /** The light's international number, or else the list's own. */
  number: string;
  /** The listed position of the light. */
  position: LonLat;
  /** The distance in metres within which the listed position is right 19 times in 20. */
  accuracy: number;
  /** The light's characteristic as a chart gives it, such as `Fl(2)W 15s`. */
  character: string;
  /** The light's height in metres above high water. */
  height?: number;
  /** The nominal range in metres of the light's brightest colour. */
  range?: number;
  /** The leading lines of which the light is the front light. */
  leading: LeadingLine[];
  /** Whether the light is a buoy or a light vessel, which may be off its station. */
  floating: boolean;
  /** Whether the light is a racon or a fog signal, and shows no light. */
  unlit: boolean;
  /** Whether the light's position is far from its neighbours' in the list, or from the other light of its leading line. */
  misprinted: boolean;
  /** Why the light may not be lit, such as `seasonal` or `temporarily extinguished`. */
  caution?: string;
}

/** What a volume held. */
export interface Lights {
  /** The volume's name, such as `PUB 114`. */
  volume: string;
  /** The latest notice that any record has, as a year and a week: 202012. */
  notice: number;
  /** One for each light, though it may have several records. */
  lights: Light[];
  /** The records that could not be read. */
  problems: Problem[];
}

/** The part of a disc that is brought to the horizon. */
export type Limb =
  /** The lower edge of the disc. */
  | "lower"
  /** The upper edge of the disc. */
  | "upper"
  /** The centre of the disc. */
  | "center";

/** The conic that encloses the area, on which the minimised quantity is greatest. */
export interface LimitingConic {
  /** The conic's centre, which is the projection's origin. */
  center: LonLat;
  /** The azimuth of the conic's major axis, 0° to 180°. */
  azimuth: number;
  /** (a² − b²)/(a² + b²): 0 for a circle and 1 for a strip. */
  elongation: number;
  /** The semi-major axis in metres; a strip has none. */
  semiMajor: number | null;
  /** The semi-minor axis in metres. */
  semiMinor: number;
}

/** How a position is located. */
export interface LocateOptions extends FixOptions {
  /** The standard deviation in degrees of each bearing and angle that states none; or of each altitude, if all are altitudes. */
  sigma?: number;
  /** The standard deviation in degrees of an error common to one observer's bearings, beside each one's own sigma. Bearings that state no sigma have one of 1.5° by default, or that of `errors`. If all the observations are altitudes, it is theirs. */
  sharedSigma?: number;
  /** For each observation in order, the sigma of its shared error, in place of `sharedSigma`. Use 0 for a transit, which involves no compass. The ranges that have one share an error in metres, and the altitudes one in degrees. Null leaves an observation as it is. */
  sharedSigmas?: readonly (number | null)[];
  /** What `calibrate()` learnt of the bearings that state no sigma, in place of `sigma`. */
  errors?: ErrorModel;
  /** The most metres from any mark to the position. */
  maxRange?: number;
  /** For each observation in order, the standard deviation in metres of its station's position, as from a satellite fix. */
  stationSigmas?: readonly number[];
  /** The probabilities of the regions that show the posterior; 0.5 and 0.8 by default. */
  levels?: readonly number[];
  /** Where the observer is now, for a suggestion of where to take the next bearing. */
  here?: LonLat;
  /** Corrections to weigh that the library cannot think of, such as another star. A row that has any of its own is not tried with the usual ones. */
  candidates?: readonly CandidateCorrection[];
}

/** Where some observations put the position. */
export interface Located {
  /** The best-fitting position. Where the lines do not cross well within the credible region, it is the middle of the region. */
  position: LonLat;
  /** The posterior mean within the region, if that is over a twentieth of `reach` from the position. In a long fan the lines cross near one end, and this is the place to go to. */
  mean?: LonLat;
  /** The highest-density credible region: the smallest that holds the true position with the probability `confidence`. */
  region: Region;
  /** The region's area in square metres. */
  area: number;
  /** The distance in metres from the position to the region's farthest point. */
  reach: number;
  /** The covariance of the posterior in square metres, whatever the region's shape: east², east·north and north². */
  covariance: [number, number, number];
  /** The credible region for each of `levels`, to shade. */
  density: Region[];
  /** The region as an ellipse, where sound lines have normal errors and it is within a tenth of one all round. With stated sigmas that explain the lines, and no shared error, it is that of `fix()`. */
  ellipse?: Ellipse;
  /** The other crossings of the lines that fit as well, and are in the region or are ruled out only by `near`, if any. */
  alternatives?: Estimate[];
  /** The accuracy that was used. */
  accuracy: Accuracy;
  /** The residual of each observation, in order. */
  residuals: Residual[];
  /** The suspected reciprocals, misplaced stations and wrong norths, the likeliest first. The first entries of `warnings` describe them, in the same order. */
  slips: Slip[];
  /** Warnings about what may be wrong with the result. */
  warnings: Warning[];
  /** The compass error, if it was solved for. */
  compassError?: CompassError;
  /** The time of a running fix. */
  time?: string;
  /** For a running fix, the position at each observation's time. */
  track?: LonLat[];
  /** Given `here`, where a bearing of the position would shrink the region most. */
  suggestion?: Suggestion;
}

/** How a curve is computed. */
export interface LocusOptions extends Corrections {
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
  /** The metres by which the line may depart from the curve between vertices; 10 by default. */
  tolerance?: number;
}

/** A point of the curve with the curve's direction there. */
export interface LocusPoint {
  /** The point. */
  position: LonLat;
  /** The azimuth of the curve there, 0° to 360°, in the sense that leads away from its start. */
  azimuth: number;
  /** Metres to the nearest station. */
  distance: number;
}

/** The parallels and meridians on which a position line is wanted. */
export interface LocusTableOptions extends LocusOptions {
  latitudes?: readonly number[];
  longitudes?: readonly number[];
}

/** One entry of a deck log. Every entry has a time, and they may come in any order. */
export type LogEntry =
  /** A position line of any kind. A `course` or `speed` of its own begins a leg over the ground. */
  | Observation
  /** A departure, or any position that is known by other means. */
  | ({ kind: "position" } & KnownPosition)
  /** A course and a speed through the water, which hold until the next leg. */
  | ({ kind: "leg" } & Leg)
  /** A current, which holds until the next. */
  | ({ kind: "current" } & Current)
  /** A reading of the distance log. */
  | ({ kind: "log" } & LogReading);

/** What a log may leave unsaid. Where it does and these are absent, the reader asks or warns, and does not guess. */
export interface LogOptions {
  /** The direction of bearings that state none. If it is needed and absent, the error is `ambiguous-kind`. */
  kind?: Direction;
  /** The order of dates such as 03/04/2026. If it is needed and absent, the error is `ambiguous-date`. */
  dateOrder?: DateOrder;
  /** The north of bearings that name none; true north by default. */
  reference?: North;
  /** The grid of eastings and northings with no zone of their own: `UTM 22N`, `EPSG:32622` or any projection. If it is needed and absent, the error is `ambiguous-grid`. */
  grid?: ProjectionLike;
  /** The column for a role, in place of the reader's choice. */
  columns?: { [role in Role]?: ColumnName | null };
  /** The columns that together tell one fix from another. `date` also serves for the day of a column of times. */
  groupBy?: readonly ColumnName[];
  /** A list of stations, for rows that give only a station's name or ident. Case is ignored. */
  stations?: readonly Station[];
  /** The time zone of times that give no offset of their own: an offset such as `-07:00`, or in JavaScript a zone such as `America/Denver`. It is UTC by default. */
  timeZone?: string;
  /** The unit of heights of eye that name no unit; metres by default, with a warning. */
  eyeUnit?: HeightUnit;
  /** Whether the table is a deck log, whose courses are legs and whose bare positions are the vessel's own. By default it is one if some row is only a leg, a current or a log reading. */
  deckLog?: boolean;
}

/** A reading of the distance log. */
export interface LogReading {
  /** The time of the reading. */
  time: Time;
  /** The distance shown, in metres. Only the differences between readings are used. */
  distance: number;
}

/** The options of `navigate()` that a table gives. */
export interface LogSettings {
  /** "Bearing error", in degrees. */
  sigma?: number;
  /** "Common bearing error", in degrees. */
  sharedSigma?: number;
  /** "Course error", in degrees. */
  courseSigma?: number;
  /** "Speed error", in metres a second. */
  speedSigma?: number;
  /** "Unknown current", in metres a second. */
  currentSigma?: number;
  /** "Greatest speed", in metres a second. */
  maxSpeed?: number;
  /** "Rough position". */
  near?: LonLat;
  /** "Deviation": one figure, or a card. */
  deviation?: Deviation;
  /** "Calibration": the direction finder's card. */
  calibration?: CorrectionTable;
  /** For each entry that is used, the standard deviation in metres of its mark's position. */
  stationSigmas: number[];
}

/** Longitude and then latitude, in degrees, as in GeoJSON. */
export type LonLat = [number, number];

/** A course and a speed over the ground. */
export interface MadeGood {
  /** The true course in degrees. */
  course: number;
  /** The speed in metres a second. */
  speed: number;
}

/** A point of your own. */
export interface Mark {
  position: LonLat;
  label?: string;
  /** False for a label alone, centred on the position. */
  dot?: boolean;
  /** A colour of your own. */
  ink?: string;
  /** Whether the mark is one of many, whose labels are dropped where they crowd. */
  minor?: boolean;
  /** The symbol to draw in place of the dot. */
  symbol?: Symbol;
}

/** The measurement that a bearing or a range was worked out from, as the function for its kind takes it. */
export interface MarkReduction {
  /** What was measured. */
  kind: ReductionKind;
  /** The vertical angle, the slant distance, or a transit's stated bearing. */
  value?: number;
  /** The standard deviation of the measurement. */
  sigma?: number;
  /** A transit's rear mark. */
  rear?: LonLat;
  /** The mark's height, or the aircraft's above a DME. */
  height?: number;
  /** The height of eye. */
  eye?: number;
  /** The height of the sea above the datum of the mark's height. */
  tide?: number;
}

/** Which scale is meant where they differ with direction. */
export type Measure =
  /** The square root of the scale of areas: for a conformal projection, simply the scale. */
  | "mean"
  /** Along the meridian. */
  | "meridian"
  /** Along the parallel. */
  | "parallel"
  /** The greatest in any direction. */
  | "greatest"
  /** The least in any direction. */
  | "least";

/** A diagram about a meridian. */
export interface MeridianSpec {
  /** The longitude of the central meridian; 0 by default. */
  lon0?: number;
}

/** How a deck log is worked. */
export interface NavigateOptions extends Corrections {
  /** The time of the position; the last entry's by default. Later entries are not used. */
  time?: Time;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
  /** A rough position, to choose between the crossings of the first fix. */
  near?: LonLat;
  /** The standard deviation in degrees of each bearing and angle that states none; 3 by default, as of a hand compass. */
  sigma?: number;
  /** The standard deviation in degrees of an error common to the bearings taken aboard. By default it is 1.5 for bearings that state no sigma. */
  sharedSigma?: number;
  /** For each entry in order, the standard deviation in metres of its mark's position. */
  stationSigmas?: readonly number[];
  /** The standard deviation in degrees of the steering compass's error; 2 by default. */
  courseSigma?: number;
  /** The standard deviation of the speed, in metres a second. By default it is 5% and at least 0.25, or 3% between readings of the distance log. */
  speedSigma?: number;
  /** The standard deviation in metres a second, east and north, of the changing current that is not entered; 0.4 by default. From 25 metres a second the vessel is taken for an aircraft, and the default is a tenth of its speed. */
  currentSigma?: number;
  /** The greatest speed that is believed until a fix confirms more, in metres a second; 13 (25 knots) by default. */
  maxSpeed?: number;
}

/** What a log's bearings are measured from. */
export type North =
  /** True north. */
  | "true"
  /** Magnetic north. */
  | "magnetic"
  /** The compass needle. */
  | "compass"
  /** The heading. */
  | "relative"
  /** A VOR's own north. */
  | "radial"
  /** The grid's north. Such bearings are turned to true as they are read. */
  | "grid";

/** How a position is written. */
export type Notation =
  /** `48°15.00′N 005°30.00′W`. */
  | "dm"
  /** `48°15′00.0″N 005°30′00.0″W`. */
  | "dms"
  /** `48.25000, -5.50000`. */
  | "decimal"
  /** `30U 314421 5347109`, or UPS about the poles. */
  | "utm"
  /** `30U UU 14420 47108`. */
  | "mgrs"
  /** `IN78gg`. */
  | "maidenhead";

/** A survey projection for a long area. */
export interface ObliqueSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** The azimuth of the area's long axis; 0 by default. */
  azimuth?: number;
  /** The elongation of the area, from 0 for a circle to 1 for a strip; 1 by default. */
  elongation?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** One measurement with its circumstances. */
export type Observation = {
  /** The name of the observation. */
  name?: string;
  /** The standard deviation: degrees (1 by default, or 1.2′ for an altitude), or metres for a range (1%, and at least 30). */
  sigma?: number;
  /** The time at which the observation was taken. */
  time?: Time;
  /** What the bearing is measured from; true north if absent. */
  reference?: Reference;
  /** The heading when the observation was taken, for a relative bearing or a deviation table. */
  heading?: number;
  /** What the heading is measured from; true north if absent. */
  headingReference?: "true" | "magnetic" | "compass";
  /** Magnetic variation in degrees, east positive. Without it the World Magnetic Model is used, which needs a date. */
  variation?: number;
  /** The compass's deviation, east positive. */
  deviation?: Deviation;
  /** The direction finder's correction by observed bearing. */
  calibration?: CorrectionTable;
  /** The true course over the ground from this time on, in degrees. */
  course?: number;
  /** The speed over the ground from this time on, in metres a second. */
  speed?: number;
  /** The name of the fix that the observation belongs to, where a log holds several. */
  group?: string;
} & (
  /** A bearing of the station, taken aboard by the observer. */
  | { kind: "to"; station: LonLat; bearing: number; }
  /** A bearing of the observer, taken at the station. */
  | { kind: "from"; station: LonLat; bearing: number; }
  /** The horizontal angle at the observer, clockwise from `left` to `right`. */
  | { kind: "angle"; left: LonLat; right: LonLat; angle: number; }
  /** The distance to the station. */
  | { kind: "range"; station: LonLat; distance: number; }
  /** The corrected altitude (Ho) of a body whose geographic position is the station. */
  | { kind: "altitude"; station: LonLat; altitude: number; }
);

/** The bias of one observer's bearings. */
export interface ObserverBias {
  /** The `name` of the observations. */
  name: string;
  /** The degrees by which the observer's bearings read too high. */
  bias: number;
  /** The number of bearings from which the bias was estimated. */
  bearings: number;
}

/** A diagram about a point. */
export interface OriginSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
}

/** Every format, the tables of fixes among them. */
export type OutputFormat = "geojson" | "gpx" | "kml" | "csv" | "table" | "movebank";

/** A size of paper. */
export type Paper = "A4" | "A3" | "Letter";

/** A passage up to some time. */
export interface Passage {
  /** The time of the position. */
  time: string;
  /** The estimated position. Where the log disagrees with itself, it is the position under the likeliest hypothesis. */
  position: LonLat;
  /** The covariance about the position in square metres, over all the hypotheses: east², east·north and north². */
  covariance: [number, number, number];
  /** The region that holds the true position with a probability of 95%, under each hypothesis about the log. */
  region: Region;
  /** The metres from the position to the region's farthest point. */
  reach: number;
  /** The region as an ellipse, if there is only one hypothesis about the log. */
  ellipse?: Ellipse;
  /** The position from the last fix by the legs alone, with no current. It needs legs for all that time. */
  deadReckoning?: LonLat;
  /** The position at each entry and at `time`, in order, as it was then known. A fix follows the reckoning that it corrects. */
  track: TrackPoint[];
  /** The fixes and the known positions, in order. */
  fixes: PassageFix[];
  /** Warnings about the log. The `indices` of a warning refer to the log's entries. */
  warnings: Warning[];
}

/** A fix, from its own lines alone, or a known position. */
export interface PassageFix {
  /** The time of the fix's last line. */
  time: string;
  /** The position at that time. */
  position: LonLat;
  /** The position's 95% ellipse. */
  ellipse: Ellipse;
  /** The indices in the log of the fix's lines, in order of time. */
  indices: number[];
  /** Whether the fix's lines are too far apart in time to be one round. */
  running: boolean;
  /** Whether the fix was rejected because it disagrees with the reckoning. The position then follows the reckoning. */
  rejected: boolean;
  /** The run between the fix's lines, if the vessel moved. */
  run?: RunBetween;
  /** The course and speed made good from the fix before. */
  madeGood?: MadeGood;
  /** The mean current since the fix before. It needs legs for all that time. */
  current?: CurrentMet;
}

/** A position line on the grid. */
export interface PlaneLine {
  /** The foot of the perpendicular from the trial point. */
  point: XY;
  /** The grid bearing of the line, 0° to 180°. */
  bearing: number;
  /** The distance from the trial point, positive in the direction in which the observed quantity grows. */
  intercept: number;
  /** How far the line moves for one sigma of the observation. */
  sigma: number;
}

/** What a point of the track rests on. */
export type PointKind =
  /** A fix or a known position. */
  | "fix"
  /** The legs since a fix, with a current or with single lines. */
  | "estimate"
  /** The legs since a fix, and nothing else. */
  | "deadReckoning";

/** How a log would be understood. */
export interface Preview {
  /** Every column, in order, with its role. */
  columns: ColumnRole[];
  /** The cells of the log's first five rows. */
  rows: string[][];
  /** The roles that are needed and that no column has. */
  missing: Role[];
  /** Each set of columns that may give one quantity, the likeliest first. */
  rivals: Candidate[][];
  /** What the file itself does not say, whether or not the options do. */
  unsaid: Question[];
  /** Whether the log has times of day that do not say their zone, for `timeZone` to settle. */
  localTimes: boolean;
  /** The indices of the columns that tell one fix from another. */
  groupBy: number[];
  /** The indices of the unused columns that could change the position, such as one of numbers with no heading. */
  suspectColumns: number[];
  /** Whether the log has sextant sights or is a deck log, so that a wrong time zone would move the position. */
  dependsOnTime: boolean;
  /** The encoding that the file seems to be in, if that is not one that is read. */
  encoding?: string;
}

/** A part of a file that could not be read. */
export interface Problem {
  /** The line of the problem, counted from 1. In GeoJSON it is the number of the feature. */
  line: number;
  /** The cause. */
  message: string;
}

/** What describes a projection. */
export interface ProjectionFacts {
  /** The projection's spec, with a PROJ string or a preset spelt out. */
  spec: ProjectionSpec;
  /** The origin of the projection. */
  origin: LonLat;
  /** The earth's equatorial radius in its unit: 1 for a diagram. */
  radius: number;
}

/** Names a projection. Diagrams are on the unit sphere. */
export type ProjectionSpec =
  /** Littrow's diagram, on which a bearing taken aboard is a ray. */
  | { kind: "littrow"; } & MeridianSpec
  /** Littrow's diagram with its origin at any latitude. */
  | { kind: "transverse"; } & OriginSpec
  /** The conformal projection of exponent 2, on which an angle is an arc. */
  | { kind: "exponent2"; } & AxisSpec
  /** Littrow's diagram, with its meridian sent to infinity. */
  | { kind: "invertedLittrow"; } & MeridianSpec
  /** Littrow's diagram, brought within a strip. */
  | { kind: "nomogram"; } & MeridianSpec
  /** Gougenheim's polyconic: the projection of exponent 2 with its equator sent to infinity. */
  | { kind: "gougenheimPolyconic"; } & MeridianSpec
  /** Lecoq's diagram, on which a bearing of the station is an arc through the pole. */
  | { kind: "lecoq"; } & StationSpec
  /** Lecoq's diagram, with the pole sent to infinity. */
  | { kind: "invertedLecoq"; } & StationSpec
  /** The diagram by radial amplification, on which a bearing of the station is a ray from the origin. */
  | { kind: "radial"; } & StationSpec
  /** The radial diagram with straight meridians. A bearing of the station is a ray from the origin. */
  | { kind: "radialTangent"; } & StationSpec
  /** Another projection followed by a projective transformation. */
  | { kind: "projective"; base: ProjectionLike; matrix: MatrixLike; }
  /** Mercator's projection, with northings counted from `lat0`. */
  | { kind: "mercator"; } & GridSpec
  /** The Cassini–Soldner projection: distances along the central meridian and at right angles to it. */
  | { kind: "cassini"; } & GridSpec
  /** The transverse Mercator projection, by Krüger's series. */
  | { kind: "transverseMercator"; } & GridSpec
  /** The transverse Mercator of Gauss's sphere. */
  | { kind: "gaussSchreiber"; } & GridSpec
  /** The stereographic projection of Gauss's sphere. */
  | { kind: "stereographic"; } & GridSpec
  /** Laborde's projection, which is conformal and least deformed along an oblique axis. */
  | { kind: "laborde"; } & ObliqueSpec
  /** Tissot's projection of least deformation, in Courtier's form. */
  | { kind: "tissot"; } & ObliqueSpec
  /** Roussilhe's projection, which is conformal with any law for its central meridian. */
  | { kind: "roussilhe"; } & LawSpec
  /** Lambert's conformal conic projection. */
  | { kind: "lambertConic"; } & ConicSpec
  /** The equidistant conic projection, whose meridians are true to scale. */
  | { kind: "equidistantConic"; } & ConicSpec
  /** Laborde's grid of Madagascar. */
  | { kind: "madagascar"; }
  /** De Vanssay's example grid for the west coast of Italy. */
  | { kind: "italyWestCoast"; }
  /** Gore's conic projection for India. */
  | { kind: "goreIndia"; }
  /** The gnomonic projection, on which a bearing taken at a station is a ray. */
  | { kind: "gnomonic"; } & OriginSpec;

/** An option that settles something that a log may leave unsaid. */
export type Question =
  /** Whether the log's bearings are to their stations or from them. */
  | "kind"
  /** Whether the log's dates have the day or the month first. */
  | "dateOrder"
  /** Which north the log's bearings are from. */
  | "reference"
  /** Which grid the log's coordinates or bearings are on. */
  | "grid"
  /** Whether the log's heights of eye are in metres or in feet. */
  | "eyeUnit"
  /** Whether the log's times, positions and courses are a deck log. */
  | "deckLog";

/** A projection fitted to an area. */
export interface RankedProjection {
  /** The kind of projection. */
  kind: string;
  /** The projection's spec, with the `k0` that balances the errors. */
  spec: ProjectionSpec;
  /** The greatest |scale − 1| in the area. */
  worstScaleError: number;
  /** The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre. */
  worstCorrection: number;
}

/** What a log held, and how it was understood. */
export interface Reading {
  /** The bearings, angles and ranges of the log's good rows. A row with a bearing and a distance gives two. */
  observations: Observation[];
  /** The rows that could not be read. */
  problems: Problem[];
  /** Whatever was assumed or passed over, and whatever looks wrong. */
  warnings: Warning[];
  /** Every column, in order, with its role. */
  columns: ColumnRole[];
  /** The grid on which the log's stations were given, if they were. */
  grid?: string | ProjectionSpec;
  /** The notation of the log's stations, if they were references or locators. */
  style?: Notation;
  /** The headings of the columns that made the log's groups, for an export to keep apart. */
  groupColumns: string[];
  /** Whether the log has times of day that do not say their zone. They are in `timeZone`, or else are taken as UTC. */
  localTimes: boolean;
  /** Given `stations`, the names that are not among them. */
  unknownStations?: string[];
  /** Where columns hold a true position, each group that has one, as `calibrate()` takes them. */
  trials?: Trial[];
  /** In a table with sights or a deck log, all its entries in the order of the file. The observations are among them. */
  entries?: TableEntry[];
  /** The options for `navigate()`, if the table is a deck log. */
  settings?: LogSettings;
  /** With `localTimes`, the indices of any observations whose times do give their zone. */
  zoned?: number[];
}

/** One bearing of a feed. */
export interface Received {
  /** The bearing from the receiver's position, with its heading applied. A KrakenSDR's frequency is its `group`. */
  observation: Observation;
  /** The instrument's own quality figure: decibels or 0 to 1 for a KrakenSDR, and 1 to 9 for Agrelo's format. It is not a standard deviation. */
  confidence: number;
  /** A KrakenSDR's signal in decibels. */
  power?: number;
}

/** An estimated position. */
export interface Reckoned {
  /** The estimated position, allowing for the leeway, the current and any position lines. */
  position: LonLat;
  /** The covariance of the position in square metres: east², east·north and north². */
  covariance: [number, number, number];
  /** The 95% error ellipse of the position. */
  ellipse: Ellipse;
  /** The position from the course, the speed and the leeway alone. The displacement from here to the next fix shows the current that was met. */
  deadReckoning: LonLat;
  /** `disagreeing`, if a line lies well outside the region. */
  warnings: Warning[];
}

/** The run since a fix. */
export interface Reckoning extends Corrections {
  /** The time to reckon to. */
  time: Time;
  /** The true course steered, in degrees. */
  course: number;
  /** The speed through the water, in metres a second. */
  speed: number;
  /** The degrees by which the wind carries the vessel to starboard of its course; negative to port. */
  leeway?: number;
  /** The true direction toward which the current flows. */
  set?: number;
  /** The speed of the current in metres a second. */
  drift?: number;
  /** The standard deviation of the course in degrees; 2 by default. */
  courseSigma?: number;
  /** The standard deviation of the speed in metres a second; 0.25 by default. */
  speedSigma?: number;
  /** The standard deviation of the current in metres a second, east and north. By default it is 0.1 plus a fifth of the drift, or 0.4 if no current is given. */
  currentSigma?: number;
  /** Lines taken since the fix, each at its `time` or else now. */
  observations?: readonly Observation[];
}

/** A diagram for a station and an area, with the reason. */
export interface Recommendation {
  /** The spec of the recommended diagram. */
  spec: ProjectionSpec;
  /** The greatest scale over the least, among the station and the area. */
  scaleRatio: number;
  /** The reason for the recommendation, in a sentence. */
  reason: string;
}

/** A geodesic and its chord on the plane. Angles are degrees. */
export interface Reduction {
  /** The geodesic's true azimuth at its start. */
  azimuth: number;
  /** From true north to grid north at the start. */
  convergence: number;
  /** The bearing of the chord from grid north. */
  gridBearing: number;
  /** What to add to `azimuth − convergence` to get the grid bearing. It is exact, and on a projection that is not conformal it includes the angular alteration. */
  arcToChord: number;
  /** The arc-to-chord correction estimated from de Vanssay's curvature at one third of the way (equations 11 to 13). */
  thirdPoint: number;
  /** The geodesic's length. */
  distance: number;
  /** The chord's length, in metres whatever the grid's unit. */
  gridDistance: number;
  /** The line scale factor: `grid_distance` divided by `distance`. */
  lineScale: number;
}

/** The function that turned a row into a bearing or a range. */
export type ReductionKind =
  /** `transit()`. */
  | "transit"
  /** `rangeByAngle()`. */
  | "vertical"
  /** `rangeByDipping()`. */
  | "dipping"
  /** `rangeBySlant()`. */
  | "slant";

/** What a bearing is measured from. */
export type Reference =
  /** True north. */
  | "true"
  /** Magnetic north. */
  | "magnetic"
  /** The compass needle, which has a deviation as well. */
  | "compass"
  /** The heading. */
  | "relative"
  /** A VOR's own north, which is set to a stated variation. */
  | "radial";

/** Why a call was refused. The message is for people; a program should read the other fields. */
export interface Refusal {
  /** A stable name for the kind of failure, such as `no-crossing`. */
  code: string;
  /** The field and the cause, in words for the user. */
  message: string;
  /** The argument or field that is at fault, or the option that would settle the matter. */
  path?: (string | number)[];
  /** Where the message begins with the name of `path`, the rest of it: "must be from 0 to 360, not 400". */
  detail?: string;
  /** Otherwise, where the message has words for programmers, such as an option to give, the cause without them. */
  reason?: string;
}

/** A part of the earth, as a GeoJSON feature. */
export interface Region {
  type: "Feature";
  /** The outline, cut at the antimeridian. */
  geometry: { type: "MultiPolygon"; coordinates: LonLat[][][]; };
  /** The region's probability and area. */
  properties: { confidence: number; area: number; };
}

/** What `locate()` is told beside the options of a fix. */
export interface RegionOptions {
  /** The standard deviation in degrees of each bearing and angle that states none. */
  sigma?: number;
  /** The standard deviation in degrees of an error common to one observer's bearings. */
  sharedSigma?: number;
  /** For each observation in order, the sigma of its shared error, in place of `sharedSigma`. */
  sharedSigmas?: readonly (number | null)[];
  /** What `calibrate()` learnt of the bearings that state no sigma. */
  errors?: ErrorModel;
  /** The most metres from any station to the position. */
  maxRange?: number;
  /** For each observation in order, the standard deviation in metres of its station's position. */
  stationSigmas?: readonly number[];
  /** Corrections to weigh that the library cannot think of. */
  candidates?: readonly CandidateCorrection[];
}

/** How one observation fits. */
export interface Residual {
  /** The residual: observed minus predicted, in degrees or metres. */
  value: number;
  /** Whether a robust fix left the observation out as an outlier. */
  outlier: boolean;
  /** Whether the observation was left out as a bearing 180° wrong. */
  reciprocal?: true;
}

/** What a column of a table holds. */
export type Role =
  /** What to call the station. */
  | "name"
  /** `to`, `from`, `radial`, `angle` or `range`. */
  | "kind"
  /** The latitude of the station, or of an angle's left mark. */
  | "latitude"
  /** The latitude's minutes. */
  | "latitudeMinutes"
  /** The latitude's seconds. */
  | "latitudeSeconds"
  /** N or S, of a latitude or of a UTM zone. */
  | "northSouth"
  /** The longitude of the station, or of an angle's left mark. */
  | "longitude"
  /** The longitude's minutes. */
  | "longitudeMinutes"
  /** The longitude's seconds. */
  | "longitudeSeconds"
  /** The longitude's E or W. */
  | "eastWest"
  /** The whole position, in any form that is read as text. */
  | "position"
  /** The station's x on a grid. */
  | "easting"
  /** The station's y on a grid. */
  | "northing"
  /** A UTM zone, with or without its letter. */
  | "zone"
  /** The zone's letter. */
  | "band"
  /** The name of the positions' datum. */
  | "datum"
  /** The bearing, in degrees unless another unit is named. */
  | "bearing"
  /** The bearing's minutes. */
  | "bearingMinutes"
  /** The bearing's seconds. */
  | "bearingSeconds"
  /** The horizontal angle from the left mark to the right. */
  | "angle"
  /** The horizontal angle's minutes. */
  | "angleMinutes"
  /** The horizontal angle's seconds. */
  | "angleSeconds"
  /** The distance to the station. */
  | "distance"
  /** The measurement's standard deviation. */
  | "sigma"
  /** The standard deviation of the distance, where a row has a bearing too. */
  | "distanceSigma"
  /** The day. */
  | "date"
  /** The time of day, with or without its day. */
  | "time"
  /** The fix that the row belongs to. */
  | "group"
  /** The bearing's north. */
  | "reference"
  /** The observer's heading, for a relative bearing. */
  | "heading"
  /** The heading's north. */
  | "headingReference"
  /** Magnetic variation. */
  | "variation"
  /** The compass's deviation. */
  | "deviation"
  /** The true course of whatever is to be fixed. */
  | "course"
  /** The speed of whatever is to be fixed. */
  | "speed"
  /** The latitude of an angle's right mark. */
  | "rightLatitude"
  /** The minutes of the right mark's latitude. */
  | "rightLatitudeMinutes"
  /** The seconds of the right mark's latitude. */
  | "rightLatitudeSeconds"
  /** The N or S of the right mark's latitude. */
  | "rightNorthSouth"
  /** The longitude of an angle's right mark. */
  | "rightLongitude"
  /** The minutes of the right mark's longitude. */
  | "rightLongitudeMinutes"
  /** The seconds of the right mark's longitude. */
  | "rightLongitudeSeconds"
  /** The E or W of the right mark's longitude. */
  | "rightEastWest"
  /** The right mark's whole position. */
  | "rightPosition"
  /** The right mark's x on the grid. */
  | "rightEasting"
  /** The right mark's y on the grid. */
  | "rightNorthing"
  /** In a list of stations, the call sign. */
  | "ident"
  /** In a list of stations, NDB, VOR and so on. */
  | "type"
  /** In a list of stations, the frequency. */
  | "frequency"
  /** In a list of stations, the country. */
  | "country"
  /** The variation's E or W. */
  | "variationEastWest"
  /** The deviation's E or W. */
  | "deviationEastWest"
  /** The station by its name in the option `stations`. */
  | "station"
  /** The latitude of a trial's true position. */
  | "trueLatitude"
  /** The true latitude's minutes. */
  | "trueLatitudeMinutes"
  /** The true latitude's seconds. */
  | "trueLatitudeSeconds"
  /** The true latitude's N or S. */
  | "trueNorthSouth"
  /** The longitude of a trial's true position. */
  | "trueLongitude"
  /** The true longitude's minutes. */
  | "trueLongitudeMinutes"
  /** The true longitude's seconds. */
  | "trueLongitudeSeconds"
  /** The true longitude's E or W. */
  | "trueEastWest"
  /** A trial's whole true position. */
  | "truePosition"
  /** The true position's x on the grid. */
  | "trueEasting"
  /** The true position's y on the grid. */
  | "trueNorthing"
  /** The body of a sight. This role and those after it belong to a navigator's table. */
  | "body"
  /** The sextant's reading, Hs. */
  | "altitude"
  /** The corrected altitude, Ho. */
  | "observedAltitude"
  /** The minutes of the altitude, whether Hs or Ho. */
  | "altitudeMinutes"
  /** The seconds of the altitude, whether Hs or Ho. */
  | "altitudeSeconds"
  /** The limb of the Sun or the Moon. */
  | "limb"
  /** What the altitude was measured from. */
  | "horizon"
  /** The height of eye. */
  | "eye"
  /** The minutes to add to the reading. */
  | "indexCorrection"
  /** The minutes by which the sextant reads too high. */
  | "indexError"
  /** The hours to add to the time to give UTC. */
  | "zoneDescription"
  /** The seconds by which the watch is fast. */
  | "watchError"
  /** The air's temperature. */
  | "temperature"
  /** The air's pressure. */
  | "pressure"
  /** The distance to a shore whose waterline stands for the horizon. */
  | "shore"
  /** Whether the row is to be used. */
  | "used"
  /** A remark, or a result that follows from the other columns. It is not read, and several columns may have this role. */
  | "remark"
  /** The course over the ground from this row on, in a deck log that also has the course steered. */
  | "groundCourse"
  /** The speed over the ground. */
  | "groundSpeed"
  /** The degrees by which the wind carries the vessel off its course. */
  | "leeway"
  /** The true direction toward which the current flows. */
  | "set"
  /** The current's speed. */
  | "drift"
  /** A reading of the distance log. */
  | "logReading"
  /** The true bearing of a transit, as a chart states it. */
  | "statedBearing"
  /** The vertical sextant angle of a mark. */
  | "verticalAngle"
  /** The charted height of a mark. */
  | "markHeight"
  /** How far the sea is below high water. */
  | "tide"
  /** An aircraft's height above a DME, whose distance is then a slant one. */
  | "heightAboveDme"
  /** The distance within which a mark or a position lies, 19 times in 20. */
  | "positionAccuracy"
  /** The list that a mark comes from. */
  | "list"
  /** The type of a radio aid. */
  | "aid"
  /** Filled in if the mark floats. */
  | "floating"
  /** The value of a deck log's setting. */
  | "value";

/** The run between the lines of a fix, in the form that `fix()`, `locate()` and the charts take. */
export interface RunBetween {
  /** For each line, the course and speed to the next. The last is stopped. */
  legs: MadeGood[];
  /** The standard deviation in degrees of those courses, with the unknown current. */
  courseSigma: number;
  /** The standard deviation of the legs' speeds in metres a second, including the unknown current. */
  speedSigma: number;
}

/** What a scale bar is marked in. */
export type ScaleUnits =
  /** Nautical miles, and metres below one. */
  | "nautical"
  /** Kilometres and metres. */
  | "metric"
  /** Miles and yards. */
  | "miles";

/** One altitude of a body, as it was read. */
export interface SextantSight {
  /** "Sun", "Moon", a planet or a star. */
  body: string;
  /** The time of the sight, with its date. It is taken as UT1. */
  time: Time;
  /** The sextant altitude (Hs) in degrees, as read. */
  altitude: number;
  /** The limb of the Sun or the Moon; the lower by default. */
  limb?: Limb;
  /** The height of eye in metres. Without it no dip is taken off, and a warning says so. */
  eye?: number;
  /** The degrees to add to the reading. */
  indexCorrection?: number;
  /** The air temperature in °C; 10 by default. */
  temperature?: number;
  /** The air pressure in hectopascals; 1010 by default. */
  pressure?: number;
  /** The horizon that the altitude is measured from; the sea horizon by default. */
  horizon?: SightHorizon;
  /** The metres to a shore whose waterline stands for the sea's horizon. */
  shore?: number;
  /** The reading's own standard deviation in degrees; 1.2′ by default. */
  sigma?: number;
  /** The true course over the ground from this time on, in degrees. */
  course?: number;
  /** The speed over the ground from this time on, in metres a second. */
  speed?: number;
  /** The name of the fix that the sight belongs to, where a table holds several. */
  group?: string;
}

/** A line of your own, straight in longitude and latitude between its positions. */
export interface Shape {
  positions: readonly LonLat[];
  /** The line's index in the palette of six colours. By default the line has the theme's ink colour. */
  color?: number;
  /** A custom colour in place of the palette's. The line is then drawn fine. */
  ink?: string;
}

/** Which of the two positions that share a point of a diagram is meant. */
export type Sheet =
  /** The position in the hemisphere about the origin. */
  | "near"
  /** The position in the opposite hemisphere. A survey projection has no far sheet. */
  | "far";

/** How a map is divided and drawn. */
export interface SheetLayout {
  /** The southern edge of the whole map; the conic's limit by default. */
  south?: number;
  /** The northern edge of the whole map; the conic's limit by default. */
  north?: number;
  /** A sheet's height in degrees; 4 by default. */
  height?: number;
  /** A sheet's width in degrees; 4 by default. */
  width?: number;
  /** The denominator of the scale; a million by default. */
  scale?: number;
  /** The table's unit, by name or in metres; millimetres by default. */
  unit?: "mm" | "cm" | "m" | "inch" | number;
}

/** The paper and scale of a plotting sheet. */
export interface SheetOptions {
  /** The paper size; A4 by default. */
  paper?: Paper;
  /** Whether the sheet is in landscape orientation; true by default. */
  landscape?: boolean;
  /** Degrees between grid lines; 2 by default. */
  spacing?: 1 | 2 | 5 | 10;
  /** The length of the earth's radius on the sheet, in millimetres; 100 by default. */
  scale?: number;
  /** The position in the middle; the origin by default. */
  center?: LonLat;
}

/** One row of sheets, measured from where the central meridian meets the southern edge. */
export interface SheetRow {
  /** The latitude of the sheet's southern edge. */
  south: number;
  /** The latitude of the sheet's northern edge. */
  north: number;
  /** The length of the sheet's central meridian. */
  height: number;
  /** The sheet's north-east corner as [east, north]: Gore's "perpendicular" and "meridian". */
  upper: [number, number];
  /** The sheet's south-east corner as [east, north]. */
  lower: [number, number];
}

/** A line laid off from the station in place of the true position line. */
export interface Shortcut {
  /** The reciprocal as a great circle, as a rhumb line, or as a rhumb line corrected by half the convergency. */
  method: "greatCircle" | "rhumb" | "halfConvergency";
  /** The direction in which the line leaves the station. */
  bearing: number;
  /** The distance in metres from the true position to the line's nearest point. */
  miss: number;
  /** The point of the line that is nearest to the true position. */
  nearest: LonLat;
  /** The line, half as long again as the way to the position. */
  coordinates: LonLat[][];
}

/** What an altitude is measured from. */
export type SightHorizon =
  /** The sea horizon, which needs a correction for dip. */
  | "sea"
  /** A level mirror, in which the reading is twice the altitude. */
  | "artificial"
  /** The level horizon of a bubble sextant. */
  | "bubble"
  /** None: the altitude is Ho, which has every correction already. */
  | "corrected";

/** A sight as it is worked on a form. */
export interface SightReduction {
  /** The corrected altitude, Ho, in degrees. */
  observed: number;
  /** The computed altitude at the position, Hc, in degrees. */
  computed: number;
  /** The metres toward the body from the position to the line; negative if away. */
  intercept: number;
  /** The body's true azimuth there. */
  azimuth: number;
  /** The corrections from the sextant's reading to Ho, in order. */
  steps: SightStep[];
  /** The standard deviation of Ho in degrees, which is greater for a low sight. */
  sigma: number;
  /** `no-eye`, `assumed-limb`, `low-sight` or `high-sight`. */
  warnings: Warning[];
}

/** One correction of an altitude. */
export interface SightStep {
  /** The name of the correction. */
  step: "index" | "halving" | "dip" | "refraction" | "semidiameter" | "parallax";
  /** The degrees that the correction adds. */
  correction: number;
  /** The altitude after the correction. */
  altitude: number;
}

/** What a table of sights held. */
export interface SightTable {
  /** The sights of its good rows. */
  sights: SextantSight[];
  /** The rows that could not be read. */
  problems: Problem[];
  /** What was assumed or left out, such as `unused-columns`. */
  warnings: Warning[];
}

/** A DME's reading. */
export interface Slant {
  /** The straight distance in metres. */
  distance: number;
  /** The aircraft's height in metres above the station. */
  height: number;
  /** The distance's standard deviation in metres; 1%, and at least 30, by default. */
  sigma?: number;
}

/** A blunder that would explain why the observations disagree. */
export interface Slip {
  /** What went wrong. */
  kind: SlipKind;
  /** The indices of the affected observations: a single one, all those of one station, or all the magnetic ones. */
  indices: number[];
  /** Each affected observation with the suggested correction applied. */
  corrected: Observation[];
  /** The odds of this correction against the observations as given, allowing for any of them being an outlier. */
  odds: number;
  /** Whether the affected observations were left out of the region. */
  leftOut: boolean;
}

/** What went wrong. */
export type SlipKind =
  /** A bearing is 180° wrong. */
  | "reciprocal"
  /** A station has lost a sign, or has its latitude and longitude swapped. */
  | "station"
  /** A magnetic bearing was given as true. */
  | "magnetic";

/** A beacon or mark. */
export interface Station {
  /** The station's name, or its ident if it has no other. */
  name: string;
  /** The position of the station. */
  position: LonLat;
  /** The station's call sign. */
  ident?: string;
  /** The type of station: NDB, VOR and so on. */
  type?: string;
  /** The station's frequency in kilohertz. */
  frequency?: number;
  /** The station's country. */
  country?: string;
  /** The variation to which the station's radials are aligned, east positive. */
  variation?: number;
}

/** What a table of stations may leave unsaid. */
export interface StationOptions {
  /** The grid of eastings and northings with no zone and hemisphere of their own. If it is needed and absent, the error is `ambiguous-grid`. */
  grid?: ProjectionLike;
  /** The column for a role, in place of the reader's choice. */
  columns?: { [role in Role]?: ColumnName | null };
}

/** A diagram for the bearings of one station. */
export interface StationSpec {
  /** The position of the station. */
  station: LonLat;
}

/** What a file held. */
export interface Stations {
  /** The stations that were read. */
  stations: Station[];
  /** The entries that could not be read. */
  problems: Problem[];
  /** Warnings about the whole file. */
  warnings: Warning[];
}

/** A place from which to take the next bearing. */
export interface Suggestion {
  /** The place. */
  position: LonLat;
  /** The distance in metres from `here` to the place. */
  distance: number;
  /** The azimuth of the place from `here`. */
  azimuth: number;
  /** The approximate share of the region's area that would remain after the bearing. */
  remaining: number;
  /** Whether the place lies straight toward the region, since no place to either side is much better. */
  ahead: boolean;
}

/** What a mark is drawn as. */
export type Symbol =
  /** A blue disc in a halo, for where the user is. */
  | "here"
  /** A flag, for a place to go to. */
  | "flag"
  /** A chart's dot and flare, for a light. */
  | "light"
  /** A ring, for a tower or another landmark. */
  | "landmark"
  /** A triangle, for an estimated position. */
  | "estimate"
  /** A cross, for a position by dead reckoning. */
  | "deadReckoning"
  /** A dot in a circle, for a fix. */
  | "fix";

/** One entry of a navigator's table. A row with a bearing, a course and a log reading gives three. */
export interface TableEntry {
  /** The entry's line in the file, from 1. */
  line: number;
  /** False if the row is marked as not used. */
  used: boolean;
  /** The entry as `navigate()` takes it, unless it is a sight. */
  entry?: LogEntry;
  /** The sight, which `sightObservation()` makes an entry. */
  sight?: SextantSight;
  /** What was measured, where the entry is a line that was worked out from that. */
  reduction?: MarkReduction;
  /** A leg that could not be read, as it was written. Its entry is not used, and its line is among the problems. */
  unread?: UnreadLeg;
  /** What a known position is called. */
  name?: string;
  /** The metres within which the mark or the position lies, with a probability of 95%. */
  accuracy?: number;
  /** The list that the mark comes from. */
  list?: string;
  /** The mark's type, if it is a radio aid. */
  aid?: string;
  /** Any text here says that the mark floats. */
  floating?: string;
}

/** The image of a small circle of unit radius. */
export interface Tissot {
  /** The greatest scale in any direction. */
  semiMajor: number;
  /** The least scale in any direction. */
  semiMinor: number;
  /** The major axis, in degrees clockwise from the y axis, 0 to 180; 0 for a circle. */
  azimuth: number;
}

/** A point of the track. */
export interface TrackPoint {
  /** When the vessel was there. */
  time: string;
  /** The position of the vessel. */
  position: LonLat;
  /** What the point rests on. */
  kind: PointKind;
  /** The metres from the point within which the vessel was, with a probability of at least 95%. */
  reach: number;
  /** The indices in the log of the entries that the point stands for. */
  indices: number[];
}

/** The errors of a transit. */
export interface TransitOptions {
  /** The standard deviation in metres of each mark's position; 10 by default. */
  positionSigma?: number;
  /** The standard deviation in degrees of the observer's judgment that the marks are in line; 0.05 by default. */
  sigma?: number;
  /** About how many metres off the front mark is, for the error alone; two miles by default. */
  distance?: number;
  /** The true bearing of the marks in line, where a chart or a list states it. The line is then laid through the front mark, and the rear one's position is not used. */
  bearing?: number;
  /** The ellipsoid; WGS84 by default. */
  earth?: Earth;
}

/** Observations of a position that is known. */
export interface Trial {
  /** The true position. */
  position: LonLat;
  /** What was observed. Only the bearings are used, and the `name` of each is taken for its observer. */
  observations: readonly Observation[];
}

/** Three numbers: a row of a matrix, or the homogeneous point (wx, wy, w). */
export type Triple = [number, number, number];

/** A bearing brought to true, with the working. */
export interface TrueBearing {
  /** The true bearing. */
  bearing: number;
  /** Each step, in order. */
  steps: BearingStep[];
  /** The magnetic model's cautions. */
  warnings: Warning[];
}

/** The cells of a leg that could not be read, for a user to correct. */
export interface UnreadLeg {
  /** When the leg began. */
  time: string;
  /** The text of its course. */
  course: string;
  /** The text of its speed. */
  speed: string;
}

/** The horizontal magnetic field at a place and date. */
export interface Variation {
  /** Degrees from true north to magnetic north, east positive. */
  variation: number;
  /** The strength of the horizontal field in nanoteslas. */
  horizontalIntensity: number;
  /** Warnings that the variation may be unreliable. */
  warnings: Warning[];
}

/** Where the magnetic model is read. */
export interface VariationOptions {
  /** Metres above WGS84; 0 by default. */
  height?: number;
}

/** The position and heading for a KrakenSDR's rows that have no GPS. */
export interface Vehicle {
  /** Where the receiver is. */
  position: LonLat;
  /** The degrees in which the array's front points. Without it, only rows with a compass of their own are kept. */
  heading?: number;
  /** Whether the heading is from magnetic north. */
  magnetic?: boolean;
}

/** A vertical sextant angle, from the top of a mark down to the sea beneath it. */
export interface VerticalAngle {
  /** The vertical angle in degrees, corrected for index error but not for dip. */
  angle: number;
  /** The mark's listed height in metres. */
  height: number;
  /** The height of eye in metres. With it, the horizon may hide the mark's foot, and the angle is then from the horizon. */
  eye?: number;
  /** The metres by which the sea is above the level that the height is listed from; below high water it is negative. */
  tide?: number;
  /** The angle's standard deviation in degrees; a minute by default. */
  sigma?: number;
}

/** The part of a projection's plane that is shown. */
export interface View {
  /** The point in the middle of the picture. */
  center: XY;
  /** CSS pixels to the projection's unit. */
  scale: number;
}

/** Something that may be wrong with a result that was returned all the same. The message is for people; a program should read the other fields. */
export interface Warning {
  /** A stable name for the kind of warning, such as `poor-cut`. */
  code: string;
  /** The warning, in words for the user. */
  message: string;
  /** The cause alone, where the message also names observations, positions or options. */
  reason?: string;
  /** The indices of the observations that the warning concerns, in order. */
  indices?: number[];
  /** The observation field that the warning concerns. Without `indices`, it is the option that would settle the warning. */
  field?: string;
  /** The size that the warning reports, in degrees or metres, such as a common error or a variation. */
  value?: number;
  /** The position that the warning names, such as another crossing or where a station belongs. */
  position?: LonLat;
  /** The suggested correction that would remove the warning. */
  suggestion?: Correction;
}

/** A point of a projection's plane: x east and y north. */
export type XY = [number, number];
