//! The current forms of the types and functions whose released forms cannot grow.
//!
//! Here an [`Observation`] may be of any kind, an altitude among them, and each [`Warning`] and [`Error`] carries its
//! rows, its field and any suggested correction as data. The items of the same names elsewhere in the crate keep their
//! released shapes, and convert to these with `From`. Options and all other types are common to both.
//!
//! ```
//! use littrow::LonLat;
//! use littrow::v2::{Observation, fix};
//!
//! // One star is 30° from the zenith toward the east, and another 40° toward the north.
//! let sights = [Observation::altitude(LonLat::new(30.0, 0.0), 60.0), Observation::altitude(LonLat::new(0.0, 40.0), 50.0)];
//! let options = littrow::fix::Options { near: Some(LonLat::new(1.0, 1.0)), ..Default::default() };
//! assert!(fix(&sights, &options)?.position.arc_to(LonLat::new(0.0, 0.0)) < 1e-9);
//! # Ok::<(), littrow::v2::Error>(())
//! ```

pub use crate::fix::solve::{Fix, fix};
pub use crate::locus::band::band;
pub use crate::locus::curves::{figure, locus};
pub use crate::locus::kinds::kind::Unit;
pub use crate::locus::line::Line;
pub use crate::locus::measurement::Measurement;
pub use crate::locus::observation::Observation;
pub use crate::locus::warning::{Correction, Warning};
pub use crate::refusal::{Error, Path, Result, Step};

pub use crate::input::fault::read;
#[cfg(feature = "full")]
pub use {
    crate::chart::drawing::draw,
    crate::chart::sheet::blank_sheet,
    crate::fix::groups::{Group as GroupFix, fix_groups},
    crate::fix::plot::Plot,
    crate::fix::shortcuts::shortcuts,
    crate::format::export::{FixRow, export_movebank, export_plot, export_table, fix_table},
    crate::format::feed::{Feed, Received},
    crate::format::log::{preview_log, read_log},
    crate::format::position::write_position,
    crate::format::reading::Reading,
    crate::format::sights::{Sights, read_sights},
    crate::format::stations::{Stations, read_station_list},
    crate::locate::blunders::slip::Slip,
    crate::locate::calibration::fit::{Trial, calibrate},
    crate::locate::groups::{Group as GroupLocated, locate_groups},
    crate::locate::locating::locate,
    crate::locate::report::located::Located,
    crate::locus::table::crossings as table,
    crate::passage::{LogEntry, Passage, navigate},
    crate::pilotage::ranges::{range_by_angle, range_by_dipping, range_by_slant},
    crate::pilotage::reckoning::{Reckoned, Reckoning, reckon},
    crate::pilotage::transit::transit,
    crate::sky::reduction::{direction, reduce_sight, sight_line, sight_observation},
    crate::survey::hatt::hatt,
};
