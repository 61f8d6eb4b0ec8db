//! Bearings straight from a direction finder: a KrakenSDR's rows, or Agrelo's bearings among NMEA sentences.

mod cells;
mod frames;
mod kraken;
mod nmea;
mod received;
mod row;
mod spectrum;
mod tally;
mod vehicle;

pub use received::Received;
pub use vehicle::Vehicle;

use super::Problem;
use crate::v2::{Reading, Result, Warning};
use serde::{Deserialize, Serialize};
use tally::Tally;

/// The bytes of the longest line. A KrakenSDR's has about 3,000.
const LONGEST: usize = 16_384;

/// The lines within which a recording shows what it is, not counting bearings that await a position.
const OPENING: usize = 20;

/// Reads a stream that comes in chunks, cut anywhere.
///
/// ```
/// let mut feed = littrow::v2::Feed::default();
/// let mut found = feed.push(b"$GPRMC,093000,A,5030.000,N,00130.000,W,20.0,90.0,140326,,*0");
/// found.extend(feed.push(b"8\r\n%045/7\r"));
/// assert_eq!(found[0].observation.measurement.value(), 135.0);
/// ```
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Feed {
    /// The line that is not yet ended. Both forms are ASCII.
    partial: String,
    kraken: kraken::Rows,
    nmea: nmea::Sentences,
    tally: Tally,
}

impl Feed {
    /// The bearings that these bytes complete. A KrakenSDR's first few are held until its sense is known.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Received> {
        let mut found = Vec::new();
        for byte in bytes {
            if matches!(byte, b'\r' | b'\n') {
                self.end_line(&mut found);
            } else if byte.is_ascii() && self.partial.len() < LONGEST {
                self.partial.push(char::from(*byte));
            }
        }
        found
    }

    /// The bearings that are left when the stream ends.
    pub fn finish(&mut self) -> Vec<Received> {
        let mut found = Vec::new();
        self.end_line(&mut found);
        self.kraken.finish(&mut found, &mut self.tally);
        found
    }

    /// Sets the position and heading for the KrakenSDR's rows that follow and have no GPS. They hold until set again.
    ///
    /// # Errors
    /// `out-of-range` if the position or heading is no such thing. The last vehicle then stands.
    pub fn set_vehicle(&mut self, vehicle: Option<Vehicle>) -> Result<()> {
        self.kraken.vehicle = vehicle.map(Vehicle::checked).transpose()?;
        Ok(())
    }

    /// What has been dropped or assumed so far.
    pub fn warnings(&self) -> Vec<Warning> {
        self.tally.warnings()
    }

    /// Tells whether the line could be read.
    fn end_line(&mut self, found: &mut Vec<Received>) -> bool {
        let whole = std::mem::take(&mut self.partial);
        let read = match whole.trim() {
            "" => Some(()),
            line if line.starts_with(vehicle::SENTENCE) => {
                // A damaged line must not leave the last place standing.
                let read = Vehicle::read(&line[vehicle::SENTENCE.len()..]);
                self.kraken.vehicle = read.flatten();
                read.map(|_| ())
            }
            line if line.starts_with(['$', '%', '!']) => self.nmea.read(line, found, &mut self.tally),
            line => self.kraken.read(line, found, &mut self.tally),
        };
        self.tally.damaged += f64::from(u8::from(read.is_none()));
        read.is_some()
    }
}

fn is_recording(text: &str) -> bool {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut others = lines().filter(|line| nmea::agrelo(line).is_none()).take(OPENING);
    others.any(|line| kraken::is_row(line) || line.starts_with(vehicle::SENTENCE) || nmea::checked(line).is_some())
        || lines().take(OPENING).filter_map(nmea::agrelo).count() * 2 > lines().take(OPENING).count()
}

/// A whole recording, if that is what the text is.
pub(super) fn recording(text: &str, progress: &dyn Fn(f64)) -> Option<Reading> {
    /// The lines between two reports of progress.
    const REPORTED: usize = 1024;
    is_recording(text).then_some(())?;
    let (mut feed, mut found, mut problems, mut done) = (Feed::default(), Vec::new(), Vec::new(), 0);
    for (index, line) in text.lines().enumerate() {
        found.extend(feed.push(line.as_bytes()));
        if !feed.end_line(&mut found) {
            problems.push(Problem {
                line: index + 1,
                message: "it is cut short or damaged, or its checksum is wrong".into(),
            });
        }
        done += line.len() + 1;
        if index % REPORTED == REPORTED - 1 {
            progress(done as f64 / (text.len() + 1) as f64);
        }
    }
    found.extend(feed.finish());
    let observations = found.into_iter().map(|one| one.observation).collect();
    Some(Reading { observations, problems, warnings: feed.warnings(), ..Reading::default() })
}
