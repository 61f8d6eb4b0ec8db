//! Giving each column its role: by the caller's choice, then by its heading, then by its contents.

use super::columns::{Choices, Column, Columns};
use super::date::{DateOrder, moment};
use super::heading::{Heading, Names, Rank, is_among};
use super::{Candidate, Mark, Notes, Role, cell, navigator, parts};
use crate::format::grid::utm::{Letter, zone_name};
use crate::math::sorted_by;
use crate::v2::{Error, Result};

/// The sets of roles that give a station, in order of preference.
const PLACES: [&[Role]; 3] =
    [&[Role::Latitude, Role::Longitude], &[Role::Position], &[Role::Northing, Role::Easting]];

/// The roles in which two columns of the same name are refused, since taking either would be a guess.
const DECISIVE: [Role; 8] = {
    use Role::*;
    [Latitude, Longitude, Bearing, Angle, Distance, Variation, Deviation, Heading]
};

/// What a reader looks for in a table.
pub struct Wanted<'a> {
    pub names: &'a Names,
    /// Whether a row is a measurement, and not only a station.
    pub measured: bool,
    /// Whether a row may also be a sextant sight or an entry of a deck log.
    pub is_navigators: bool,
    /// Tells whether a cell is a whole position. A reader that has no use for positions is much smaller without it.
    pub is_position: fn(&str) -> bool,
    pub choices: &'a Choices,
    /// Whether a grid is given, so that x and y are on it.
    pub on_grid: bool,
    /// Whether a list of stations is given, so that a row need only name its own.
    pub has_list: bool,
}

/// The columns with their roles, and any warnings or rival candidates for those roles.
pub struct Assignment {
    pub columns: Columns,
    /// Each set of columns that may give one quantity, that which was taken first.
    pub rivals: Vec<Vec<Candidate>>,
    pub notes: Notes,
}

/// Whether a role is a station's coordinate to the north (0) or the east (1), or its whole position.
fn axis(role: Role) -> Option<usize> {
    PLACES.iter().find_map(|set| set.iter().position(|other| *other == role))
}

