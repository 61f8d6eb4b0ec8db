//! The coastal navigator's lines, and the reckoning.

use crate::pilotage::{self, Departure, Dipping, Reckoned, Reckoning, Slant, TransitOptions, VerticalAngle};
use crate::{LonLat, Observation};

operations!(
    fn transit(front: LonLat, rear: LonLat, options: TransitOptions) -> Observation {
        pilotage::transit(front, rear, &options)
    }

    fn range_by_angle(station: LonLat, sight: VerticalAngle) -> Observation {
        pilotage::range_by_angle(station, &sight)
    }

    fn range_by_dipping(station: LonLat, sight: Dipping) -> Observation {
        pilotage::range_by_dipping(station, &sight)
    }

    fn range_by_slant(station: LonLat, sight: Slant) -> Observation {
        pilotage::range_by_slant(station, &sight)
    }

    fn reckon(from: Departure, options: Reckoning) -> Reckoned {
        pilotage::reckon(&from, &options)
    }
);
