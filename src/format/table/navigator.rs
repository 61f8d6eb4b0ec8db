//! The headings of a navigator's table, which may hold sextant sights and a deck log as well as bearings.
//!
//! The headings here apply only to a navigator's table. In a log of bearings, "Altitude" is a height and "Set" is a
//! group.

use super::heading::{Heading, Names, Rank, is_among};
use super::{Candidate, Columns, Role};

const NAMES: &Names = &[
    (Role::Kind, "entry event"),
    (Role::Date, "date day"),
    (
        Role::Time,
        "time ut ut1 utc gmt datetime timestamp watchtime wt zonetime zt localtime lt shipstime chronometer chron",
    ),
    (Role::ZoneDescription, "zd zonedescription"),
    (Role::WatchError, "we watcherror watchfast chronometererror ce"),
    (Role::Body, "body star celestialbody object"),
    (Role::Altitude, "hs sextantaltitude sextant altitude alt reading"),
    (Role::ObservedAltitude, "ho observedaltitude correctedaltitude truealtitude"),
    (Role::Limb, "limb llul"),
    (Role::Eye, "eye heightofeye eyeheight heighteye he hoe"),
    (Role::IndexCorrection, "indexcorrection ic indexcorr"),
    (Role::IndexError, "indexerror ie"),
    (Role::Temperature, "temperature temp air"),
    (Role::Pressure, "pressure"),
    (Role::Horizon, "horizon"),
    (Role::Shore, "shore dipshort"),
    (Role::Course, "course crs co steered coursesteered cts"),
    (Role::Speed, "speed spd stw boatspeed"),
    (Role::GroundCourse, "cog"),
    (Role::GroundSpeed, "sog groundspeed"),
    (Role::Leeway, "leeway leewaystarboard leewayport"),
    (Role::Set, "set currentset tideset"),
    (Role::Drift, "drift rate currentdrift tiderate"),
    (Role::LogReading, "log logreading distancelog trip"),
    (Role::RightPosition, "secondmark rearmark rear"),
    (Role::StatedBearing, "statedbearing leadingline"),
    (Role::VerticalAngle, "verticalangle vsa"),
    (Role::MarkHeight, "heightmark markheight elevation"),
    (Role::Tide, "seabelowhighwater"),
    (Role::HeightAboveDme, "heightabovedme"),
    (Role::HeadingReference, "headingsnorth"),
    (Role::PositionAccuracy, "positionwithin"),
    (Role::List, "list"),
    (Role::Aid, "radioaid"),
    (Role::Floating, "floating"),
    (Role::Used, "used"),
    (Role::Value, "value"),
    (Role::Group, "group fix round"),
    (Role::Sigma, "sigma sd typicalerror"),
    (
        Role::Remark,
        "remarks remark notes note comments comment gha lha sha dec hc zn intercept ha foundby 95within",
    ),
];

/// Units that only these headings have. In a table of bearings some of them would name part of a position.
const UNITS: &str = "min mins minutes arcmin sec secs seconds feet f hpa pa mb mbar ut";

/// Words that mark a position as one that the navigator worked out, and did not observe.
const WORKED: &str = "worked dr ep ap assumed";

/// The place among the names of a time that is not said to be UTC. It comes after every time that is.
const AFTER_UTC: usize = 200;

/// The role that a heading names in a navigator's table, where that is not its role in any other.
pub fn named(heading: &Heading) -> Option<(Role, Rank)> {
    if heading.has(WORKED) && heading.has("lat latitude lon long longitude position pos") {
        return Some((Role::Remark, Rank::Named(0)));
    }
    let own = |heading: &Heading| heading.named(NAMES).filter(|(role, _)| NAMES.iter().any(|(own, _)| own == role));
    let without_units = || {
        let kept: Vec<&str> =
            heading.words.iter().map(String::as_str).filter(|word| !is_among(word, UNITS)).collect();
        own(&Heading::new(&kept.join(" ")))
    };
    // What stands in brackets after these is read with each cell, as a zone or a sign.
    let before_brackets = || {
        let roles = [Role::Time, Role::WatchError, Role::IndexError, Role::IndexCorrection, Role::Altitude];
        own(&Heading::new(heading.text.split(['(', '[']).next()?)).filter(|(role, _)| roles.contains(role))
    };
    Some(match own(heading).or_else(without_units).or_else(before_brackets)? {
        (Role::Altitude, rank) if heading.has("observed true") => (Role::ObservedAltitude, rank),
        (Role::Time, Rank::Named(place)) if !heading.is_utc() => (Role::Time, Rank::Named(AFTER_UTC + place)),
        found => found,
    })
}

