// Generated from the Rust declarations by `npm run types`.
import type { MatrixLike, ProjectionLike, Time } from "../types/loose.js";

/** The accuracy that a region rests on. */
export interface Accuracy {
  /** The typical sigma: in degrees of the bearings and angles, or else of the altitudes, or else in metres of the ranges. */
  sigma: number;
  /** The least sure of the sources. */
  source: AccuracySource;
  /** The sigma in degrees of the error that one observer's bearings were taken to share, if there is one. */
  sharedSigma?: number;
  /** How many independent observations those with no stated sigma were worth, where that is fewer than they are. */
  effectiveCount?: number;
}

/** Where the accuracy came from. */
export type AccuracySource =
  /** Every observation has a sigma, its own or the option's. */
  | "stated"
  /** Some were given theirs by `errors`. */
  | "calibrated"
  /** Some have none, so every plausible spread was allowed for. */
  | "estimated";

/** An angle on the ground and on the plane, in degrees. */
export interface AngleReduction {
  /** Clockwise from left to right, between the geodesics. */
  angle: number;
  /** The same between the chords. */
  gridAngle: number;
  /** The second less the first. */
  correction: number;
}

/** The sphere of §2, on which a subtended angle is a small circle. Its equator is the great circle of the base, its longitudes run from the middle of the base towards the right-hand station, and both isometric coordinates are doubled. */
export interface AuxiliaryCircle {
  /** The pole of the small circle, on the auxiliary sphere. */
  center: LonLat;
  /** Its radius in degrees. */
  radius: number;
  /** The length of the base in degrees. */
  base: number;
}

/** A diagram along a great circle. */
export interface AxisSpec {
  /** The middle, if that circle is the equator; 0 by default. */
  lon0?: number;
  /** Two points of any other. */
  through?: [LonLat, LonLat];
}

/** How a band is computed. */
export interface BandOptions extends LocusOptions {
  /** Its half-width, in sigmas of the observation; 1 by default. */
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
  /** Its Greenwich hour angle. */
  gha: number;
  /** North is positive. */
  declination: number;
  /** 0 for a star or a planet. */
  semidiameter: number;
  /** Its equatorial horizontal parallax. */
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
  /** The places of the observations that it affects, in order. */
  indices: readonly number[];
  /** Each of those as it may have been meant. Its kind cannot change. */
  corrected: readonly Observation[];
  /** The odds of the blunder before any line is crossed. A reciprocal has 0.04. */
  odds: number;
  /** What seems to have happened, as a clause for its warning: "it may have been taken a minute later". */
  reason?: string;
}

/** The part of the sphere within an angle of a centre. */
export interface Cap {
  /** Its centre. */
  center: LonLat;
  /** Its angular radius in degrees. */
  radius: number;
}

/** All that a chart is drawn from. */
export interface ChartSpec {
  /** By default, the diagram on which the selected observation is a line or a circle. */
  projection: ProjectionLike;
  /** In CSS pixels. */
  width: number;
  /** In CSS pixels. */
  height: number;
  /** What is shown, in place of `fit` or `extent`. */
  view?: View;
  /** The positions to bring into view; the stations and the fix by default. */
  fit?: readonly LonLat[];
  /** The rectangle to bring into view instead: left, bottom, right and top. */
  extent?: [number, number, number, number];
  /** Day by default. */
  theme?: "day" | "night";
  /** Of more than 120, an even choice is drawn. */
  observations?: readonly Observation[];
  /** What corrects the observations, and advances those of a running fix. */
  fixOptions?: FixOptions;
  /** Each observation's place in the palette of six. */
  colors?: readonly number[];
  /** The observation to draw as its exact figure, with a handle. */
  selected?: number;
  /** The fix to draw. One of `locate()` is shaded by its density, unless it has an ellipse. */
  fix?: Fix | Located;
  /** What the fix is labelled with; "Fix" by default. */
  fixLabel?: string;
  /** The parts that your own buttons hide, which labels keep off: left, top, right and bottom in pixels. A negative figure counts from the far side. */
  covered?: readonly [number, number, number, number][];
  /** More regions of `locate()` to shade, such as those of other groups. */
  regions?: readonly Region[];
  /** Lines of your own. */
  shapes?: readonly Shape[];
  /** Points of your own. */
  marks?: readonly Mark[];
  /** True by default. */
  graticule?: boolean;
  /** Tissot's ellipses. */
  tissot?: boolean;
  /** Curves of equal scale. */
  equalScale?: boolean;
  /** Each line's edges at one sigma. */
  bands?: boolean;
  /** What the usual shortcuts would have drawn. */
  shortcuts?: boolean;
  /** The same, for the selected observation alone. */
  selectedShortcuts?: boolean;
  /** A bar that is true at the middle of the frame. */
  scaleBar?: boolean;
  /** Nautical by default. */
  scaleUnits?: ScaleUnits;
}

