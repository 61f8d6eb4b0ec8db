//! The observations of one row.

use super::clock::Clock;
use super::listed::Listed;
use super::survey::direction_named;
use super::{Direction, LogOptions, North};
use crate::earth::{Earth, NAUTICAL_MILE};
use crate::error::quoted;
use crate::format::table::cell::{self, LENGTHS, Lone, SPEEDS};
use crate::format::table::{Columns, Fault, Heading, Mark, Notes, Place, Places, Row, is_among};
use crate::format::{Grid, Role, Station};
use crate::locus::{Corrections, Deviation, Reference};
use crate::v2::{Measurement, Observation};

/// An observation, with the grid from whose north its bearing is still to be turned.
type Read = (Observation, Option<Grid>);

/// Reads the rows of one log.
pub struct Reader<'a> {
    pub columns: &'a Columns,
    pub notes: &'a Notes,
    pub places: Places<'a>,
    pub listed: Option<Listed<'a>>,
    pub clock: Clock<'a>,
    /// The roles of the course and the speed over the ground.
    pub motion: [Role; 2],
    pub options: &'a LogOptions,
    /// The direction of the bearings that state none.
    pub direction: Option<Direction>,
    pub lone_mark: Lone,
}

fn missing(role: Role) -> String {
    format!("the {} is missing", role.name())
}

/// Whether a sigma's cell, or else its heading, names a unit of length.
fn is_length(text: &str, heading: &Heading) -> bool {
    match cell::suffixed(text) {
        (number, "") => {
            cell::headed(heading, LENGTHS).is_some()
                && !number.contains(['°', '\'', '′'])
                && !heading.has("deg degrees")
        }
        (number, unit) => cell::meaning(unit, LENGTHS).is_some() && !number.contains(['°', 'd']),
    }
}