impl Wanted<'_> {
    fn named(&self, heading: &Heading) -> Option<(Role, Rank)> {
        self.is_navigators.then(|| navigator::named(heading)).flatten().or_else(|| heading.named(self.names))
    }

    fn candidate(&self, column: &Column) -> Option<Candidate> {
        let heading = &column.heading;
        let named = self.named(heading);
        let is_of_use = |(role, _): &(Role, Rank)| self.measured || !matches!(role, Role::Bearing | Role::Group);
        let (role, rank) = named.or_else(|| heading.suggested().filter(is_of_use))?;
        let found = |role, rank| Some(Candidate { column: column.index, role, rank });
        let is_date = |cell: &String| {
            [DateOrder::DayFirst, DateOrder::MonthFirst].iter().any(|order| moment(cell, *order).is_some())
        };
        let has_figure = |cell: &str| cell.contains(|c: char| c.is_ascii_digit());
        match role {
            // A location beside a list of stations is one of their names, unless its cells show otherwise.
            Role::Position if self.has_list && column.samples.is_empty() => None,
            _ if column.samples.is_empty() => found(role, rank),
            // A German date, or a geodetic datum; a course, or a coordinate reference system.
            Role::Date if heading.is("datum") && !column.samples.iter().any(is_date) => {
                found(Role::Datum, Rank::Likely)
            }
            Role::Course
                if column.mostly(|cell| cell.len() > 3 && cell.starts_with(char::is_alphabetic))
                    && heading.is("crs") =>
            {
                found(Role::Datum, Rank::Likely)
            }
            Role::Reference if heading.has("north") && column.mostly(has_figure) => {
                found(Role::Northing, Rank::Likely)
            }
            // A location is often a place's name.
            Role::Position if !column.samples.iter().any(|cell| (self.is_position)(cell)) => {
                found(role, Rank::Unlikely)
                    .filter(|_| column.mostly(|cell| cell.matches(char::is_numeric).count() > 3))
            }
            _ if named.is_some() => found(role, rank),
            Role::Bearing if column.mostly(|cell| is_among(cell, "to from")) => found(Role::Kind, rank),
            Role::Group => found(role, rank).filter(|_| column.varied),
            Role::Zone => found(role, rank).filter(|_| column.mostly(|cell| zone_name(cell).is_some())),
            Role::Band => found(role, rank).filter(|_| column.mostly(|cell| Letter::parse(cell).is_some())),
            Role::Datum => found(role, rank).filter(|_| !column.samples.iter().any(is_date)),
            _ => found(role, rank).filter(|_| !column.mostly(|cell| !has_figure(cell))),
        }
    }

    /// Every column's likeliest role, the surest first.
    fn candidates(&self, columns: &Columns) -> Vec<Candidate> {
        let free = columns.all.iter().filter(|column| columns.role_of(column.index).is_none());
        let mut found: Vec<Candidate> = free.filter_map(|column| self.candidate(column)).collect();
        let column = |one: &Candidate| &columns.all[one.column];
        let is_plain = |one: &Candidate| {
            matches!(one.role, Role::Latitude | Role::Longitude) && column(one).heading.is_plain_axis()
        };
        let in_metres = self.on_grid
            || [Role::Easting, Role::Northing, Role::Zone].iter().any(|role| columns.is_chosen(*role))
            || found.iter().any(|one| is_plain(one) && column(one).mostly(cell::is_beyond_degrees));
        let all = found.clone();
        for one in &mut found {
            if in_metres && is_plain(one) {
                one.role = if one.role == Role::Latitude { Role::Northing } else { Role::Easting };
                one.rank = if one.rank < Rank::Likely { Rank::Likely } else { one.rank };
            }
            // Beside the station's own position, a true one is a trial's known answer.
            let is_truth = |one: &Candidate| column(one).heading.is_truth();
            let has_station = self.has_list
                || Mark::STATION.roles().iter().any(|role| columns.has(*role))
                || all.iter().any(|other| axis(other.role).is_some() && !is_truth(other));
            let part = Mark::STATION.roles().iter().position(|role| *role == one.role);
            match part.filter(|_| is_truth(one) && has_station) {
                Some(part) if self.measured => (one.role, one.rank) = (Mark::TRUE.roles()[part], Rank::Likely),
                Some(_) => one.rank = Rank::Unlikely,
                None => {}
            }
        }
        // A plain angle needs a second mark, and with none it is the bearing.
        let has = |role: &Role| {
            columns.has(*role)
                || all.iter().any(|one| {
                    one.role == *role && matches!(one.rank, Rank::Named(_) | Rank::Likely | Rank::Observers)
                })
        };
        let is_blank = |role: &Role| all.iter().any(|one| one.role == *role && column(one).filled == 0);
        if !has(&Role::Bearing) && !Mark::RIGHT.roles().iter().any(|role| has(role) && !is_blank(role)) {
            let is_plain_angle = |one: &&mut Candidate| {
                one.role == Role::Angle && !column(one).heading.has("horizontal hsa sextant")
            };
            found.iter_mut().filter(is_plain_angle).for_each(|one| one.role = Role::Bearing);
        }
        if self.is_navigators {
            navigator::settle(&mut found, columns);
        }
        found.retain(|one| self.choices.0.iter().all(|(role, _)| *role != one.role));
        sorted_by(found, |one| match one.rank {
            Rank::Named(place) => place as f64,
            Rank::Observers => 1e3,
            Rank::Likely => 2e3,
            Rank::Resembling => 3e3,
            Rank::Unlikely => 4e3,
        })
    }

    /// Gives the roles. It fails only if the choices name a column that is not there.
    pub fn assign_roles(&self, all: Vec<Column>) -> Result<Assignment> {
        let (mut columns, notes) = (Columns::new(all), Notes::default());
        for (role, name) in &self.choices.0 {
            let Some(name) = name else { continue };
            let index = columns.find(name, &format!("options.columns.{}", role.name()))?.index;
            columns.give(*role, index, true);
        }
        let (wholes, pieces) = parts::set_aside(self.candidates(&columns), &columns);
        let (wholes, pieces) = parts::without_twins(wholes, pieces, &columns);
        let place = place(&wholes, &columns);
        let is_named = |one: &Candidate| matches!(one.rank, Rank::Named(_));
        let is_measured = Role::MEASURED
            .iter()
            .any(|role| columns.has(*role) || wholes.iter().any(|one| one.role == *role && is_named(one)));
        let on_grid = place.contains(&Role::Easting);
        for one in &wholes {
            let is_wanted = match one.role {
                _ if one.rank == Rank::Unlikely => false,
                // A position's column serves the rows that have no latitude and longitude.
                Role::Position if place.contains(&Role::Latitude) => is_named(one),
                role if axis(role).is_some() => place.contains(&role),
                Role::Bearing => is_named(one) || !is_measured,
                Role::Zone | Role::Band => on_grid || wholes.iter().any(|one| one.role == Role::TrueEasting),
                Role::RightEasting | Role::RightNorthing => on_grid,
                _ => true,
            };
            if is_wanted && (one.role == Role::Remark || !columns.has(one.role)) {
                columns.give(one.role, one.column, false);
            }
        }
        // With nothing better, a position that no row can read is still the position, and each row says why.
        if !self.has_list && columns.all.iter().all(|column| columns.role_of(column.index).and_then(axis).is_none())
        {
            let is_position =
                |column: &&Column| matches!(column.heading.named(self.names), Some((Role::Position, _)));
            let is_open = self.choices.0.iter().all(|(role, _)| *role != Role::Position);
            let found = columns.unused().find(is_position).map(|column| column.index);
            if let Some(index) = found.filter(|_| is_open) {
                columns.give(Role::Position, index, false);
            }
        }
        parts::attach(&mut columns, &pieces, self.choices, &notes);
        navigator::attach_minutes(&mut columns);
        let rivals = rivals(&wholes, &columns, place, if self.measured { &DECISIVE[2..] } else { &[] });
        Ok(Assignment { columns, rivals, notes })
    }

    /// How good a header these cells would be: 0 unless they name all that is needed.
    pub fn score(&self, header: &[String]) -> usize {
        if 2 * header.iter().filter(|cell| cell::plain(cell).is_some()).count() > header.len() {
            return 0;
        }
        let all = Column::all(header);
        let named = all.iter().filter(|column| self.named(&column.heading).is_some()).count();
        let is_data = |column: &Column| cell::plain(&column.heading.text).is_some();
        match self.assign_roles(all) {
            Ok(Assignment { columns, .. }) if self.missing(&columns).is_empty() => {
                let held = || columns.all.iter().filter(|column| columns.role_of(column.index).is_some());
                // Where every role is chosen by its index, a title or a row of data would pass as well as the header.
                let by_name = |(_, name): &(Role, Option<super::ColumnName>)| {
                    matches!(name, Some(super::ColumnName::Heading(_)))
                };
                let is_header = (named > 1 || self.choices.0.iter().all(by_name)) && !held().any(is_data);
                usize::from(is_header)
                    * (held().count() + 100 * held().filter(|column| self.named(&column.heading).is_some()).count())
            }
            _ => 0,
        }
    }

    /// The roles that are needed and that no column has.
    pub fn missing(&self, columns: &Columns) -> Vec<Role> {
        if self.is_navigators {
            return navigator::missing(columns);
        }
        let lacking = |set: &&[Role]| set.iter().copied().filter(|role| !columns.has(*role)).collect::<Vec<_>>();
        let begun = PLACES.iter().filter(|set| lacking(set).len() < set.len());
        let unbegun = || if self.has_list { Vec::new() } else { PLACES[0].to_vec() };
        let mut missing = begun.map(lacking).min_by_key(Vec::len).unwrap_or_else(unbegun);
        missing.extend(
            (self.measured && !Role::MEASURED.iter().any(|role| columns.has(*role))).then_some(Role::Bearing),
        );
        missing
    }
}

