//! NMEA 0183's position and heading, and Agrelo's `%ddd/q`: degrees clockwise from the vehicle's nose, and a quality.

use super::Tally;
use super::received::{Received, number};
use crate::earth::NAUTICAL_MILE;
use crate::locus::Reference;
use crate::math::angle;
use crate::v2::Observation;
use crate::{LonLat, Time};
use serde::{Deserialize, Serialize};

const DAY: f64 = 86_400.0;

/// A position or heading is stale after the first value in seconds. If the clock has stopped too, it is stale after the
/// second value in bearings.
const STALE: (f64, f64) = (3.0, 45.0);

/// The metres a second under which a course over the ground is noise.
const MOVING: f64 = 2.0;

/// When something was last heard.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Moment {
    /// Seconds since the first time that was heard.
    seconds: f64,
    bearings: f64,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Direction {
    degrees: f64,
    heard: Moment,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Sentences {
    now: Moment,
    /// The seconds of the day, and those from 1970 to its start.
    clock: Option<f64>,
    midnight: Option<f64>,
    position: Option<LonLat>,
    placed: Moment,
    true_heading: Option<Direction>,
    magnetic_heading: Option<Direction>,
    course: Option<Direction>,
    speed: Option<f64>,
    paced: Moment,
}

/// The fields of a sentence whose checksum is right.
pub fn checked(line: &str) -> Option<Vec<&str>> {
    let (body, sum) = line.strip_prefix(['$', '!'])?.split_once('*')?;
    (sum.len() == 2 && u8::from_str_radix(sum, 16) == Ok(body.bytes().fold(0, |sum, byte| sum ^ byte)))
        .then(|| body.split(',').collect())
}

/// The degrees and the quality of a line that is a bearing.
pub fn agrelo(line: &str) -> Option<(f64, f64)> {
    let (degrees, quality) = line.strip_prefix('%')?.split_once('/').filter(|(degrees, _)| degrees.len() >= 3)?;
    Some((number(degrees, 0.0, 360.0)?, number(quality, 0.0, 9.0)?))
}

/// Whether a status or mode letter disowns its sentence: as void, as not valid, or as simulated.
fn is_void(letter: &str) -> bool {
    matches!(letter, "V" | "N" | "S")
}

/// Three pairs of digits, the last perhaps with a fraction.
fn triple(text: &str, most: [f64; 3]) -> Option<[f64; 3]> {
    Some([
        number(text.get(..2)?, 0.0, most[0])?,
        number(text.get(2..4)?, 0.0, most[1])?,
        number(text.get(4..)?, 0.0, most[2])?,
    ])
}

/// A value with its letter, of which the second is negative.
fn sided(value: f64, letter: &str, letters: [&str; 2]) -> Option<f64> {
    letters.iter().position(|known| *known == letter).map(|side| if side == 0 { value } else { -value })
}

/// Degrees and minutes run together, and then their letter.
fn coordinate([text, letter]: [&str; 2], most: f64, letters: [&str; 2]) -> Option<f64> {
    let joined = number(text, 0.0, 100.0 * most).filter(|joined| joined % 100.0 < 60.0)?;
    sided((joined / 100.0).floor() + joined % 100.0 / 60.0, letter, letters)
}

impl Sentences {
    /// Reads one line. Returns `None` if the line is damaged.
    pub fn read(&mut self, line: &str, found: &mut Vec<Received>, tally: &mut Tally) -> Option<()> {
        match agrelo(line) {
            Some((degrees, quality)) => found.extend(self.bearing(degrees, quality, tally)),
            None => self.hear(&checked(line)?),
        }
        Some(())
    }

    /// What a sentence leaves blank or unreadable stays as it was, until it is stale.
    fn hear(&mut self, fields: &[&str]) {
        let field = |index: usize| fields.get(index).copied().unwrap_or_default();
        let position = |first: usize| {
            let lon = coordinate([field(first + 2), field(first + 3)], 180.0, ["E", "W"])?;
            Some(LonLat::new(lon, coordinate([field(first), field(first + 1)], 90.0, ["N", "S"])?))
                .filter(|at| *at != LonLat::default())
        };
        // A maker's own sentences begin with P, and may end as a standard one does.
        let kind = field(0).get(2..).filter(|_| !field(0).starts_with('P')).unwrap_or_default();
        match kind {
            "RMC" | "GGA" => self.tick(field(1)),
            "GLL" => self.tick(field(5)),
            _ => {}
        }
        let heard = self.now;
        let direction = |index: usize| number(field(index), 0.0, 360.0).map(|degrees| Direction { degrees, heard });
        let knots = |index: usize| number(field(index), 0.0, 1e4).map(|knots| knots * NAUTICAL_MILE / 3600.0);
        let kilometres = |index: usize| number(field(index), 0.0, 2e4).map(|hourly| hourly / 3.6);
        let eastward = |index: usize| sided(number(field(index), 0.0, 180.0)?, field(index + 1), ["E", "W"]);
        match kind {
            "RMC" => {
                let is_valid = field(2) == "A" && !is_void(field(12));
                self.place(position(3), is_valid);
                if is_valid {
                    self.steer(direction(8), knots(7));
                }
                let date = triple(field(9), [31.0, 12.0, 99.0]).map(|parts| parts.map(|part| part as u32));
                let day = date.and_then(|[day, month, year]| {
                    Time::on(year + if year < 80 { 2000 } else { 1900 }, month, day, 0.0)
                });
                self.midnight = day.filter(|_| is_valid).map(|day| day.seconds).or(self.midnight);
            }
            // Quality 0 is no fix, and 8 is a simulation.
            "GGA" => self.place(position(2), number(field(6), 1.0, 9.0).is_some_and(|quality| quality != 8.0)),
            "GLL" => self.place(position(1), !is_void(field(6)) && !is_void(field(7))),
            // The older form has four numbers and no letters: true, magnetic, knots and km/h.
            "VTG" if fields.len() <= 6 && field(2) != "T" => self.steer(direction(1), knots(3).or(kilometres(4))),
            "VTG" if !is_void(field(9)) => self.steer(direction(1), knots(5).or(kilometres(7))),
            "THS" if !is_void(field(2)) => self.true_heading = direction(1).or(self.true_heading),
            "HDT" => self.true_heading = direction(1).or(self.true_heading),
            "HDM" => self.magnetic_heading = direction(1).or(self.magnetic_heading),
            "HDG" => {
                let turned = |by: f64| {
                    direction(1)
                        .map(|own| Direction { degrees: own.degrees + eastward(2).unwrap_or(0.0) + by, heard })
                };
                match eastward(4) {
                    Some(variation) => self.true_heading = turned(variation).or(self.true_heading),
                    None => self.magnetic_heading = turned(0.0).or(self.magnetic_heading),
                }
            }
            _ => {}
        }
    }

    /// A receiver that says it has no fix is believed at once.
    fn place(&mut self, position: Option<LonLat>, is_valid: bool) {
        if !is_valid || position.is_some() {
            (self.position, self.placed) = (position.filter(|_| is_valid), self.now);
        }
    }

    fn steer(&mut self, course: Option<Direction>, speed: Option<f64>) {
        self.course = course.or(self.course);
        if speed.is_some() {
            (self.speed, self.paced) = (speed, self.now);
        }
    }

    fn tick(&mut self, text: &str) {
        let Some([hours, minutes, seconds]) = triple(text, [23.0, 59.0, 61.0]) else { return };
        let clock = 3600.0 * hours + 60.0 * minutes + seconds;
        let mut step = clock - self.clock.replace(clock).unwrap_or(clock);
        if step < -DAY / 2.0 {
            (step, self.midnight) = (step + DAY, self.midnight.map(|midnight| midnight + DAY));
        }
        self.now.seconds += step.abs();
    }

    fn is_fresh(&self, heard: Moment) -> bool {
        self.now.seconds - heard.seconds <= STALE.0 && self.now.bearings - heard.bearings <= STALE.1
    }

    fn bearing(&mut self, relative: f64, quality: f64, tally: &mut Tally) -> Option<Received> {
        self.now.bearings += 1.0;
        let fresh =
            |direction: Option<Direction>| direction.filter(|one| self.is_fresh(one.heard)).map(|one| one.degrees);
        let is_standing = self.speed.is_some_and(|speed| speed < MOVING);
        let is_moving = self.speed.is_some() && !is_standing && self.is_fresh(self.paced);
        let is_magnetic = fresh(self.true_heading).is_none() && fresh(self.magnetic_heading).is_some();
        let heading =
            fresh(self.true_heading).or(fresh(self.magnetic_heading)).or(fresh(self.course).filter(|_| is_moving));
        let fate = match (self.position.filter(|_| self.is_fresh(self.placed)), heading) {
            _ if quality == 0.0 => &mut tally.worthless,
            (None, _) => &mut tally.unplaced,
            (_, None) if is_standing => &mut tally.standing,
            (_, None) => &mut tally.unheaded,
            (Some(station), Some(heading)) => {
                tally.magnetic += f64::from(u8::from(is_magnetic));
                let observation = Observation {
                    time: self.clock.map(|clock| Time {
                        seconds: self.midnight.unwrap_or(0.0) + clock,
                        dated: self.midnight.is_some(),
                    }),
                    reference: is_magnetic.then_some(Reference::Magnetic),
                    ..Observation::from_station(station, angle::unsigned(heading + relative))
                };
                return Some(Received { observation, confidence: quality, power: None });
            }
        };
        *fate += 1.0;
        None
    }
}