/** A circle of the plane. */
export interface Circle {
  /** Its centre. */
  center: XY;
  /** Its radius. */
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
  /** Its heading, which is empty if it has none. */
  heading: string;
  /** Its role, unless it is not used. */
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
  /** Its family. */
  kind: ConicKind;
  /** A to F of Ax² + Bxy + Cy² + Dx + Ey + F = 0, the largest being ±1. */
  coefficients: [number, number, number, number, number, number];
  /** Its centre; a parabola has none. */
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
  /** Where the parallels are shortest. */
  worstLatitude: number;
  /** The two parallels that are true to scale. */
  trueParallels: [number, number];
  /** The same projection as an `equidistantConic`. */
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
  /** Its central meridian; 0 by default. */
  lon0?: number;
  /** WGS84 by default. */
  earth?: Earth;
}

/** A conic projection. */
export interface ConicSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** The first true parallel; `lat0` by default. */
  lat1?: number;
  /** The second; the first by default. */
  lat2?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** WGS84 by default. */
  earth?: Earth;
}

/** A suggested correction of the observations that a warning concerns. */
export interface Correction {
  /** The blunder: `reciprocal`, `station`, `magnetic`, `swapped`, `decimal`, `degree`, or that of a candidate. */
  kind: string;
  /** Each of the warning's observations as it seems to have been meant. */
  corrected: Observation[];
  /** How many times likelier it is than that the observations are as given, with any of them simply wrong. */
  odds: number;
  /** Whether the result is without those observations. */
  leftOut: boolean;
  /** The correction's place in the option `candidates`, if it is one of those. */
  candidate?: number;
}

/** Rows of a direction and its correction in degrees, interpolated right round the circle. */
export type CorrectionTable = readonly (readonly [number, number])[];

/** What applies to every observation that does not give its own. */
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

/** What the design makes least. */
export type Criterion =
  /** The linear alteration: the worst error of scale. */
  | "linear"
  /** The angular correction: the worst arc-to-chord correction (his remark d). */
  | "angular";

/** A current that is known, as from a tidal atlas. */
export interface Current {
  /** When it began. */
  time: Time;
  /** The true direction toward which it flows, in degrees. */
  set: number;
  /** Its speed in metres a second. */
  drift: number;
}

/** The current that would carry the dead reckoning from one fix to the next. */
export interface CurrentMet {
  /** The true direction toward which it flowed, in degrees. */
  set: number;
  /** Its speed in metres a second. */
  drift: number;
  /** The standard deviation of that, from the errors of the two fixes, the compass and the speed. */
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
  /** The same for sights. */
  roundOfSights: number;
  day: Colors;
  night: Colors;
}

/** A fix to reckon from. */
export interface Departure {
  /** Where it was. */
  position: LonLat;
  /** When. */
  time: Time;
  /** As `locate()` gives it; by default the position is exact. */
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
  /** It and the best transverse Mercator, Lambert and stereographic, best first by the criterion. */
  ranking: RankedProjection[];
}

/** What a design makes least, and on what ellipsoid. */
export interface DesignOptions {
  /** WGS84 by default. */
  earth?: Earth;
  /** The error of scale (`linear`, the default) or the arc-to-chord correction. */
  criterion?: Criterion;
}

/** A compass's deviation in degrees, east positive. */
export type Deviation =
  /** The same on every heading. */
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
  /** Its labels, of which no two overlap. */
  labels: Label[];
  /** Its handles. */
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
  /** WGS84 by default. */
  earth?: Earth;
}

