//! The track of a deck log that is read from a table. Run it with `cargo run --example passage`.

use littrow::format::{FormatOptions, LogOptions};
use littrow::v2::{LogEntry, Result, navigate, read_log, write_position};

const TABLE: &str = "UTC,Mark,Position,Bearing to (M),Course (M),Speed (kn)
2026-06-01 15:00,GPS,55 19.5N 14 55.8E,,100,5
2026-06-01 16:00,,,,010,
2026-06-01 16:10,Hammerodde,55 17.9N 14 46.4E,262,,";

fn main() -> Result<()> {
    let log = read_log(TABLE.as_bytes(), &LogOptions::default(), &|_| {})?;
    // A sextant sight would have no `entry` yet: `sight_observation` makes one, given the body's place.
    let used = log.entries.into_iter().flatten().filter(|row| row.used);
    let entries: Vec<LogEntry> = used.filter_map(|row| row.entry).collect();
    let passage = navigate(&entries, &Default::default())?;
    for point in &passage.track {
        let position = write_position(point.position, &FormatOptions::default())?;
        println!("{} {position}, within {:.0} m ({:?})", point.time, point.reach, point.kind);
    }
    passage.warnings.iter().for_each(|warning| println!("{}", warning.message));
    Ok(())
}
