//! The roles of the columns of a table of sights.

use crate::format::Role;
use crate::format::table::{Cast, Column, Heading, Names, is_among};

const NAMES: &Names = &[
    (Role::Body, "body star object celestialbody"),
    (Role::Altitude, "altitude hs alt sextantaltitude reading sextant"),
    (Role::AltitudeMinutes, "min minutes"),
    (Role::ObservedAltitude, "ho observedaltitude correctedaltitude truealtitude"),
    (Role::Date, "date day"),
    (Role::Time, "time ut ut1 utc gmt datetime timestamp watchtime wt zonetime zt localtime lt"),
    (Role::ZoneDescription, "zd zonedescription"),
    (Role::WatchError, "we watcherror watchfast chronometererror ce"),
    (Role::Limb, "limb"),
    (Role::Eye, "eye heightofeye eyeheight he hoe"),
    (Role::IndexCorrection, "indexcorrection ic indexcorr"),
    (Role::IndexError, "indexerror ie"),
    (Role::Temperature, "temperature temp"),
    (Role::Pressure, "pressure"),
    (Role::Horizon, "horizon"),
    (Role::Course, "course cog"),
    (Role::Speed, "speed sog"),
    (Role::Group, "group fix round"),
    (Role::Sigma, "sigma sd"),
];

/// Units that only these headings have. In a table of bearings some of them would name part of a position.
const UNITS: &str = "min mins minutes arcmin sec secs seconds feet f hpa mb mbar ut";

fn role_of(heading: &Heading) -> Option<Role> {
    let whole = NAMES.iter().find(|(_, names)| heading.is(names)).map(|found| found.0);
    let kept: Vec<&str> = heading.words.iter().map(String::as_str).filter(|word| !is_among(word, UNITS)).collect();
    let named = whole.or_else(|| Some(Heading::new(&kept.join(" ")).named(NAMES)?.0));
    let role = named.filter(|role| NAMES.iter().any(|(own, _)| own == role))?;
    Some(if role == Role::Altitude && heading.has("observed true") { Role::ObservedAltitude } else { role })
}

pub fn is_utc(heading: &Heading) -> bool {
    heading.is_utc() || heading.has("ut ut1")
}

/// Whether a time's heading says that it is in some other zone.
pub fn is_local(heading: &Heading) -> bool {
    let is_plain = |word: &String| {
        is_among(word, "time date datetime timestamp stamp watch watchtime wt h m s gps gpstime obs of the")
    };
    !is_utc(heading) && !heading.is("utctime gmttime") && !heading.words.iter().all(is_plain)
}

/// The column of the local time, where that of UTC is the one that is read.
pub fn local_clock(cast: &Cast) -> Option<&Column> {
    cast.columns.get(Role::Time).filter(|column| is_utc(&column.heading))?;
    cast.columns.unused().find(|column| role_of(&column.heading) == Some(Role::Time) && !is_utc(&column.heading))
}

/// How good a header some cells would be: 0 unless they name a body and an altitude.
pub fn score(header: &[String]) -> usize {
    let roles: Vec<Role> = header.iter().filter_map(|text| role_of(&Heading::new(text))).collect();
    let has = |role: Role| roles.contains(&role);
    roles.len() * usize::from(has(Role::Body) && (has(Role::Altitude) || has(Role::ObservedAltitude)))
}

pub fn cast(all: Vec<Column>) -> Cast {
    let mut found: Vec<(usize, Role)> =
        all.iter().filter_map(|column| Some((column.index, role_of(&column.heading)?))).collect();
    // A reading is used before a worked altitude, and UTC before any other time.
    if found.iter().any(|(_, role)| *role == Role::Altitude) {
        found.retain(|(_, role)| *role != Role::ObservedAltitude);
    }
    let is_in_utc = |(index, role): &(usize, Role)| *role == Role::Time && is_utc(&all[*index].heading);
    if found.iter().any(is_in_utc) {
        found.retain(|one| ![Role::ZoneDescription, Role::Time].contains(&one.1) || is_in_utc(one));
    }
    Cast::of(all, &found)
}
