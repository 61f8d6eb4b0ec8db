//! What a feed has dropped or assumed.

use crate::error::Shown;
use crate::v2::Warning;

/// Counts of the lines that were dropped or read with an assumption, by cause.
#[derive(Clone, Debug, Default, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub struct Tally {
    pub damaged: f64,
    pub repeated: f64,
    pub frozen: f64,
    pub unplaced: f64,
    pub unheaded: f64,
    pub standing: f64,
    pub worthless: f64,
    pub mirrored: f64,
    pub unsensed: f64,
    pub linear: f64,
    pub magnetic: f64,
    pub wandering: f64,
    pub timeless: f64,
    pub untuned: f64,
}

impl Tally {
    pub fn warnings(&self) -> Vec<Warning> {
        let all = [
            (self.damaged, "damaged-rows", "Lines dropped as cut short, damaged or failing their checksum"),
            (self.repeated, "repeated-rows", "Rows dropped as repeats"),
            (
                self.frozen,
                "frozen-frames",
                "Rows dropped as an old bearing and spectrum served again, as under a closed squelch",
            ),
            (self.unplaced, "no-position", "Bearings dropped for want of a fresh position"),
            (self.unheaded, "stale-heading", "Bearings dropped for want of a fresh heading"),
            (
                self.standing,
                "standing-still",
                "Bearings dropped as taken standing still, when the course is no heading",
            ),
            (self.worthless, "no-signal", "Bearings dropped as of quality 0"),
            (
                self.mirrored,
                "mirrored",
                "Bearings turned the right way, as their spectra show a build that wrote them mirrored",
            ),
            (
                self.unsensed,
                "unknown-sense",
                "Bearings taken as clockwise, though their spectra do not show whether they are mirrored",
            ),
            (
                self.linear,
                "linear-array",
                "Bearings of a linear array, which cannot tell θ from 180° − θ, so that any may be the wrong one",
            ),
            (self.magnetic, "magnetic-heading", "Bearings taken as magnetic, as their heading is a compass's"),
            (
                self.wandering,
                "wandering-frequency",
                "Bearings grouped with a frequency less than 6 kHz from their own",
            ),
            (
                self.timeless,
                "rounded-times",
                "Bearings left with no time, as a spreadsheet has rounded it to the like of 1.78E+12 (the receiver's own log has it)",
            ),
            (
                self.untuned,
                "rounded-frequency",
                "Bearings whose frequency a spreadsheet has rounded to the like of 4.34E+08, so that one group may hold several channels",
            ),
        ];
        all.into_iter()
            .filter(|one| one.0 > 0.0)
            .map(|(count, code, what)| warning!(code, "{what}: {}.", Shown(count)))
            .collect()
    }
}
