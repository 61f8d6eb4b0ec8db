//! A ship's fix from three radio bearings, with its 95% ellipse. Run it with `cargo run --example fix`.

use littrow::LonLat;
use littrow::format::FormatOptions;
use littrow::v2::{Measurement, Observation, Result, fix, write_position};

fn main() -> Result<()> {
    let beacons = [(-20.2883, 63.3997, 307.8), (-14.2768, 64.6525, 353.5), (-7.5878, 62.1068, 70.8)];
    let observations = beacons.map(|(lon, lat, bearing)| {
        let mut observation = Observation::from(Measurement::To { station: LonLat::new(lon, lat), bearing });
        observation.sigma = Some(1.0);
        observation
    });
    let found = fix(&observations, &Default::default())?;
    println!("The fix is {}.", write_position(found.position, &FormatOptions::default())?);
    println!(
        "Its ellipse has semi-axes of {:.0} m and {:.0} m.",
        found.ellipse.semi_major, found.ellipse.semi_minor
    );
    found.warnings.iter().for_each(|warning| println!("{}", warning.message));
    Ok(())
}
