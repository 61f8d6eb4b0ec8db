//! Sextant sights: the operations of `littrow/sky`'s own module, which no other has.

use crate::input::Open;
use crate::sky::{Direction, Place, SextantSight, SightReduction};
use crate::v2::{self, Observation, Sights};
use crate::{LonLat, Time};

operations!(
    fn sky_instant(time: Time) -> f64 {
        if !time.dated {
            fail!("invalid-time", "time" => "is a time of day with no date");
        }
        Ok(time.seconds * 1e3)
    }

    fn sky_direction(place: Open<Place>, position: LonLat) -> Direction {
        v2::direction(place.0, position)
    }

    fn sky_reduce(sight: SextantSight, place: Open<Place>, position: LonLat) -> SightReduction {
        crate::v2::reduce_sight(&sight, place.0, position).map_err(|error| error.under("sight"))
    }

    fn sky_line(sight: SextantSight, place: Open<Place>, near: Option<LonLat>) -> Observation {
        crate::v2::sight_line(&sight, place.0, near).map_err(|error| error.under("sight"))
    }

    fn sky_observation(sight: SextantSight, place: Open<Place>, near: Option<LonLat>) -> Observation {
        crate::v2::sight_observation(&sight, place.0, near).map_err(|error| error.under("sight"))
    }

    #[beside(file: &[u8])]
    fn sky_table() -> Sights {
        v2::read_sights(file)
    }
);