/** The region that holds the true position with a stated probability. */
export interface Ellipse {
  /** Half its length in metres. */
  semiMajor: number;
  /** Half its width in metres. */
  semiMinor: number;
  /** The direction of its length, 0° to 180°. */
  azimuth: number;
  /** The probability. */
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

/** How bearings err. It is plain data, to be stored as JSON. */
export interface ErrorModel {
  /** The version of this form: 3 if it has a `stationSigma`, and otherwise 2. Version 1 is read too. */
  version: number;
  /** The scale of the whole error in degrees, as of Student's t. It is the standard deviation if the tails are light. */
  sigma: number;
  /** The degrees of freedom of that t, from 2 for very heavy tails to 30 for all but normal ones. */
  freedom: number;
  /** What the variance is multiplied by, because the trials are few. In version 1 it holds the correlation too. */
  inflation: number;
  /** The standard deviation in degrees of the part that one observer's bearings share within a fix. */
  sharedSigma?: number;
  /** How far bearings agree on a wrong point, from 0 to 0.5: n of them give a region 1 + (n − 2) times this as large as independent ones would. */
  correlation?: number;
  /** The scale in metres of the error of the stations' positions, if the trials show one. It is beside `sigma`, and turns a near station's bearing more than a far one's. */
  stationSigma?: number;
  /** The degrees by which bearings read too high, where their observer is not listed. */
  bias: number;
  /** Each observer who took more than one bearing. */
  observers: readonly ObserverBias[];
  /** How many trials it was learnt from. */
  trials: number;
  /** How many bearings they held. */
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
  /** Which of those is the animal, for `movebank`. By default it is the first that is so named, or else that is no date. */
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
  /** One for each observation, in order. */
  residuals: Residual[];
  /** Other positions that fit about as well. */
  alternatives: Estimate[];
  /** What may be wrong with it. */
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
  /** The same for the speed, in metres a second; 0.25 by default. */
  speedSigma?: number;
  /** The time of a running fix; the last observation's if absent. */
  time?: Time;
}

/** One group's fix, in brief. */
export interface FixRow {
  /** Its name, which is empty for the observations that have none. */
  group: string;
  /** The number of its observations. */
  count: number;
  /** The time of a running fix, or else of the last observation. */
  time?: string;
  /** The fix, if it has one. */
  position?: LonLat;
  /** Its error ellipse; with `region`, only where that describes the region. */
  ellipse?: Ellipse;
  /** The area in square metres of the ellipse, or with `region` of that. */
  area?: number;
  /** With `region`, the metres from the position to its farthest point. */
  reach?: number;
  /** The covariance of the position in square metres: east², east·north and north². */
  covariance?: [number, number, number];
  /** With `region`, the accuracy that it rests on. */
  accuracy?: Accuracy;
  /** Reasons for doubt. */
  warnings: Warning[];
  /** Why it has no fix. */
  error?: Refusal;
}

/** How `write_position` writes. */
export interface FormatOptions {
  /** Degrees and decimal minutes by default. */
  style?: Notation;
  /** The decimals of the last part, 0 to 9; for MGRS the figures each way, and for Maidenhead the characters. */
  digits?: number;
  /** The grid on which to give an easting and a northing, in place of a style. */
  grid?: ProjectionLike;
}

/** The shortest line between two positions. */
export interface Geodesic {
  /** Its length in metres. */
  distance: number;
  /** Its azimuth at the start, 0° to 360°. */
  azimuth: number;
  /** Its azimuth at the end, still looking forward. */
  endAzimuth: number;
}

/** A point of a transverse grid as the meeting of two orthogonal circles (§9). */
export interface GridPoint {
  /** Its parallel about the pivot, centred on the X axis; absent where that is the Y axis itself. */
  parallel: Circle | null;
  /** Its meridian about the pivot, centred on the Y axis and passing through (±1, 0); absent where that is the X axis. */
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
  /** WGS84 by default. */
  earth?: Earth;
}

/** The outcome for one group of a log. */
export interface GroupFix {
  /** The group's name, which is empty for the observations that have none. */
  group: string;
  /** The places of its observations in the whole log. */
  indices: number[];
  /** The group's fix, if it has one. */
  fix?: Fix;
  /** Why it has none. */
  error?: Refusal;
}

/** The outcome for one group of a log. */
export interface GroupLocated {
  /** The group's name, which is empty for the observations that have none. */
  group: string;
  /** The places of its observations in the whole log. */
  indices: number[];
  /** The group's region, if it has one. */
  fix?: Located;
  /** Why it has none. */
  error?: Refusal;
}

/** A point that can be dragged. */
export interface Handle {
  /** Its observation. */
  index: number;
  /** `station`, `left`, `right`, or `value` for the bearing, angle or distance. */
  part: "station" | "left" | "right" | "value";
  /** Where it is drawn. */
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
  /** The same on the earth. Its error is of the second order in the trial point's; use it as a new trial point. */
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
  /** Where it was. */
  position: LonLat;
  /** The standard deviation in metres, east and north. It is 50 by default, as for a position in tenths of a minute. */
  sigma?: number;
}

/** A placed text. */
export interface Label {
  /** What it says. */
  text: string;
  /** The middle of its box. */
  center: XY;
  /** The length of its box, into which it is squeezed if the typeface is a wide one. */
  width: number;
  /** The size of its type, and the height of its box. */
  size: number;
  /** Whether it reads upward. */
  upright: boolean;
}

/** A survey projection whose central meridian follows s + t3·s³ + t4·s⁴, or with neither, the stereographic law. */
export interface LawSpec {
  /** The origin's longitude; 0 by default. */
  lon0?: number;
  /** The origin's latitude; 0 by default. */
  lat0?: number;
  /** In 1/m². */
  t3?: number;
  /** In 1/m³. */
  t4?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** WGS84 by default. */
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
  /** Its name, with that of the light or heading above it where it would say nothing alone. */
  name: string;
  /** The other headings that it stands under. */
  place: string;
  /** Its international number, or else the list's own. */
  number: string;
  /** Where it is listed. */
  position: LonLat;
  /** The metres within which that is right 19 times in 20. */
  accuracy: number;
  /** As a chart has it, such as `Fl(2)W 15s`. */
  character: string;
  /** Metres above high water. */
  height?: number;
  /** The nominal range in metres of its brightest colour. */
  range?: number;
  /** The leading lines of which it is the front light. */
  leading: LeadingLine[];
  /** Whether it is a buoy or a light vessel, which may be off its station. */
  floating: boolean;
  /** Whether it is a racon or a fog signal, and shows no light. */
  unlit: boolean;
  /** Whether its position is far from its neighbours' in the list, or from the other light of its leading line. */
  misprinted: boolean;
  /** Why it may not be lit, such as `seasonal` or `temporarily extinguished`. */
  caution?: string;
}

/** What a volume held. */
export interface Lights {
  /** Its name, such as `PUB 114`. */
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
  /** Its lower edge. */
  | "lower"
  /** Its upper edge. */
  | "upper"
  /** Its middle. */
  | "center";

/** The conic that encloses the area, on which the quantity made least is greatest. */
export interface LimitingConic {
  /** Its centre, which is the projection's origin. */
  center: LonLat;
  /** The azimuth of its length, 0° to 180°. */
  azimuth: number;
  /** (a² − b²)/(a² + b²): 0 for a circle and 1 for a strip. */
  elongation: number;
  /** Half its length in metres; a strip has none. */
  semiMajor: number | null;
  /** Half its width in metres. */
  semiMinor: number;
}

/** How a position is located. */
export interface LocateOptions extends FixOptions {
  /** The standard deviation in degrees of each bearing and angle that states none; or of each altitude, if all are altitudes. */
  sigma?: number;
  /** The standard deviation in degrees of an error common to one observer's bearings, beside each one's own sigma. Bearings that state no sigma have one of 1.5° by default, or that of `errors`. If all the observations are altitudes, it is theirs. */
  sharedSigma?: number;
  /** For each observation in order, the sigma that it shares in place of that: 0 for a transit, which no compass enters. The ranges that have one share an error in metres, and the altitudes one in degrees. Null leaves an observation as it is. */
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
  /** The best fit; or where the lines do not cross well within the region, its middle. */
  position: LonLat;
  /** The posterior mean within the region, if that is over a twentieth of `reach` from the position. In a long fan the lines cross near one end, and this is the place to go to. */
  mean?: LonLat;
  /** The smallest region that holds the true position with the probability `confidence`. */
  region: Region;
  /** The region's area in square metres. */
  area: number;
  /** The metres from the position to its farthest point. */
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
  /** One for each observation, in order. */
  residuals: Residual[];
  /** The reciprocals, misplaced stations and wrong norths that seem to have been made, the likeliest first. The first warnings are theirs, in order. */
  slips: Slip[];
  /** What may be wrong with it. */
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
  /** WGS84 by default. */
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
  /** For bearings with no direction of their own; else `ambiguous-kind`. */
  kind?: Direction;
  /** For dates such as 03/04/2026; else `ambiguous-date`. */
  dateOrder?: DateOrder;
  /** For bearings that name no north; true north by default. */
  reference?: North;
  /** For eastings and northings with no zone of their own: `UTM 22N`, `EPSG:32622` or any projection; else `ambiguous-grid`. */
  grid?: ProjectionLike;
  /** The column for a role, in place of the reader's choice. */
  columns?: { [role in Role]?: ColumnName | null };
  /** The columns that together tell one fix from another. `date` also serves for the day of a column of times. */
  groupBy?: readonly ColumnName[];
  /** For rows that only name their station, by its name or its ident, in any case. */
  stations?: readonly Station[];
  /** For times that give no offset of their own: one such as `-07:00`, or in JavaScript a zone such as `America/Denver`. It is UTC by default. */
  timeZone?: string;
  /** For heights of eye that name no unit; metres by default, with a warning. */
  eyeUnit?: HeightUnit;
  /** Whether the table is a deck log, whose courses are legs and whose bare positions are the vessel's own. By default it is one if some row is only a leg, a current or a log reading. */
  deckLog?: boolean;
}

/** A reading of the distance log. */
export interface LogReading {
  /** When it was read. */
  time: Time;
  /** What it read, in metres. Only the differences between readings are used. */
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
  /** True, in degrees. */
  course: number;
  /** In metres a second. */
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
  /** Whether it is one of many, whose labels give way as they crowd. */
  minor?: boolean;
  /** What stands in the dot's place. */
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
  /** That meridian; 0 by default. */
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
  /** That of an error common to the bearings taken aboard. By default it is 1.5 for those that state no sigma. */
  sharedSigma?: number;
  /** For each entry in order, the standard deviation in metres of its mark's position. */
  stationSigmas?: readonly number[];
  /** The standard deviation in degrees of the steering compass's error; 2 by default. */
  courseSigma?: number;
  /** That of the speed. By default it is 5% and at least 0.25, or 3% between readings of the distance log. */
  speedSigma?: number;
  /** That of the changing current that is not entered, east and north; 0.4 by default. From 25 metres a second the vessel is taken for an aircraft, and the default is a tenth of its speed. */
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
  /** The direction of its length; 0 by default. */
  azimuth?: number;
  /** From 0 for a circle to 1, the default, for a strip. */
  elongation?: number;
  /** The scale at the origin; 1 by default. */
  k0?: number;
  /** The false easting, in metres. */
  x0?: number;
  /** The false northing, in metres. */
  y0?: number;
  /** The metres in one unit of x and y; 1 by default. */
  unit?: number;
  /** WGS84 by default. */
  earth?: Earth;
}

/** One measurement with its circumstances. */
export type Observation = {
  /** What to call it. */
  name?: string;
  /** The standard deviation: degrees (1 by default, or 1.2′ for an altitude), or metres for a range (1%, and at least 30). */
  sigma?: number;
  /** When it was taken. */
  time?: Time;
  /** What the bearing is measured from; true north if absent. */
  reference?: Reference;
  /** The heading when it was taken, for a relative bearing or a deviation table. */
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
  /** The fix that it belongs to, where a log holds several. */
  group?: string;
} & (
  /** Taken aboard: the station bears so from the observer. */
  | { kind: "to"; station: LonLat; bearing: number; }
  /** Taken at the station: the observer bears so from it. */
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
  /** The degrees by which they read too high. */
  bias: number;
  /** How many bearings showed it. */
  bearings: number;
}

/** A diagram about a point. */
export interface OriginSpec {
  /** Its longitude; 0 by default. */
  lon0?: number;
  /** Its latitude; 0 by default. */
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
  /** The estimated position. Where the log disagrees with itself, it is that of the likeliest account. */
  position: LonLat;
  /** East², east·north and north² about the position, in square metres, over all the accounts. */
  covariance: [number, number, number];
  /** The region that holds the true position with a probability of 95%, by each account. */
  region: Region;
  /** The metres from the position to the region's farthest point. */
  reach: number;
  /** The region as an ellipse, if there is only one account. */
  ellipse?: Ellipse;
  /** The position from the last fix by the legs alone, with no current. It needs legs for all that time. */
  deadReckoning?: LonLat;
  /** The position at each entry and at `time`, in order, as it was then known. A fix follows the reckoning that it corrects. */
  track: TrackPoint[];
  /** The fixes and the known positions, in order. */
  fixes: PassageFix[];
  /** What may be wrong with the log. Their `indices` are places in it. */
  warnings: Warning[];
}

/** A fix, from its own lines alone, or a known position. */
export interface PassageFix {
  /** The time of its last line. */
  time: string;
  /** The position at that time. */
  position: LonLat;
  /** The position's 95% ellipse. */
  ellipse: Ellipse;
  /** The places of its lines in the log, in order of time. */
  indices: number[];
  /** Whether its lines are too far apart in time to be one round. */
  running: boolean;
  /** Whether it disagrees with the reckoning, and the position goes by the reckoning. */
  rejected: boolean;
  /** The run between its lines, if the vessel moved. */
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
  /** The cells of its first five rows. */
  rows: string[][];
  /** The roles that are needed and that no column has. */
  missing: Role[];
  /** Each set of columns that may give one quantity, the likeliest first. */
  rivals: Candidate[][];
  /** What the file itself does not say, whether or not the options do. */
  unsaid: Question[];
  /** Whether it has times of day that do not say their zone, for `timeZone` to settle. */
  localTimes: boolean;
  /** The indices of the columns that tell one fix from another. */
  groupBy: number[];
  /** The indices of the unused columns that could change the position, such as one of numbers with no heading. */
  suspectColumns: number[];
  /** Whether it has sextant sights or is a deck log, so that a wrong time zone would move the position. */
  dependsOnTime: boolean;
  /** The encoding that the file seems to be in, if that is not one that is read. */
  encoding?: string;
}

/** A part of a file that could not be read. */
export interface Problem {
  /** Its line, counted from 1; in GeoJSON, the number of its feature. */
  line: number;
  /** The cause. */
  message: string;
}

/** What describes a projection. */
export interface ProjectionFacts {
  /** Its spec, with a PROJ string or a preset spelt out. */
  spec: ProjectionSpec;
  /** The point that it is built about. */
  origin: LonLat;
  /** The earth's equatorial radius in its unit: 1 for a diagram. */
  radius: number;
}

/** Names a projection. Diagrams are on the unit sphere. */
export type ProjectionSpec =
  /** On which a bearing taken aboard is a ray. */
  | { kind: "littrow"; } & MeridianSpec
  /** Littrow's with its origin at any latitude. */
  | { kind: "transverse"; } & OriginSpec
  /** On which an angle is an arc. */
  | { kind: "exponent2"; } & AxisSpec
  /** Littrow's, with its meridian sent to infinity. */
  | { kind: "invertedLittrow"; } & MeridianSpec
  /** Littrow's, brought within a strip. */
  | { kind: "nomogram"; } & MeridianSpec
  /** That of exponent 2, with its equator sent to infinity. */
  | { kind: "gougenheimPolyconic"; } & MeridianSpec
  /** On which a bearing of the station is an arc through the pole. */
  | { kind: "lecoq"; } & StationSpec
  /** Lecoq's, with the pole sent to infinity. */
  | { kind: "invertedLecoq"; } & StationSpec
  /** On which a bearing of the station is a ray from the origin. */
  | { kind: "radial"; } & StationSpec
  /** The same, with straight meridians. */
  | { kind: "radialTangent"; } & StationSpec
  /** Another projection followed by a projective transformation. */
  | { kind: "projective"; base: ProjectionLike; matrix: MatrixLike; }
  /** With northings from `lat0`. */
  | { kind: "mercator"; } & GridSpec
  /** Distances along the meridian and square to it. */
  | { kind: "cassini"; } & GridSpec
  /** Krüger's. */
  | { kind: "transverseMercator"; } & GridSpec
  /** The transverse Mercator of Gauss's sphere. */
  | { kind: "gaussSchreiber"; } & GridSpec
  /** Of Gauss's sphere. */
  | { kind: "stereographic"; } & GridSpec
  /** Conformal, and least deformed along an oblique axis. */
  | { kind: "laborde"; } & ObliqueSpec
  /** Tissot's projection of least deformation, in Courtier's form. */
  | { kind: "tissot"; } & ObliqueSpec
  /** Conformal, with any law for its central meridian. */
  | { kind: "roussilhe"; } & LawSpec
  /** Conformal. */
  | { kind: "lambertConic"; } & ConicSpec
  /** With true meridians. */
  | { kind: "equidistantConic"; } & ConicSpec
  /** Laborde's own grid. */
  | { kind: "madagascar"; }
  /** De Vanssay's example. */
  | { kind: "italyWestCoast"; }
  /** Gore's conic. */
  | { kind: "goreIndia"; }
  /** On which a bearing taken at a station is a ray. */
  | { kind: "gnomonic"; } & OriginSpec;

/** An option that a log leaves room for. */
export type Question =
  /** Whether its bearings are to their stations or from them. */
  | "kind"
  /** Whether its dates have the day or the month first. */
  | "dateOrder"
  /** Which north its bearings are from. */
  | "reference"
  /** Which grid its coordinates or bearings are on. */
  | "grid"
  /** Whether its heights of eye are in metres or in feet. */
  | "eyeUnit"
  /** Whether its times, positions and courses are a deck log. */
  | "deckLog";

/** A projection fitted to an area. */
export interface RankedProjection {
  /** Its kind. */
  kind: string;
  /** Its spec, with the `k0` that balances the errors. */
  spec: ProjectionSpec;
  /** The greatest |scale − 1| in the area. */
  worstScaleError: number;
  /** The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre. */
  worstCorrection: number;
}

/** What a log held, and how it was understood. */
export interface Reading {
  /** The bearings, angles and ranges of its good rows. A row with a bearing and a distance gives two. */
  observations: Observation[];
  /** The rows that could not be read. */
  problems: Problem[];
  /** Whatever was assumed or passed over, and whatever looks wrong. */
  warnings: Warning[];
  /** Every column, in order, with its role. */
  columns: ColumnRole[];
  /** The grid on which its stations were given, if they were. */
  grid?: string | ProjectionSpec;
  /** The notation of its stations, if they were references or locators. */
  style?: Notation;
  /** The headings of the columns that made its groups, for an export to keep apart. */
  groupColumns: string[];
  /** Whether it has times of day that do not say their zone. They are in `timeZone`, or else are taken as UTC. */
  localTimes: boolean;
  /** Given `stations`, the names that are not among them. */
  unknownStations?: string[];
  /** Where columns hold a true position, each group that has one, as `calibrate()` takes them. */
  trials?: Trial[];
  /** In a table with sights or a deck log, all its entries in the order of the file. The observations are among them. */
  entries?: TableEntry[];
  /** The options for `navigate()`, if the table is a deck log. */
  settings?: LogSettings;
  /** With `localTimes`, the places of any observations whose times do give their zone. */
  zoned?: number[];
}

/** One bearing of a feed. */
export interface Received {
  /** From where the receiver was, with its heading applied. A KrakenSDR's frequency is its `group`. */
  observation: Observation;
  /** As the instrument gives it: decibels or 0 to 1 for a KrakenSDR, and 1 to 9 for Agrelo's. It is no sigma. */
  confidence: number;
  /** A KrakenSDR's signal in decibels. */
  power?: number;
}

/** An estimated position. */
export interface Reckoned {
  /** With the leeway, the current and any lines. */
  position: LonLat;
  /** East², east·north and north², in square metres. */
  covariance: [number, number, number];
  /** Its 95% region. */
  ellipse: Ellipse;
  /** By the course, the speed and the leeway alone. The way from here to the next fix is the current that was met. */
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
  /** Its speed in metres a second. */
  drift?: number;
  /** The standard deviation of the course in degrees; 2 by default. */
  courseSigma?: number;
  /** That of the speed; 0.25 by default. */
  speedSigma?: number;
  /** That of the current, east and north: by default 0.1 and a fifth of the drift, or 0.4 if none is given. */
  currentSigma?: number;
  /** Lines taken since the fix, each at its `time` or else now. */
  observations?: readonly Observation[];
}

/** A diagram for a station and an area, with the reason. */
export interface Recommendation {
  /** Its spec. */
  spec: ProjectionSpec;
  /** The greatest scale over the least, among the station and the area. */
  scaleRatio: number;
  /** Why, in a sentence. */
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
  /** The same by de Vanssay's curvature at one third of the way (equations 11 to 13). */
  thirdPoint: number;
  /** The geodesic's length. */
  distance: number;
  /** The chord's length, in metres whatever the grid's unit. */
  gridDistance: number;
  /** The second over the first. */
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
  /** What it holds. */
  properties: { confidence: number; area: number; };
}

/** What `locate()` is told beside the options of a fix. */
export interface RegionOptions {
  /** The standard deviation in degrees of each bearing and angle that states none. */
  sigma?: number;
  /** The standard deviation in degrees of an error common to one observer's bearings. */
  sharedSigma?: number;
  /** For each observation in order, the sigma that it shares in place of that. */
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
  /** Observed less predicted, in degrees or metres. */
  value: number;
  /** Whether a robust fix left it out. */
  outlier: boolean;
  /** Whether it was left out as a bearing 180° wrong. */
  reciprocal?: true;
}

/** What a column of a table holds. */
export type Role =
  /** What to call the station. */
  | "name"
  /** `to`, `from`, `radial`, `angle` or `range`. */
  | "kind"
  /** The station's, or that of an angle's left mark. */
  | "latitude"
  /** Its minutes. */
  | "latitudeMinutes"
  /** Its seconds. */
  | "latitudeSeconds"
  /** N or S, of a latitude or of a UTM zone. */
  | "northSouth"
  /** The station's, or that of an angle's left mark. */
  | "longitude"
  /** Its minutes. */
  | "longitudeMinutes"
  /** Its seconds. */
  | "longitudeSeconds"
  /** E or W. */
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
  /** Degrees, unless another unit is named. */
  | "bearing"
  /** Its minutes. */
  | "bearingMinutes"
  /** Its seconds. */
  | "bearingSeconds"
  /** The horizontal angle from the left mark to the right. */
  | "angle"
  /** Its minutes. */
  | "angleMinutes"
  /** Its seconds. */
  | "angleSeconds"
  /** The distance to the station. */
  | "distance"
  /** The measurement's standard deviation. */
  | "sigma"
  /** That of the distance, where a row has a bearing too. */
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
  /** Its speed. */
  | "speed"
  /** That of an angle's right mark. */
  | "rightLatitude"
  /** Its minutes. */
  | "rightLatitudeMinutes"
  /** Its seconds. */
  | "rightLatitudeSeconds"
  /** Its N or S. */
  | "rightNorthSouth"
  /** That of an angle's right mark. */
  | "rightLongitude"
  /** Its minutes. */
  | "rightLongitudeMinutes"
  /** Its seconds. */
  | "rightLongitudeSeconds"
  /** Its E or W. */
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
  /** That of a trial's true position. */
  | "trueLatitude"
  /** Its minutes. */
  | "trueLatitudeMinutes"
  /** Its seconds. */
  | "trueLatitudeSeconds"
  /** Its N or S. */
  | "trueNorthSouth"
  /** That of a trial's true position. */
  | "trueLongitude"
  /** Its minutes. */
  | "trueLongitudeMinutes"
  /** Its seconds. */
  | "trueLongitudeSeconds"
  /** Its E or W. */
  | "trueEastWest"
  /** A trial's whole true position. */
  | "truePosition"
  /** Its x on the grid. */
  | "trueEasting"
  /** Its y on the grid. */
  | "trueNorthing"
  /** The body of a sight. This role and those after it belong to a navigator's table. */
  | "body"
  /** The sextant's reading, Hs. */
  | "altitude"
  /** The corrected altitude, Ho. */
  | "observedAltitude"
  /** The minutes of either. */
  | "altitudeMinutes"
  /** Their seconds. */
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
  /** The same for the speeds, in metres a second. */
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
  /** With its date. It is taken as UT1. */
  time: Time;
  /** In degrees, as read. */
  altitude: number;
  /** Of the Sun or the Moon; the lower by default. */
  limb?: Limb;
  /** The height of eye in metres. Without it no dip is taken off, and a warning says so. */
  eye?: number;
  /** The degrees to add to the reading. */
  indexCorrection?: number;
  /** In °C; 10 by default. */
  temperature?: number;
  /** In hectopascals; 1010 by default. */
  pressure?: number;
  /** The sea's by default. */
  horizon?: SightHorizon;
  /** The metres to a shore whose waterline stands for the sea's horizon. */
  shore?: number;
  /** The reading's own standard deviation in degrees; 1.2′ by default. */
  sigma?: number;
  /** The true course over the ground from this time on, in degrees. */
  course?: number;
  /** The speed over the ground from this time on, in metres a second. */
  speed?: number;
  /** The fix that it belongs to, where a table holds several. */
  group?: string;
}

/** A line of your own, straight in longitude and latitude between its positions. */
export interface Shape {
  positions: readonly LonLat[];
  /** Its place in the palette of six; ink by default. */
  color?: number;
  /** A colour of your own instead, for a fine line. */
  ink?: string;
}

/** Which of the two positions that share a point of a diagram is meant. */
export type Sheet =
  /** The one in the hemisphere about the origin. */
  | "near"
  /** The other. A survey projection has none. */
  | "far";

/** How a map is divided and drawn. */
export interface SheetLayout {
  /** The southern edge of the whole map; the conic's limit by default. */
  south?: number;
  /** Its northern edge; likewise. */
  north?: number;
  /** A sheet's height in degrees; 4 by default. */
  height?: number;
  /** Its width in degrees; 4 by default. */
  width?: number;
  /** The denominator of the scale; a million by default. */
  scale?: number;
  /** The table's unit, by name or in metres; millimetres by default. */
  unit?: "mm" | "cm" | "m" | "inch" | number;
}

/** The paper and scale of a plotting sheet. */
export interface SheetOptions {
  /** A4 by default. */
  paper?: Paper;
  /** True by default. */
  landscape?: boolean;
  /** Degrees between grid lines; 2 by default. */
  spacing?: 1 | 2 | 5 | 10;
  /** Millimetres to the earth's radius; 100 by default. */
  scale?: number;
  /** The position in the middle; the origin by default. */
  center?: LonLat;
}

/** One row of sheets, measured from where the central meridian meets the southern edge. */
export interface SheetRow {
  /** The latitude of its southern edge. */
  south: number;
  /** The latitude of its northern edge. */
  north: number;
  /** The length of its central meridian. */
  height: number;
  /** Its north-east corner as [east, north]: Gore's "perpendicular" and "meridian". */
  upper: [number, number];
  /** Its south-east corner. */
  lower: [number, number];
}

/** A line laid off from the station in place of the true position line. */
export interface Shortcut {
  /** The reciprocal as a great circle, as a rhumb line, or as a rhumb line corrected by half the convergency. */
  method: "greatCircle" | "rhumb" | "halfConvergency";
  /** The direction in which it leaves the station. */
  bearing: number;
  /** Metres from the true position to its nearest point. */
  miss: number;
  /** The point of the line that is nearest to the true position. */
  nearest: LonLat;
  /** The line, half as long again as the way to the position. */
  coordinates: LonLat[][];
}

/** What an altitude is measured from. */
export type SightHorizon =
  /** The sea's, which dips. */
  | "sea"
  /** A level mirror, in which the reading is twice the altitude. */
  | "artificial"
  /** A bubble's, which is level. */
  | "bubble"
  /** None: the altitude is Ho, which has every correction already. */
  | "corrected";

/** A sight as it is worked on a form. */
export interface SightReduction {
  /** The corrected altitude, Ho, in degrees. */
  observed: number;
  /** That at the position, Hc. */
  computed: number;
  /** The metres toward the body from the position to the line; negative if away. */
  intercept: number;
  /** The body's true azimuth there. */
  azimuth: number;
  /** From the reading to Ho. */
  steps: SightStep[];
  /** The standard deviation of Ho in degrees, which is greater for a low sight. */
  sigma: number;
  /** `no-eye`, `assumed-limb`, `low-sight` or `high-sight`. */
  warnings: Warning[];
}

/** One correction of an altitude. */
export interface SightStep {
  /** Which it is. */
  step: "index" | "halving" | "dip" | "refraction" | "semidiameter" | "parallax";
  /** The degrees that it adds. */
  correction: number;
  /** The altitude after it. */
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
  /** The places of the observations that it affects: one, or each of a station, or each that is magnetic. */
  indices: number[];
  /** Each of those as it seems to have been meant. */
  corrected: Observation[];
  /** How many times likelier it is than that the observations are as given, with any of them simply wrong. */
  odds: number;
  /** Whether the region is without those observations. */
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
  /** Its name, or its ident if it has no other. */
  name: string;
  /** Where it is. */
  position: LonLat;
  /** Its call sign. */
  ident?: string;
  /** NDB, VOR and so on. */
  type?: string;
  /** Its frequency in kilohertz. */
  frequency?: number;
  /** Its country. */
  country?: string;
  /** The variation to which its radials are aligned, east positive. */
  variation?: number;
}

/** What a table of stations may leave unsaid. */
export interface StationOptions {
  /** For eastings and northings with no zone and hemisphere of their own; else `ambiguous-grid`. */
  grid?: ProjectionLike;
  /** The column for a role, in place of the reader's choice. */
  columns?: { [role in Role]?: ColumnName | null };
}

/** A diagram for the bearings of one station. */
export interface StationSpec {
  /** That station. */
  station: LonLat;
}

/** What a file held. */
export interface Stations {
  /** Its good entries. */
  stations: Station[];
  /** Its bad ones. */
  problems: Problem[];
  /** Doubts about the whole file. */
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
  /** About what share of the region's area would be left. */
  remaining: number;
  /** Whether it lies straight toward the region, since no place to either side is much better. */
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
  /** Its line in the file, from 1. */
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
  /** Where it was. */
  position: LonLat;
  /** What the point rests on. */
  kind: PointKind;
  /** The metres from the point within which the vessel was, with a probability of at least 95%. */
  reach: number;
  /** The places in the log of the entries that it stands for. */
  indices: number[];
}

/** The errors of a transit. */
export interface TransitOptions {
  /** The standard deviation in metres of each mark's position; 10 by default. */
  positionSigma?: number;
  /** That in degrees of the eye's judgment that they are in line; 0.05 by default. */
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
  /** Its strength in nanoteslas. */
  horizontalIntensity: number;
  /** Reasons to doubt it. */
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
  /** In degrees, corrected for index error but not for dip. */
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
  /** Where the message names observations, positions or options, the cause without them. */
  reason?: string;
  /** The places of the observations that it concerns, in order. */
  indices?: number[];
  /** The field of those observations that it concerns; or without `indices`, the option that would settle it. */
  field?: string;
  /** The size that it reports, in degrees or metres, such as a common error or a variation. */
  value?: number;
  /** The position that it names, such as another crossing or where a station belongs. */
  position?: LonLat;
  /** The correction that would remove it. */
  suggestion?: Correction;
}

/** A point of a projection's plane: x east and y north. */
export type XY = [number, number];