/// Whether a heading can only be that of a sextant's altitude, or of the body observed.
pub fn is_of_sights(heading: &Heading) -> bool {
    heading.has("hs ho sextant body star")
}

/// Settles the roles that depend on which other columns there are.
pub fn settle(candidates: &mut Vec<Candidate>, columns: &Columns) {
    let all = candidates.clone();
    let has = |role: Role| columns.has(role) || all.iter().any(|one| one.role == role);
    let heading = |one: &Candidate| &columns.all[one.column].heading;
    let is_in_utc = match columns.get(Role::Time) {
        Some(chosen) => chosen.heading.is_utc(),
        None => all.iter().any(|one| one.role == Role::Time && heading(one).is_utc()),
    };
    for one in candidates.iter_mut() {
        one.role = match one.role {
            Role::GroundCourse if !has(Role::Course) => Role::Course,
            Role::GroundSpeed if !has(Role::Speed) => Role::Speed,
            Role::Set if !has(Role::Drift) => Role::Group,
            // A column that is superseded only repeats what another says.
            Role::Set | Role::Drift if has(Role::GroundCourse) && !has(Role::Course) => Role::Remark,
            Role::ObservedAltitude if has(Role::Altitude) => Role::Remark,
            Role::ZoneDescription if is_in_utc => Role::Remark,
            Role::Time if is_in_utc && !heading(one).is_utc() => Role::Remark,
            role => role,
        };
    }
    candidates.retain(|one| one.role != Role::Altitude || has(Role::Body) || is_of_sights(heading(one)));
}

/// Notes the corrections that a row has, which hold for the blank cells below them. A table with a column "Entry" is
/// written by a program, and has each row's own.
pub fn carry_down(columns: &Columns, row: &super::Row) {
    use Role::*;
    if !columns.get(Kind).is_some_and(|column| column.heading.is("entry")) {
        let roles =
            [Eye, IndexError, IndexCorrection, WatchError, ZoneDescription, Temperature, Pressure, Variation];
        roles.into_iter().for_each(|role| columns.carry_down(row, role));
    }
}

/// The role of the column that holds the altitudes, if there is one.
pub fn altitude_role(columns: &Columns) -> Option<Role> {
    [Role::Altitude, Role::ObservedAltitude].into_iter().find(|role| columns.has(*role))
}

/// Gives an altitude a column that is headed only "Min", wherever it stands, if no other angle has taken it.
pub fn attach_minutes(columns: &mut Columns) {
    let found = columns.unused().find(|column| column.heading.is("min minutes")).map(|column| column.index);
    if let Some(index) = found.filter(|_| altitude_role(columns).is_some() && !columns.has(Role::AltitudeMinutes)) {
        columns.give(Role::AltitudeMinutes, index, false);
    }
}

/// The roles that a navigator's table needs and that no column has.
pub fn missing(columns: &Columns) -> Vec<Role> {
    let has = |roles: &[Role]| roles.iter().any(|role| columns.has(*role));
    match altitude_role(columns) {
        Some(_) if has(&[Role::Body, Role::Name]) => Vec::new(),
        Some(_) => vec![Role::Body],
        None if columns.is_chosen(Role::Body) => vec![Role::Altitude],
        None if !has(&[Role::Time, Role::Date]) => vec![Role::Time],
        None if has(&[Role::Course, Role::Kind, Role::ZoneDescription, Role::VerticalAngle]) => Vec::new(),
        None => vec![Role::Course],
    }
}
