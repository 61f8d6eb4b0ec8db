//! The columns that give a mark, and what comes of reading them.

use super::Role;
use crate::LonLat;
use crate::format::Grid;
use crate::v2::Error;

/// Why a row gives nothing.
pub enum Fault {
    /// The row's own cells are at fault.
    Row(String),
    /// The table leaves something unsaid, and no row can be read until it is.
    Table(Error),
}

impl From<String> for Fault {
    fn from(why: String) -> Self {
        Self::Row(why)
    }
}

/// The roles that may give one mark.
#[derive(Clone, Copy)]
pub struct Mark {
    pub latitude: Role,
    pub longitude: Role,
    pub position: Role,
    pub easting: Role,
    pub northing: Role,
}

impl Mark {
    pub const STATION: Self = Self {
        latitude: Role::Latitude,
        longitude: Role::Longitude,
        position: Role::Position,
        easting: Role::Easting,
        northing: Role::Northing,
    };

    pub const RIGHT: Self = Self {
        latitude: Role::RightLatitude,
        longitude: Role::RightLongitude,
        position: Role::RightPosition,
        easting: Role::RightEasting,
        northing: Role::RightNorthing,
    };

    pub const TRUE: Self = Self {
        latitude: Role::TrueLatitude,
        longitude: Role::TrueLongitude,
        position: Role::TruePosition,
        easting: Role::TrueEasting,
        northing: Role::TrueNorthing,
    };

    pub fn roles(self) -> [Role; 5] {
        [self.latitude, self.longitude, self.position, self.easting, self.northing]
    }
}

/// A mark's position, with the grid on which it was given.
pub struct Place {
    pub at: LonLat,
    pub grid: Option<Grid>,
}