/// The set of roles that gives the station: one that the caller has chosen from, or else the surest that is whole.
fn place(candidates: &[Candidate], columns: &Columns) -> &'static [Role] {
    let rank = |role: &Role| match candidates.iter().find(|one| one.role == *role).map(|one| one.rank) {
        Some(Rank::Named(_)) => 0,
        Some(Rank::Observers) => 1,
        Some(Rank::Likely) => 2,
        Some(Rank::Resembling) => 3,
        _ => 5,
    };
    let chosen = PLACES.into_iter().find(|set| set.iter().any(|role| columns.has(*role)));
    let surest = PLACES.into_iter().min_by_key(|set| (set.iter().map(rank).max(), set.iter().map(rank).min()));
    chosen.or(surest).unwrap_or_default()
}

/// For each quantity that shapes a line, the column that was taken and those that might have been.
fn rivals(candidates: &[Candidate], columns: &Columns, place: &[Role], measures: &[Role]) -> Vec<Vec<Candidate>> {
    let is_settled = place.iter().any(|role| columns.is_chosen(*role));
    // A column that is blank in most rows describes something else, such as the DME that some beacons have.
    let rows = columns.all.iter().map(|column| column.filled).max().unwrap_or(0);
    let is_filled = |one: &Candidate| 2 * columns.all[one.column].filled >= rows.max(1);
    let spare: Vec<Candidate> = (candidates.iter().copied())
        .filter(|one| columns.role_of(one.column).is_none() && (is_tie(one, columns) || is_filled(one)))
        .collect();
    let set = |role: Role| {
        let competes = |one: &&Candidate| {
            let is_same_axis = axis(role).is_some()
                && (axis(one.role) == axis(role) || place.len() == 1 && axis(one.role) == Some(0));
            one.role == role || (is_same_axis && !is_settled)
        };
        let taken = candidates.iter().find(|one| one.role == role && columns.role_of(one.column) == Some(role));
        let others: Vec<Candidate> = spare.iter().filter(competes).copied().collect();
        let is_open = taken.is_some() || (role == Role::Bearing && !columns.has(role));
        (is_open && !others.is_empty()).then(|| taken.copied().into_iter().chain(others).collect())
    };
    place.iter().chain(measures).copied().filter_map(set).collect()
}

