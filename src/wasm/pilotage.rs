//! The coastal navigator's lines, the reckoning and the passage.

use crate::LonLat;
use crate::pilotage::{Departure, Dipping, Slant, TransitOptions, VerticalAngle};
use crate::v2::{LogEntry, Observation, Passage, Reckoned, Reckoning};

operations!(
    fn transit(front: LonLat, rear: LonLat, options: TransitOptions) -> Observation {
        crate::v2::transit(front, rear, &options)
    }

    fn range_by_angle(station: LonLat, sight: VerticalAngle) -> Observation {
        crate::v2::range_by_angle(station, &sight).map_err(|error| error.under("sight"))
    }

    fn range_by_dipping(station: LonLat, sight: Dipping) -> Observation {
        crate::v2::range_by_dipping(station, &sight).map_err(|error| error.under("sight"))
    }

    fn range_by_slant(station: LonLat, sight: Slant) -> Observation {
        crate::v2::range_by_slant(station, &sight).map_err(|error| error.under("sight"))
    }

    fn reckon(from: Departure, options: Reckoning) -> Reckoned {
        crate::v2::reckon(&from, &options)
    }

    fn navigate(log: Vec<LogEntry>, options: crate::passage::Options) -> Passage {
        crate::v2::navigate(&log, &options)
    }
);
