// What the page calls the roles of a table's columns.
import type { Role } from "littrow";

const parts = <Name extends string>(role: Name, title: string) =>
  ({ [role]: title, [`${role}Minutes`]: `${title}: minutes`, [`${role}Seconds`]: `${title}: seconds` }) as Record<
    Name | `${Name}Minutes` | `${Name}Seconds`,
    string
  >;

/** The roles of a log, under the titles of their sections. */
export const ROLES = {
  Observation: {
    bearing: "Bearing",
    distance: "Distance",
    angle: "Angle",
    name: "Name",
    group: "Group",
    date: "Date",
    time: "Time",
    kind: "To or from",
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

const TITLES: Partial<Record<Role, string>> = Object.assign({}, ...Object.values(ROLES));

export const titleOf = (role: Role): string => TITLES[role] ?? role;
