//! What a column may hold.

/// What a column of a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Role {
    /// What to call the station.
    Name,
    /// `to`, `from`, `radial`, `angle` or `range`.
    Kind,
    /// The latitude of the station, or of an angle's left mark.
    Latitude,
    /// The latitude's minutes.
    LatitudeMinutes,
    /// The latitude's seconds.
    LatitudeSeconds,
    /// N or S, of a latitude or of a UTM zone.
    NorthSouth,
    /// The longitude of the station, or of an angle's left mark.
    Longitude,
    /// The longitude's minutes.
    LongitudeMinutes,
    /// The longitude's seconds.
    LongitudeSeconds,
    /// The longitude's E or W.
    EastWest,
    /// The whole position, in any form that is read as text.
    Position,
    /// The station's x on a grid.
    Easting,
    /// The station's y on a grid.
    Northing,
    /// A UTM zone, with or without its letter.
    Zone,
    /// The zone's letter.
    Band,
    /// The name of the positions' datum.
    Datum,
    /// The bearing, in degrees unless another unit is named.
    Bearing,
    /// The bearing's minutes.
    BearingMinutes,
    /// The bearing's seconds.
    BearingSeconds,
    /// The horizontal angle from the left mark to the right.
    Angle,
    /// The horizontal angle's minutes.
    AngleMinutes,
    /// The horizontal angle's seconds.
    AngleSeconds,
    /// The distance to the station.
    Distance,
    /// The measurement's standard deviation.
    Sigma,
    /// The standard deviation of the distance, where a row has a bearing too.
    DistanceSigma,
    /// The day.
    Date,
    /// The time of day, with or without its day.
    Time,
    /// The fix that the row belongs to.
    Group,
    /// The bearing's north.
    Reference,
    /// The observer's heading, for a relative bearing.
    Heading,
    /// The heading's north.
    HeadingReference,
    /// Magnetic variation.
    Variation,
    /// The compass's deviation.
    Deviation,
    /// The true course of whatever is to be fixed.
    Course,
    /// The speed of whatever is to be fixed.
    Speed,
    /// The latitude of an angle's right mark.
    RightLatitude,
    /// The minutes of the right mark's latitude.
    RightLatitudeMinutes,
    /// The seconds of the right mark's latitude.
    RightLatitudeSeconds,
    /// The N or S of the right mark's latitude.
    RightNorthSouth,
    /// The longitude of an angle's right mark.
    RightLongitude,
    /// The minutes of the right mark's longitude.
    RightLongitudeMinutes,
    /// The seconds of the right mark's longitude.
    RightLongitudeSeconds,
    /// The E or W of the right mark's longitude.
    RightEastWest,
    /// The right mark's whole position.
    RightPosition,
    /// The right mark's x on the grid.
    RightEasting,
    /// The right mark's y on the grid.
    RightNorthing,
    /// In a list of stations, the call sign.
    Ident,
    /// In a list of stations, NDB, VOR and so on.
    Type,
    /// In a list of stations, the frequency.
    Frequency,
    /// In a list of stations, the country.
    Country,
    /// The variation's E or W.
    VariationEastWest,
    /// The deviation's E or W.
    DeviationEastWest,
    /// The station by its name in the option `stations`.
    Station,
    /// The latitude of a trial's true position.
    TrueLatitude,
    /// The true latitude's minutes.
    TrueLatitudeMinutes,
    /// The true latitude's seconds.
    TrueLatitudeSeconds,
    /// The true latitude's N or S.
    TrueNorthSouth,
    /// The longitude of a trial's true position.
    TrueLongitude,
    /// The true longitude's minutes.
    TrueLongitudeMinutes,
    /// The true longitude's seconds.
    TrueLongitudeSeconds,
    /// The true longitude's E or W.
    TrueEastWest,
    /// A trial's whole true position.
    TruePosition,
    /// The true position's x on the grid.
    TrueEasting,
    /// The true position's y on the grid.
    TrueNorthing,
    /// The body of a sight. This role and those after it belong to a navigator's table.
    Body,
    /// The sextant's reading, Hs.
    Altitude,
    /// The corrected altitude, Ho.
    ObservedAltitude,
    /// The minutes of the altitude, whether Hs or Ho.
    AltitudeMinutes,
    /// The seconds of the altitude, whether Hs or Ho.
    AltitudeSeconds,
    /// The limb of the Sun or the Moon.
    Limb,
    /// What the altitude was measured from.
    Horizon,
    /// The height of eye.
    Eye,
    /// The minutes to add to the reading.
    IndexCorrection,
    /// The minutes by which the sextant reads too high.
    IndexError,
    /// The hours to add to the time to give UTC.
    ZoneDescription,
    /// The seconds by which the watch is fast.
    WatchError,
    /// The air's temperature.
    Temperature,
    /// The air's pressure.
    Pressure,
    /// The distance to a shore whose waterline stands for the horizon.
    Shore,
    /// Whether the row is to be used.
    Used,
    /// A remark, or a result that follows from the other columns. It is not read, and several columns may have this
    /// role.
    Remark,
    /// The course over the ground from this row on, in a deck log that also has the course steered.
    GroundCourse,
    /// The speed over the ground.
    GroundSpeed,
    /// The degrees by which the wind carries the vessel off its course.
    Leeway,
    /// The true direction toward which the current flows.
    Set,
    /// The current's speed.
    Drift,
    /// A reading of the distance log.
    LogReading,
    /// The true bearing of a transit, as a chart states it.
    StatedBearing,
    /// The vertical sextant angle of a mark.
    VerticalAngle,
    /// The charted height of a mark.
    MarkHeight,
    /// How far the sea is below high water.
    Tide,
    /// An aircraft's height above a DME, whose distance is then a slant one.
    HeightAboveDme,
    /// The distance within which a mark or a position lies, 19 times in 20.
    PositionAccuracy,
    /// The list that a mark comes from.
    List,
    /// The type of a radio aid.
    Aid,
    /// Filled in if the mark floats.
    Floating,
    /// The value of a deck log's setting.
    Value,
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

    /// Whether only a navigator's table has the role.
    pub(crate) fn is_navigators(self) -> bool {
        self >= Self::Body && self != Self::Remark
    }

    /// Whether a table that has only sights can use the role.
    pub(crate) fn is_of_a_sight(self) -> bool {
        use Role::*;
        (Body..=Remark).contains(&self) || [Name, Kind, Date, Time, Group, Sigma, Course, Speed].contains(&self)
    }

    /// The role's name in the option `columns`.
    pub(crate) fn name(self) -> String {
        serde_json::to_string(&self).unwrap_or_default().replace('"', "")
    }

    /// The role of the column that may hold its E or W.
    pub(crate) fn letters(self) -> Option<Self> {
        match self {
            Self::Variation => Some(Self::VariationEastWest),
            Self::Deviation => Some(Self::DeviationEastWest),
            _ => None,
        }
    }

    pub(crate) fn parts(self) -> Option<Parts> {
        use Role::*;
        let (minutes, seconds, side) = match self {
            Latitude => (LatitudeMinutes, LatitudeSeconds, Some((NorthSouth, NORTH_SOUTH))),
            Longitude => (LongitudeMinutes, LongitudeSeconds, Some((EastWest, EAST_WEST))),
            RightLatitude => (RightLatitudeMinutes, RightLatitudeSeconds, Some((RightNorthSouth, NORTH_SOUTH))),
            RightLongitude => (RightLongitudeMinutes, RightLongitudeSeconds, Some((RightEastWest, EAST_WEST))),
            TrueLatitude => (TrueLatitudeMinutes, TrueLatitudeSeconds, Some((TrueNorthSouth, NORTH_SOUTH))),
            TrueLongitude => (TrueLongitudeMinutes, TrueLongitudeSeconds, Some((TrueEastWest, EAST_WEST))),
            Bearing => (BearingMinutes, BearingSeconds, None),
            Angle => (AngleMinutes, AngleSeconds, None),
            Altitude | ObservedAltitude => (AltitudeMinutes, AltitudeSeconds, None),
            _ => return None,
        };
        Some(Parts { degrees: self, minutes, seconds, side })
    }
}
