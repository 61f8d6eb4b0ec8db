//! Sextant sights: the operations of `littrow/sky`'s own module, which no other has.

use crate::format::{self, Sights};
use crate::input::Open;
use crate::sky::{self, Direction, Place, SextantSight, SightReduction};
use crate::{LonLat, Observation, Time};

operations!(
    fn sky_instant(time: Time) -> f64 {
        if !time.dated {
            fail!("invalid-time", "time is a time of day with no date");
        }
        Ok(time.seconds * 1e3)
    }

    fn sky_direction(place: Open<Place>, position: LonLat) -> Direction {
        sky::direction(place.0, position)
    }

    fn sky_reduce(sight: SextantSight, place: Open<Place>, position: LonLat) -> SightReduction {
        sky::reduce_sight(&sight, place.0, position)
    }

    fn sky_line(sight: SextantSight, place: Open<Place>, near: Option<LonLat>) -> Observation {
        sky::sight_line(&sight, place.0, near)
    }

    #[beside(file: &[u8])]
    fn sky_table() -> Sights {
        format::read_sights(file)
    }
);
