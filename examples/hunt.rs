//! The region of a transmitter, from a table of rough bearings. Run it with `cargo run --example hunt`.

use littrow::format::{FormatOptions, LogOptions};
use littrow::v2::{Result, locate, read_log, write_position};

const TABLE: &str = "lat,lon,bearing from
44.62359,-110.42259,26
44.63688,-110.43006,117
44.63245,-110.40877,266";

fn main() -> Result<()> {
    let log = read_log(TABLE.as_bytes(), &LogOptions::default(), &|_| {})?;
    log.problems.iter().for_each(|problem| println!("Line {}: {}.", problem.line, problem.message));
    let found = locate(&log.observations, &Default::default())?;
    println!("The transmitter is near {}.", write_position(found.position, &FormatOptions::default())?);
    println!("The 95% region has {:.0} ha, and reaches {:.0} m.", found.area / 1e4, found.reach);
    found.warnings.iter().for_each(|warning| println!("{}", warning.message));
    Ok(())
}