/// Whether a column that was not taken has as good a name for its role as that which was.
fn is_tie(spare: &Candidate, columns: &Columns) -> bool {
    matches!(spare.rank, Rank::Named(_))
        && DECISIVE.contains(&spare.role)
        && columns.all[spare.column].heading.text.len() > 1
}

impl Assignment {
    /// Refuses two columns that both name one role, and warns of other rivals.
    pub fn check_rivals(&self) -> std::result::Result<(), Error> {
        let label = |one: &Candidate| self.columns.all[one.column].label();
        for set in &self.rivals {
            let (first, role) = (&set[0], set[0].role.name());
            let others = set[1..].iter().map(label).collect::<Vec<_>>().join(" or ");
            if let Some(tied) = set[1..].iter().find(|one| one.role == first.role && is_tie(one, &self.columns)) {
                let error = error!(
                    "ambiguous-column",
                    "the columns {} and {} both give the {role}",
                    label(first),
                    label(tied)
                );
                return Err(error.advising("columns", "; choose one with the option columns"));
            }
            let message = match self.columns.has(first.role) {
                true => format!("{} was taken as the {role}, but {others} may be meant", label(first)),
                false => format!("{} may be a {role}, and was not used", label(first)),
            };
            self.notes.advise("rival-columns", &message, "columns", "choose with the option columns");
        }
        Ok(())
    }
}