impl Reader<'_> {
    /// A row's station, and its entry in the list if the row only names it.
    pub fn station(&self, row: &Row) -> Result<(Place, Option<&Station>), Fault> {
        let listed = self.listed.as_ref().filter(|_| !self.places.is_given(row, Mark::STATION));
        let named = listed.map(|listed| listed.find(self.columns, row)).transpose()?.flatten();
        let place = match named {
            Some(station) => Place { at: station.position, grid: None },
            None if listed.is_some() => return Err(missing(Role::Station).into()),
            None => self.places.read(row, Mark::STATION)?,
        };
        Ok((place, named))
    }

    pub fn read(&self, row: &Row) -> Result<Vec<Read>, Fault> {
        let (place, named) = self.station(row)?;
        let (station, columns) = (place.at, self.columns);
        let (role, with_range) = self.measured(row)?;
        let mut found = vec![match role {
            Role::Distance => {
                let distance = columns.read(row, role, |text, heading| self.length(row, text, heading))?;
                (
                    self.range(
                        row,
                        Measurement::Range { station, distance: distance.ok_or_else(|| missing(role))? },
                        true,
                    ),
                    None,
                )
            }
            Role::Angle => {
                let right = self.places.read(row, Mark::RIGHT)?.at;
                let (angle, _) = columns.read(row, role, cell::direction)?.ok_or_else(|| missing(role))?;
                (
                    Observation {
                        sigma: self.angular_sigma(row, false),
                        ..Measurement::Angle { left: station, right, angle }.into()
                    },
                    None,
                )
            }
            _ => self.bearing(row, station, place.grid, with_range)?,
        }];
        if with_range {
            columns.mark(Role::Distance);
            let distance = columns.spare(row, Role::Distance, self.notes, |text, heading| {
                self.length(row, text, heading).and_then(|distance| {
                    checked(Measurement::Range { station, distance }.into())
                        .map_err(|_| "it is no distance on the earth".to_owned())
                })
            });
            found.extend(distance.map(|range| (self.range(row, range.measurement, false), None)));
        }
        found.into_iter().map(|(one, grid)| Ok((self.completed(row, named, one)?, grid))).collect()
    }

    /// An observation with its row's name, time and motion.
    pub fn completed(&self, row: &Row, listed: Option<&Station>, one: Observation) -> Result<Observation, String> {
        let [course, speed] = self.motion(row);
        let aligned =
            listed.and_then(|station| station.variation).filter(|_| one.reference == Some(Reference::Radial));
        checked(Observation {
            name: self.columns.text(row, Role::Name).or(listed.map(|station| &*station.name)).map(str::to_owned),
            variation: one.variation.or(aligned),
            time: self.clock.read(row)?,
            course,
            speed,
            ..one
        })
    }

    /// What the row measures, and whether it has a distance beside a bearing.
    fn measured(&self, row: &Row) -> Result<(Role, bool), String> {
        let columns = self.columns;
        let said = columns.peek(row, Role::Kind);
        let filled: Vec<Role> =
            Role::MEASURED.into_iter().filter(|role| columns.peek(row, *role).is_some()).collect();
        let named = said.and_then(|kind| {
            let other = cell::meaning(kind, &[("angle hsa", Role::Angle), ("range distance dme", Role::Distance)]);
            other.or(direction_named(kind).map(|_| Role::Bearing))
        });
        let role = match (named, &filled[..]) {
            (Some(role), _) | (None, &[role]) => role,
            (None, [Role::Bearing, ..]) if self.direction.is_some() => Role::Bearing,
            (None, []) => return Err(missing(Role::Bearing)),
            _ => return Err("it has more than one measurement; say in the kind column which is meant".to_owned()),
        };
        if named.is_some() {
            columns.mark(Role::Kind);
        }
        let with_range = role == Role::Bearing && filled.contains(&Role::Distance);
        let is_spare = |other: &&Role| **other != role && !(with_range && **other == Role::Distance);
        for other in filled.iter().filter(is_spare).filter_map(|other| columns.get(*other)) {
            let text =
                format!("Cells under {} have no effect in rows that give the {}", other.label(), role.name());
            self.notes.add_at(row.line, "ineffective-column", &text);
        }
        Ok((role, with_range))
    }

    fn bearing(
        &self,
        row: &Row,
        station: crate::LonLat,
        grid: Option<Grid>,
        with_range: bool,
    ) -> Result<Read, Fault> {
        let columns = self.columns;
        let (bearing, written) =
            columns.read(row, Role::Bearing, cell::direction)?.ok_or_else(|| missing(Role::Bearing))?;
        self.note_mils(row, Role::Bearing);
        let north = self.north(row, written)?;
        let measurement = match self.direction_of(row)? {
            Direction::To => Measurement::To { station, bearing },
            Direction::From => Measurement::From { station, bearing },
        };
        let no_grid = || {
            Fault::Table(
                error!(
                    "ambiguous-grid",
                    "the bearings are from grid north, and the file does not say of which grid"
                )
                .advising("grid", "; give the option grid, such as \"UTM 22N\""),
            )
        };
        let grid = (north == Some(North::Grid))
            .then(|| grid.or(self.options.grid.clone()).ok_or_else(no_grid))
            .transpose()?;
        if grid.as_ref().is_some_and(|grid| grid.convergence(station).is_none()) {
            return Err("the station is beyond the grid whose north its bearing is from".to_owned().into());
        }
        let observation = Observation {
            sigma: self.angular_sigma(row, with_range),
            reference: north.map(North::reference),
            ..measurement.into()
        };
        Ok((self.corrected(row, observation)?, grid))
    }

    fn direction_of(&self, row: &Row) -> Result<Direction, String> {
        let said = self.columns.peek(row, Role::Kind);
        // A column headed "type" may be about the beacon; one headed "kind" is about the bearing.
        let is_strict = said.is_some()
            && self.columns.get(Role::Kind).is_some_and(|column| !column.heading.is("type entry event"));
        (said.and_then(direction_named).or(self.direction.filter(|_| !is_strict))).ok_or_else(|| {
            format!("the kind must be to, from, angle or range, not {}", quoted(said.unwrap_or_default()))
        })
    }

    fn north(&self, row: &Row, written: Option<North>) -> Result<Option<North>, String> {
        let stated = self.columns.read(row, Role::Reference, cell::north)?;
        if stated.zip(written).is_some_and(|(one, other)| one != other) {
            return Err("the bearing and the reference column name different norths".to_owned());
        }
        let implied = self.columns.peek(row, Role::Kind).and_then(|kind| cell::meaning(kind, IMPLIED));
        let headed = self.columns.get(Role::Bearing).and_then(|column| cell::headed(&column.heading, IMPLIED));
        Ok(stated.or(written).or(implied).or(headed).or(self.options.reference))
    }

    /// Reads a correction's cell. A bad cell rejects the row only if the bearing depends on it.
    fn correction<T>(
        &self,
        row: &Row,
        role: Role,
        is_needed: bool,
        parse: fn(&str, &Heading) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        if is_needed {
            self.columns.read(row, role, parse)
        } else {
            Ok(self.columns.spare(row, role, self.notes, parse))
        }
    }

    /// A bearing with what brings it to true.
    fn corrected(&self, row: &Row, mut one: Observation) -> Result<Observation, String> {
        let is_relative = one.reference == Some(Reference::Relative);
        let heading = self.correction(row, Role::Heading, is_relative, cell::direction)?;
        let north = self
            .correction(row, Role::HeadingReference, is_relative, cell::north)?
            .or(heading.and_then(|heading| heading.1));
        if is_relative && north == Some(North::Grid) {
            return Err("a heading must be true, magnetic or compass".to_owned());
        }
        (one.heading, one.heading_reference) = (heading.map(|heading| heading.0), north.map(North::reference));
        let north = if is_relative { one.heading_reference } else { one.reference }.unwrap_or(Reference::True);
        one.variation = self.correction(row, Role::Variation, north != Reference::True, cell::eastward)?;
        one.deviation = self
            .correction(row, Role::Deviation, north == Reference::Compass, cell::eastward)?
            .map(Deviation::Constant);
        match (north, one.measurement) {
            (Reference::Compass, Measurement::From { .. }) if one.deviation.is_none() => {
                self.notes
                    .add("assumed-deviation", "The compasses at the stations were taken to have no deviation");
                one.deviation = Some(Deviation::Constant(0.0));
            }
            // The deviation card of a fix is entered with the heading.
            (Reference::Compass, Measurement::To { .. }) => self.columns.mark(Role::Heading),
            _ => {}
        }
        Ok(one)
    }

    fn note_mils(&self, row: &Row, role: Role) {
        let Some((column, text)) = self.columns.get(role).zip(self.columns.peek(row, role)) else { return };
        let is_mils = text.contains("mil") || column.heading.words.iter().any(|word| is_among(word, cell::MILS));
        if is_mils && cell::headed(&column.heading, cell::CIRCLES).is_none() {
            self.notes.add(
                "assumed-unit",
                "Mils were read as 6400 to the circle; for another count, put 6000 or 6300 in the heading",
            );
        }
    }

    /// The sigma of a bearing or an angle. One that is a length belongs to the row's distance, if it has one.
    fn angular_sigma(&self, row: &Row, with_range: bool) -> Option<f64> {
        let (column, text) = self.columns.get(Role::Sigma).zip(self.columns.text(row, Role::Sigma))?;
        if is_length(text, &column.heading) {
            if !with_range || self.columns.has(Role::DistanceSigma) {
                let text =
                    format!("Lengths under {} were left out, as a length is no bearing's sigma", column.label());
                self.notes.add_at(row.line, "length-as-sigma", &text);
            }
            return None;
        }
        self.columns.spare(row, Role::Sigma, self.notes, |text, heading| {
            let sigma = cell::angle(text, heading).map_err(|_| "it is not an angle".to_owned())?;
            Some(sigma)
                .filter(|sigma| (1e-9..=180.0).contains(sigma))
                .ok_or_else(|| "a sigma is over 0° and at most 180°".to_owned())
        })
    }

    fn range(&self, row: &Row, measurement: Measurement, is_alone: bool) -> Observation {
        let columns = self.columns;
        let is_shared = columns
            .get(Role::Sigma)
            .zip(columns.peek(row, Role::Sigma))
            .is_some_and(|(column, text)| is_alone || is_length(text, &column.heading));
        let role = if is_shared && columns.peek(row, Role::DistanceSigma).is_none() {
            Role::Sigma
        } else {
            Role::DistanceSigma
        };
        columns.mark(role);
        let sigma = columns.spare(row, role, self.notes, |text, heading| {
            Some(self.length(row, text, heading)?)
                .filter(|sigma| (1e-9..=1e12).contains(sigma))
                .ok_or_else(|| "a sigma is over 0".to_owned())
        });
        Observation { sigma, ..measurement.into() }
    }

    /// Metres. A sigma with no unit of its own is in that of the column of distances.
    fn length(&self, row: &Row, text: &str, heading: &Heading) -> Result<f64, String> {
        let (value, own) = cell::quantity(text, heading, LENGTHS, self.lone_mark)?;
        let distances = self.columns.get(Role::Distance).map(|column| &column.heading);
        let usual = || {
            let is_dme = distances.is_some_and(|heading| heading.has("dme"))
                || self.columns.peek(row, Role::Kind).is_some_and(|kind| is_among(kind, "dme"));
            if !is_dme {
                self.notes.add("assumed-unit", "Distances with no unit were read as metres");
            }
            if is_dme { NAUTICAL_MILE } else { 1.0 }
        };
        Ok(value * own.or_else(|| cell::headed(distances?, LENGTHS)).unwrap_or_else(usual))
    }

    /// The course and the speed.
    fn motion(&self, row: &Row) -> [Option<f64>; 2] {
        let course = |text: &str, heading: &Heading| match cell::direction(text, heading) {
            Ok((course, None | Some(North::True))) => Ok(course),
            _ => Err("a course must be true, and from 0° to 360°".to_owned()),
        };
        let speed = |text: &str, heading: &Heading| {
            let (value, unit) = cell::quantity(text, heading, SPEEDS, self.lone_mark)?;
            let knots = || {
                self.notes.add("assumed-unit", "Speeds with no unit were read as knots");
                cell::KNOT
            };
            Ok(value * unit.unwrap_or_else(knots))
        };
        self.motion.into_iter().for_each(|role| self.columns.mark(role));
        [
            self.columns.spare(row, self.motion[0], self.notes, course),
            self.columns.spare(row, self.motion[1], self.notes, speed),
        ]
    }
}

/// The norths that some kinds of bearing have by their nature.
pub const IMPLIED: &[(&str, North)] = &[("radial", North::Radial), ("qdr", North::Magnetic)];

/// Checks that an observation makes a position line. Anything that the options of a fix may still supply is not an
/// error.
fn checked(observation: Observation) -> Result<Observation, String> {
    thread_local!(static WGS84: Earth = Earth::default());
    let supplied =
        Corrections { variation: Some(0.0), deviation: Some(Deviation::Constant(0.0)), ..Corrections::default() };
    WGS84.with(|earth| observation.line(earth, &supplied)).map(|_| observation).map_err(|error| error.message)
}
