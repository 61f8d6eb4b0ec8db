//! Legs and currents that look mistyped before any line can show it.

use super::events::{Event, Kind, entry_warning};
use crate::earth::NAUTICAL_MILE;
use crate::v2::Warning;

/// The share of the greatest speed that a current may have without remark. With the default it is 10 knots, which only
/// the fastest tidal races reach.
const CURRENT_SHARE: f64 = 0.4;

/// The multiple of a speed that a fix has confirmed up to which another is believed.
const CONFIRMED_FACTOR: f64 = 2.0;

/// The unusual speeds since the last fix that agreed with the reckoning.
pub struct Speeds {
    believed: f64,
    fastest: f64,
    pub unconfirmed: Vec<Warning>,
}

impl Speeds {
    pub fn new(believed: f64) -> Self {
        Self { believed, fastest: 0.0, unconfirmed: Vec::new() }
    }

    pub fn check(&mut self, event: &Event) {
        let (field, speed, limit) = match event.kind {
            Kind::Leg(leg) if !leg.is_over_ground => {
                // A speed that is kept through a tack is queried once.
                let limit = self.believed.max(self.fastest);
                self.fastest = self.fastest.max(leg.speed);
                ("speed", leg.speed, limit)
            }
            Kind::Current(current) => ("drift", current.length(), CURRENT_SHARE * self.believed.max(self.fastest)),
            _ => return,
        };
        if speed > limit {
            let knots = (speed * 3600.0 / NAUTICAL_MILE).round() as u32;
            let reason =
                format!("a {field} of {knots} knots is unusual, and no fix has confirmed it. It is used as given");
            self.unconfirmed
                .push(Warning { value: Some(speed), ..entry_warning("unusual-speed", event.index, field, reason) });
        }
    }

    pub fn confirm(&mut self) {
        self.believed = self.believed.max(CONFIRMED_FACTOR * self.fastest);
        self.unconfirmed.clear();
    }
}

/// A warning for each leg that is never sailed, because a different one begins at the same time.
pub fn replaced_legs(events: &[Event]) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let mut last: Option<(&Event, [f64; 2])> = None;
    for event in events {
        let Kind::Leg(leg) = event.kind else { continue };
        let velocity = [leg.course, leg.speed];
        if let Some((before, _)) = last.filter(|last| last.0.seconds == event.seconds && last.1 != velocity) {
            let reason = "this leg is not used, because another begins at the same time";
            warnings.push(entry_warning("same-time", before.index, "time", reason.to_owned()));
        }
        last = Some((event, velocity));
    }
    warnings
}
