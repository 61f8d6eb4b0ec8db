//! A KrakenSDR's rows, sorted into channels and turned into bearings.

use super::Tally;
use super::cells::{CELLS, HEAD, cells};
use super::frames::Frames;
use super::received::Received;
use super::row::Row;
use super::spectrum::Spectrum;
use super::vehicle::Vehicle;
use crate::Time;
use crate::format::decimal;
use crate::locus::Reference;
use crate::math::angle;
use crate::v2::Observation;
use serde::{Deserialize, Serialize};

/// The lead in votes that one sense (clockwise or mirrored) needs to be believed, and the most rows that are held until
/// then.
const LEAD: f64 = 5.0;
const MOST_HELD: usize = 60;

/// The most pairs of a receiver and a channel that are remembered.
const MOST_CHANNELS: usize = 64;

/// The hertz within which a frequency is its channel's. In Auto Max mode it follows each frame's peak, by bins of
/// 586 Hz; the narrowest channels in common use are 6,250 Hz apart.
const WANDER: f64 = 6000.0;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Rows {
    pub vehicle: Option<Vehicle>,
    /// The rows whose spectra show a clockwise bearing, less those that show a mirrored one, until the sense is
    /// settled.
    lead: f64,
    is_settled: bool,
    held: Vec<Row>,
    /// The channels, the most recently heard first.
    channels: Vec<Frames>,
}

pub fn is_row(line: &str) -> bool {
    cells(line).is_some_and(|cells| cells.len() >= CELLS)
}

impl Rows {
    /// Reads one line. Returns `None` if the line is not a KrakenSDR row.
    pub fn read(&mut self, line: &str, found: &mut Vec<Received>, tally: &mut Tally) -> Option<()> {
        let cells = cells(line)?;
        let (mut row, spectrum) = (Row::read(&cells, self.vehicle)?, Spectrum(cells.get(HEAD..)?));
        row.channel = self.channel_of(&row);
        if !self.is_settled {
            row.vote = spectrum.vote(row.bearing).unwrap_or(0.0);
        }
        let is_own = |frames: &Frames| (frames.last.channel, &frames.last.name) == (row.channel, &row.name);
        let (frames, rows) = match self.channels.iter().position(is_own) {
            Some(place) => {
                let mut frames = self.channels.remove(place);
                let rows = frames.sift(row, spectrum, tally);
                (frames, rows)
            }
            None => (Frames::new(&row, spectrum), vec![row]),
        };
        self.channels.insert(0, frames);
        let forgotten = if self.channels.len() > MOST_CHANNELS { self.channels.pop() } else { None };
        for row in forgotten.into_iter().flat_map(|mut frames| frames.release()).chain(rows) {
            self.admit(row, found, tally);
        }
        Some(())
    }

    /// The frequency first heard on the nearest channel. That never changes, so a group keeps its name and cannot
    /// creep.
    fn channel_of(&self, row: &Row) -> f64 {
        let lasts = || self.channels.iter().map(|frames| &frames.last);
        // Frequencies that one receiver gives at the same instant are tuned apart, however near they are.
        let is_beside = |last: &&Row| {
            row.milliseconds.is_some()
                && (last.milliseconds, &last.name) == (row.milliseconds, &row.name)
                && last.frequency != row.frequency
        };
        let off = |channel: &f64| (channel - row.frequency).abs();
        lasts()
            .map(|last| last.channel)
            .filter(|channel| {
                off(channel) < WANDER && !lasts().filter(is_beside).any(|last| last.channel == *channel)
            })
            .min_by(|a, b| off(a).total_cmp(&off(b)))
            .unwrap_or(row.frequency)
    }

    fn admit(&mut self, row: Row, found: &mut Vec<Received>, tally: &mut Tally) {
        if row.station.is_none() {
            tally.unplaced += 1.0;
        } else if row.heading.is_none() {
            tally.unheaded += 1.0;
        } else {
            self.lead += if self.is_settled { 0.0 } else { row.vote };
            self.held.push(row);
            if self.is_settled || self.lead.abs() >= LEAD || self.held.len() >= MOST_HELD {
                self.release(found, tally);
            }
        }
    }

    /// Releases every row that is held for any reason.
    pub fn finish(&mut self, found: &mut Vec<Received>, tally: &mut Tally) {
        for row in self.channels.iter_mut().rev().flat_map(Frames::release).collect::<Vec<_>>() {
            self.admit(row, found, tally);
        }
        self.release(found, tally);
    }

    /// Releases the rows that await their sense (clockwise or mirrored), using the sense with more votes.
    fn release(&mut self, found: &mut Vec<Received>, tally: &mut Tally) {
        let (count, is_mirrored) = (self.held.len() as f64, self.lead < 0.0);
        self.is_settled = self.lead.abs() >= LEAD;
        tally.mirrored += if is_mirrored { count } else { 0.0 };
        tally.unsensed += if self.lead == 0.0 { count } else { 0.0 };
        for row in self.held.drain(..) {
            let Some((station, heading)) = row.station.zip(row.heading) else { continue };
            for (counter, applies) in [
                (&mut tally.linear, row.is_linear),
                (&mut tally.magnetic, row.is_magnetic),
                (&mut tally.wandering, row.frequency != row.channel),
                (&mut tally.timeless, row.milliseconds.is_none()),
                (&mut tally.untuned, row.is_frequency_coarse),
            ] {
                *counter += f64::from(u8::from(applies));
            }
            let bearing = angle::unsigned(heading + if is_mirrored { -row.bearing } else { row.bearing });
            let observation = Observation {
                name: Some(row.name).filter(|name| !name.is_empty()),
                time: row.milliseconds.map(|milliseconds| Time { seconds: milliseconds / 1e3, dated: true }),
                group: Some(format!("{} MHz", decimal(row.channel / 1e6, 6))),
                reference: row.is_magnetic.then_some(Reference::Magnetic),
                ..Observation::from_station(station, bearing)
            };
            found.push(Received { observation, confidence: row.confidence, power: Some(row.power) });
        }
    }
}
