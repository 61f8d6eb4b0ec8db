// What the page calls the roles of a table's columns.
import type { Role } from "littrow";

const parts = <Name extends string>(role: Name, title: string) =>
  ({ [role]: title, [`${role}Minutes`]: `${title}: minutes`, [`${role}Seconds`]: `${title}: seconds` }) as Record<
    Name | `${Name}Minutes` | `${Name}Seconds`,
    string
  >;

/** Every role, under the titles of their sections. */
export const ROLES = {
  Observation: {
    bearing: "Bearing",
    distance: "Distance",
    angle: "Angle",
    name: "Name",
    group: "Group",
    date: "Date",
    time: "Time",
    kind: "Kind of row, or to or from",
    sigma: "Sigma",
    distanceSigma: "Distance's sigma",
  },
  Station: {
    ...parts("latitude", "Latitude"),
    northSouth: "N or S",
    ...parts("longitude", "Longitude"),
    eastWest: "E or W",
    position: "Whole position",
    easting: "Easting",
    northing: "Northing",
    zone: "UTM zone",
    band: "Zone's letter",
    datum: "Datum",
    station: "Station, by its name in a list",
  },
  "Corrections and motion": {
    reference: "Which north",
    heading: "Heading",
    headingReference: "Heading's north",
    variation: "Variation",
    variationEastWest: "Variation: E or W",
    deviation: "Deviation",
    deviationEastWest: "Deviation: E or W",
    course: "Course",
    speed: "Speed",
    bearingMinutes: "Bearing: minutes",
    bearingSeconds: "Bearing: seconds",
    angleMinutes: "Angle: minutes",
    angleSeconds: "Angle: seconds",
  },
  "Sextant sight": {
    body: "Body",
    ...parts("altitude", "Sextant altitude (Hs)"),
    observedAltitude: "Corrected altitude (Ho)",
    limb: "Limb",
    eye: "Height of eye",
    indexError: "Index error",
    indexCorrection: "Index correction",
    zoneDescription: "Zone description",
    watchError: "Watch error",
    horizon: "Horizon",
    shore: "Distance to the shore",
    temperature: "Temperature",
    pressure: "Pressure",
  },
  "Deck log": {
    logReading: "Log reading",
    leeway: "Leeway",
    set: "Set of the current",
    drift: "Drift of the current",
    groundCourse: "Course over the ground",
    groundSpeed: "Speed over the ground",
    statedBearing: "Stated bearing of a transit",
    verticalAngle: "Vertical angle",
    markHeight: "Height of the mark",
    tide: "Sea below high water",
    heightAboveDme: "Height above a DME",
    positionAccuracy: "Accuracy of the position",
    list: "List of the mark",
    aid: "Type of radio aid",
    floating: "Floating mark",
    used: "Used or not",
    value: "Value of a setting",
    remark: "Remark or result (not read)",
  },
  "List of stations": { ident: "Call sign", type: "Type of station", frequency: "Frequency", country: "Country" },
  "A trial's true position": {
    ...parts("trueLatitude", "True latitude"),
    trueNorthSouth: "True N or S",
    ...parts("trueLongitude", "True longitude"),
    trueEastWest: "True E or W",
    truePosition: "True whole position",
    trueEasting: "True easting",
    trueNorthing: "True northing",
  },
  "An angle's right mark": {
    ...parts("rightLatitude", "Right latitude"),
    rightNorthSouth: "Right N or S",
    ...parts("rightLongitude", "Right longitude"),
    rightEastWest: "Right E or W",
    rightPosition: "Right whole position",
    rightEasting: "Right easting",
    rightNorthing: "Right northing",
  },
} satisfies Record<string, Partial<Record<Role, string>>>;

type Section = keyof typeof ROLES;
type TitledRole = { [Name in Section]: keyof (typeof ROLES)[Name] }[Section];

const TITLES: Record<TitledRole, string> = Object.assign({}, ...Object.values(ROLES));

/** This does not compile until every role of the library has a title above. */
export const titleOf = (role: Role): string => TITLES[role];
