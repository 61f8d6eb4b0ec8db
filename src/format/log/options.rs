//! What a log may leave unsaid.

use crate::format::table::{Names, Wanted};
use crate::format::{Choices, ColumnName, DateOrder, Grid, HeightUnit, North, Role, Station, TimeZone};

/// Which way a bearing was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Direction {
    /// Aboard, to the station.
    To,
    /// At the station.
    From,
}

/// What a log may leave unsaid. Where it does and these are absent, the reader asks or warns, and does not guess.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LogOptions {
    /// The direction of bearings that state none. If it is needed and absent, the error is `ambiguous-kind`.
    pub kind: Option<Direction>,
    /// The order of dates such as 03/04/2026. If it is needed and absent, the error is `ambiguous-date`.
    pub date_order: Option<DateOrder>,
    /// The north of bearings that name none; true north by default.
    pub reference: Option<North>,
    /// The grid of eastings and northings with no zone of their own: `UTM 22N`, `EPSG:32622` or any projection. If it
    /// is needed and absent, the error is `ambiguous-grid`.
    pub grid: Option<Grid>,
    /// The column for a role, in place of the reader's choice.
    pub columns: Choices,
    /// The columns that together tell one fix from another. `date` also serves for the day of a column of times.
    pub group_by: Option<Vec<ColumnName>>,
    /// A list of stations, for rows that give only a station's name or ident. Case is ignored.
    pub stations: Option<Vec<Station>>,
    /// The time zone of times that give no offset of their own: an offset such as `-07:00`, or in JavaScript a zone
    /// such as `America/Denver`. It is UTC by default.
    pub time_zone: Option<TimeZone>,
    /// The unit of heights of eye that name no unit; metres by default, with a warning.
    pub eye_unit: Option<HeightUnit>,
    /// Whether the table is a deck log, whose courses are legs and whose bare positions are the vessel's own. By
    /// default it is one if some row is only a leg, a current or a log reading.
    pub deck_log: Option<bool>,
}

impl LogOptions {
    pub(super) fn wanted(&self, is_navigators: bool) -> Wanted<'_> {
        Wanted {
            names: NAMES,
            measured: true,
            is_navigators,
            is_position: |cell| crate::format::parse_position(cell).is_ok(),
            choices: &self.columns,
            on_grid: self.grid.is_some(),
            has_list: self.stations.is_some(),
        }
    }
}

const NAMES: &Names = &[
    (
        Role::Name,
        "name stationname station beacon beaconname ident callsign label site mark navaid observer nom nombre id",
    ),
    (Role::Kind, "kind tofrom fromto type sense taken"),
    (
        Role::Bearing,
        "bearing brg brng bearingstation bearingbeacon azimuth az azi azimut peilung relevement demora radial qte qdr lob",
    ),
    (Role::Angle, "angle horizontalangle hsa sextantangle"),
    (Role::Distance, "distance range dist rng dme"),
    (
        Role::Sigma,
        "sigma sd stdev stddev std standarddeviation error err accuracy uncertainty bearingerror bearingsigma σ",
    ),
    (Role::Time, "time datetime timestamp utc gmt when zeit uhrzeit heure hora"),
    (Role::Date, "date datum day fecha"),
    (Role::Reference, "reference ref north bearingreference bearingtype"),
    (Role::Heading, "heading hdg shipshead"),
    (Role::HeadingReference, "headingreference headingref"),
    (Role::Variation, "variation var magvar declination decl varn magvarn"),
    (Role::Deviation, "deviation dev"),
    (Role::Course, "course cog crs track"),
    (Role::Speed, "speed sog spd groundspeed"),
    (Role::Group, "group groupid gid fix fixid fixno set target animal animalid tag"),
    (Role::RightLatitude, "rightlatitude rightlat lat2 latitude2"),
    (Role::RightLongitude, "rightlongitude rightlon lon2 longitude2"),
    (Role::RightPosition, "right rightposition position2"),
];
