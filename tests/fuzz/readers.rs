//! Feeds arbitrary bytes to every reader of text and files. docs/development.md gives the command.

#![no_main]

use littrow::format::{Direction, ReadOptions, parse_position, read_observations, read_stations};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions { kind: Some(Direction::To), date_order: None };
    if let Ok(log) = read_observations(bytes, options, &|_| {}) {
        assert!(log.observations.iter().all(|one| one.sight.stations()[0].lat.abs() <= 90.0));
        log.observations.iter().filter_map(|one| one.time).for_each(|time| drop(time.to_string()));
    }
    if let Ok(found) = read_stations(bytes, &|_| {}) {
        assert!(found.stations.iter().all(|station| station.position.lat.abs() <= 90.0));
    }
    let text = String::from_utf8_lossy(bytes);
    assert!(parse_position(&text).map_or(true, |at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0));
    let _ = littrow::Time::parse(&text);
    let _ = littrow::Projection::new(&text.as_ref().into());
    let _ = littrow::chart::Land::decode(bytes);
});
