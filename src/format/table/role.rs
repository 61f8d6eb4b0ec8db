//! What a column may hold.

use crate::input::{Field, Read};

macro_rules! roles {
    ($($(#[$doc:meta])+ $role:ident $name:literal,)+) => {
        /// What a column of a table holds.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        pub enum Role {
            $($(#[$doc])+ $role,)+
        }

        impl Role {
            pub(crate) const NAMES: &[(&str, Self)] = &[$(($name, Self::$role)),+];
        }
    };
}

roles! {
    /// What to call the station.
    Name "name",
    /// `to`, `from`, `radial`, `angle` or `range`.
    Kind "kind",
    /// The station's, or that of an angle's left mark.
    Latitude "latitude",
    /// Its minutes.
    LatitudeMinutes "latitudeMinutes",
    /// Its seconds.
    LatitudeSeconds "latitudeSeconds",
    /// N or S, of a latitude or of a UTM zone.
    NorthSouth "northSouth",
    /// The station's, or that of an angle's left mark.
    Longitude "longitude",
    /// Its minutes.
    LongitudeMinutes "longitudeMinutes",
    /// Its seconds.
    LongitudeSeconds "longitudeSeconds",
    /// E or W.
    EastWest "eastWest",
    /// The whole position, in any form that is read as text.
    Position "position",
    /// The station's x on a grid.
    Easting "easting",
    /// The station's y on a grid.
    Northing "northing",
    /// A UTM zone, with or without its letter.
    Zone "zone",
    /// The zone's letter.
    Band "band",
    /// The name of the positions' datum.
    Datum "datum",
    /// Degrees, unless another unit is named.
    Bearing "bearing",
    /// Its minutes.
    BearingMinutes "bearingMinutes",
    /// Its seconds.
    BearingSeconds "bearingSeconds",
    /// The horizontal angle from the left mark to the right.
    Angle "angle",
    /// Its minutes.
    AngleMinutes "angleMinutes",
    /// Its seconds.
    AngleSeconds "angleSeconds",
    /// The distance to the station.
    Distance "distance",
    /// The measurement's standard deviation.
    Sigma "sigma",
    /// That of the distance, where a row has a bearing too.
    DistanceSigma "distanceSigma",
    /// The day.
    Date "date",
    /// The time of day, with or without its day.
    Time "time",
    /// The fix that the row belongs to.
    Group "group",
    /// The bearing's north.
    Reference "reference",
    /// The observer's heading, for a relative bearing.
    Heading "heading",
    /// The heading's north.
    HeadingReference "headingReference",
    /// Magnetic variation.
    Variation "variation",
    /// The compass's deviation.
    Deviation "deviation",
    /// The true course of whatever is to be fixed.
    Course "course",
    /// Its speed.
    Speed "speed",
    /// That of an angle's right mark.
    RightLatitude "rightLatitude",
    /// Its minutes.
    RightLatitudeMinutes "rightLatitudeMinutes",
    /// Its seconds.
    RightLatitudeSeconds "rightLatitudeSeconds",
    /// Its N or S.
    RightNorthSouth "rightNorthSouth",
    /// That of an angle's right mark.
    RightLongitude "rightLongitude",
    /// Its minutes.
    RightLongitudeMinutes "rightLongitudeMinutes",
    /// Its seconds.
    RightLongitudeSeconds "rightLongitudeSeconds",
    /// Its E or W.
    RightEastWest "rightEastWest",
    /// The right mark's whole position.
    RightPosition "rightPosition",
    /// The right mark's x on the grid.
    RightEasting "rightEasting",
    /// The right mark's y on the grid.
    RightNorthing "rightNorthing",
    /// In a list of stations, the call sign.
    Ident "ident",
    /// In a list of stations, NDB, VOR and so on.
    Type "type",
    /// In a list of stations, the frequency.
    Frequency "frequency",
    /// In a list of stations, the country.
    Country "country",
}

/// The columns over which one angle may be spread.
#[derive(Clone, Copy)]
pub struct Parts {
    pub degrees: Role,
    pub minutes: Role,
    pub seconds: Role,
    /// The column of its hemisphere, and the words for the positive side and the negative.
    pub side: Option<(Role, [&'static str; 2])>,
}

const NORTH_SOUTH: [&str; 2] = ["n north", "s south"];
const EAST_WEST: [&str; 2] = ["e east", "w west"];

impl Role {
    /// The roles that are measurements.
    pub(crate) const MEASURED: [Self; 3] = [Self::Bearing, Self::Angle, Self::Distance];

    /// Its name in the option `columns`.
    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub(crate) fn parts(self) -> Option<Parts> {
        use Role::*;
        let (minutes, seconds, side) = match self {
            Latitude => (LatitudeMinutes, LatitudeSeconds, Some((NorthSouth, NORTH_SOUTH))),
            Longitude => (LongitudeMinutes, LongitudeSeconds, Some((EastWest, EAST_WEST))),
            RightLatitude => (RightLatitudeMinutes, RightLatitudeSeconds, Some((RightNorthSouth, NORTH_SOUTH))),
            RightLongitude => (RightLongitudeMinutes, RightLongitudeSeconds, Some((RightEastWest, EAST_WEST))),
            Bearing => (BearingMinutes, BearingSeconds, None),
            Angle => (AngleMinutes, AngleSeconds, None),
            _ => return None,
        };
        Some(Parts { degrees: self, minutes, seconds, side })
    }
}

impl Read for Role {
    fn read(field: &Field) -> crate::Result<Self> {
        field.choice(Self::NAMES)
    }
}
