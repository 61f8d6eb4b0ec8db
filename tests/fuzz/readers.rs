//! Feeds arbitrary bytes to every reader of text and files. docs/development.md gives the command.

#![no_main]

use littrow::format::{ColumnName, Direction, Grid, LogOptions, North, Role};
use littrow::format::{parse_position, preview_log, read_log, read_stations};

/// Options that vary with the input's length, so that every way of reading a table is reached.
fn options(turn: usize) -> LogOptions {
    let mut options = LogOptions::default();
    options.kind = Some([Direction::To, Direction::From][turn % 2]);
    options.grid = ["", "UTM 12N", "madagascar"].get(turn % 3).and_then(|name| Grid::named(name).ok());
    options.reference = turn.is_multiple_of(5).then_some(North::Grid);
    options.group_by = turn.is_multiple_of(7).then(|| vec![ColumnName::Index(0), ColumnName::Index(1)]);
    if turn.is_multiple_of(11) {
        let roles = [Role::Latitude, Role::Longitude, Role::Bearing].into_iter().enumerate();
        options.columns.0 = roles.map(|(index, role)| (role, Some(ColumnName::Index(index)))).collect();
    }
    options
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = options(bytes.len());
    let _ = preview_log(bytes, &options);
    if let Ok(log) = read_log(bytes, &options, &|_| {}) {
        assert!(log.observations.iter().all(|one| one.sight.stations()[0].lat.abs() <= 90.0));
        log.observations.iter().filter_map(|one| one.time).for_each(|time| drop(time.to_string()));
    }
    if let Ok(found) = read_stations(bytes, &|_| {}) {
        assert!(found.stations.iter().all(|station| station.position.lat.abs() <= 90.0));
    }
    let text = String::from_utf8_lossy(bytes);
    assert!(parse_position(&text).map_or(true, |at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0));
    let _ = Grid::named(&text);
    let _ = littrow::Time::parse(&text);
    let _ = littrow::input::read::<littrow::Projection>("spec", &text.as_ref().into());
    let _ = littrow::chart::Land::decode(bytes);
});
