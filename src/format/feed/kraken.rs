//! A KrakenSDR's rows: 17 fields, and then a spectrum of 360 values anticlockwise from the array's front.

use super::Tally;
use super::received::{Received, number};
use crate::format::decimal;
use crate::locus::Reference;
use crate::math::angle;
use crate::{LonLat, Observation, Time};
use serde::{Deserialize, Serialize};

const HEAD: usize = 17;
const FIELDS: usize = HEAD + 360;

/// The rows by which one sense must lead the other to be believed, and the most that are held while it is awaited.
const LEAD: f64 = 5.0;
const MOST_HELD: usize = 60;

/// The share of a spectrum's height by which it must favour one sense. Ahead and astern the two are the same.
const DISTINCT: f64 = 0.1;

/// The most receivers and frequencies whose last row is remembered.
const MOST_CHANNELS: usize = 64;

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Row {
    milliseconds: f64,
    bearing: f64,
    confidence: f64,
    power: f64,
    frequency: f64,
    name: String,
    station: LonLat,
    heading: f64,
    is_magnetic: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Rows {
    /// The rows whose spectra show a clockwise bearing, less those that show a mirrored one, until the sense is settled.
    lead: f64,
    is_settled: bool,
    held: Vec<Row>,
    last: Vec<Row>,
}

pub fn is_row(line: &str) -> bool {
    let array = line.split(',').nth(5).map(str::trim);
    matches!(array, Some("UCA" | "ULA" | "Custom")) && line.split(',').count() >= FIELDS
}

impl Rows {
    /// Gives nothing if the line is no row.
    pub fn read(&mut self, line: &str, found: &mut Vec<Received>, tally: &mut Tally) -> Option<()> {
        let fields: Vec<&str> = line.trim_end_matches([',', ' ']).split(',').map(str::trim).collect();
        (fields.len() == FIELDS && is_row(line)).then_some(())?;
        let is_magnetic = fields[12] == "Compass";
        let row = Row {
            milliseconds: number(fields[0], 1e10, 2.5e14)?,
            bearing: number(fields[1], 0.0, 360.0)?,
            confidence: number(fields[2], -1e6, 1e6)?,
            power: number(fields[3], -1e6, 1e6)?,
            frequency: number(fields[4], 0.0, 1e12)?,
            name: fields[7].to_owned(),
            station: LonLat::new(number(fields[9], -180.0, 180.0)?, number(fields[8], -90.0, 90.0)?),
            heading: number(fields[if is_magnetic { 11 } else { 10 }], -360.0, 720.0)?,
            is_magnetic,
        };
        if self.is_repeat(&row) {
            tally.repeated += 1.0;
        } else if row.station == LonLat::default() {
            tally.unplaced += 1.0;
        } else {
            tally.linear += f64::from(u8::from(fields[5] == "ULA"));
            if !self.is_settled {
                self.lead += vote(row.bearing, &fields[HEAD..]).unwrap_or(0.0);
            }
            self.held.push(row);
            if self.is_settled || self.lead.abs() >= LEAD || self.held.len() >= MOST_HELD {
                self.release(found, tally);
            }
        }
        Some(())
    }

    fn is_repeat(&mut self, row: &Row) -> bool {
        let place = self.last.iter().position(|last| (last.frequency, &last.name) == (row.frequency, &row.name));
        let last = place.map(|place| self.last.remove(place));
        self.last.truncate(MOST_CHANNELS - 1);
        self.last.insert(0, row.clone());
        last.is_some_and(|last| (last.milliseconds, last.bearing) == (row.milliseconds, row.bearing))
    }

    /// Gives up the rows that are held, in the sense that leads.
    pub fn release(&mut self, found: &mut Vec<Received>, tally: &mut Tally) {
        let (count, is_mirrored) = (self.held.len() as f64, self.lead < 0.0);
        self.is_settled = self.lead.abs() >= LEAD;
        tally.mirrored += if is_mirrored { count } else { 0.0 };
        tally.unsensed += if self.lead == 0.0 { count } else { 0.0 };
        for row in self.held.drain(..) {
            tally.magnetic += f64::from(u8::from(row.is_magnetic));
            let bearing = angle::unsigned(row.heading + if is_mirrored { -row.bearing } else { row.bearing });
            let observation = Observation {
                name: Some(row.name).filter(|name| !name.is_empty()),
                time: Some(Time { seconds: row.milliseconds / 1e3, dated: true }),
                group: Some(format!("{} MHz", decimal(row.frequency / 1e6, 6))),
                reference: row.is_magnetic.then_some(Reference::Magnetic),
                ..Observation::from_station(row.station, bearing)
            };
            found.push(Received { observation, confidence: row.confidence, power: Some(row.power) });
        }
    }
}

/// 1 if the spectrum peaks where a clockwise bearing would put it, and −1 if where a mirrored one would.
fn vote(bearing: f64, spectrum: &[&str]) -> Option<f64> {
    let values: Vec<f64> = spectrum.iter().map(|text| number(text, -1e9, 1e9)).collect::<Option<_>>()?;
    let (low, high) =
        values.iter().fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(*value), high.max(*value)));
    let [clockwise, mirrored] = [360.0 - bearing, bearing].map(|index| values[index.round() as usize % 360]);
    let margin = DISTINCT * (high - low);
    ((clockwise - mirrored).abs() > margin && clockwise.max(mirrored) > high - 2.0 * margin)
        .then(|| (clockwise - mirrored).signum())
}
