//! Tells one receiver's new frames on a channel from those that it serves again.
//!
//! Under a closed squelch a KrakenSDR repeats its last bearing and spectrum with the present time, position and
//! heading. Noise makes every measured spectrum unique, so one repeat proves that. A simulator's spectrum is one shape
//! turned to the bearing, and repeats whenever the bearing does; there the proof is a repeat that chance does not
//! explain.

use super::Tally;
use super::row::Row;
use super::spectrum::{Fingerprint, Spectrum};
use serde::{Deserialize, Serialize};

/// The most repeats in a row that are put down to chance.
const CHANCE: usize = 2;

/// The degrees of a turn through which a live bearing would not stay the same.
const TURN: f64 = 5.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Frames {
    pub last: Row,
    /// The row that first gave the present frame.
    first: Row,
    fingerprint: Fingerprint,
    /// Whether the present frame has the shape of the one before.
    is_turned_copy: bool,
    is_frozen: bool,
    /// Repeats that may be chance, held until the next frame shows.
    held_back: Vec<Row>,
}

impl Frames {
    pub fn new(row: &Row, spectrum: Spectrum) -> Self {
        Self {
            last: row.clone(),
            first: row.clone(),
            fingerprint: spectrum.fingerprint(),
            is_turned_copy: false,
            is_frozen: false,
            held_back: Vec::new(),
        }
    }

    /// The rows that this one shows to be new, in order. One that is not placed is passed on to be counted as such.
    pub fn sift(&mut self, row: Row, spectrum: Spectrum, tally: &mut Tally) -> Vec<Row> {
        let last = std::mem::replace(&mut self.last, row.clone());
        if row.milliseconds.is_some() && (last.milliseconds, last.bearing) == (row.milliseconds, row.bearing) {
            tally.repeated += 1.0;
            return Vec::new();
        }
        let (seen, fingerprint) = (self.fingerprint, spectrum.fingerprint());
        if (self.first.bearing, seen.exact) != (row.bearing, fingerprint.exact) {
            (self.fingerprint, self.is_turned_copy) = (fingerprint, seen.shape == fingerprint.shape);
            return self.begin(row);
        }
        if !row.is_placed() {
            return vec![row];
        }
        if self.is_turned_copy || spectrum.is_symmetric(row.bearing) {
            let first = &self.first;
            let turn = first.heading.zip(row.heading).map_or(0.0, |(from, to)| (to - from).rem_euclid(360.0));
            let has_turned = (TURN..=360.0 - TURN).contains(&turn);
            // Where nothing has changed, a simulator rightly gives the same bearing for ever.
            let is_still = !has_turned && (first.station, first.power) == (row.station, row.power);
            if first.confidence != row.confidence || !first.is_placed() || (is_still && !self.is_frozen) {
                return self.begin(row);
            }
            if !self.is_frozen && !has_turned && self.held_back.len() < CHANCE {
                self.held_back.push(row);
                return Vec::new();
            }
        }
        self.is_frozen = true;
        tally.frozen += 1.0 + self.release().len() as f64;
        Vec::new()
    }

    fn begin(&mut self, row: Row) -> Vec<Row> {
        (self.first, self.is_frozen) = (row.clone(), false);
        let mut rows = self.release();
        rows.push(row);
        rows
    }

    /// Releases the repeats that were held back because they might be chance.
    pub fn release(&mut self) -> Vec<Row> {
        std::mem::take(&mut self.held_back)
    }
}
