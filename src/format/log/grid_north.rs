//! Turning bearings from grid north to true.

use crate::LonLat;
use crate::fix::{self, group_indices};
use crate::format::Grid;
use crate::format::table::Notes;
use crate::math::angle;
use crate::v2::{Measurement, Observation};

fn turned(measurement: Measurement, grid: &Grid, at: LonLat) -> Measurement {
    let bearing = angle::unsigned(measurement.value() + grid.convergence(at).unwrap_or(0.0));
    measurement.shifted(bearing - measurement.value())
}

/// Adds the convergence at its observer to each of the bearings at these indices.
///
/// For one taken aboard that place is not known yet. But on the grid the line is straight, so its reciprocal from
/// the station gives the place well enough.
pub fn turn(observations: &mut [Observation], from_grid: &[(usize, Grid)], notes: &Notes) {
    let mut aboard = vec![None; if from_grid.is_empty() { 0 } else { observations.len() }];
    for (index, grid) in from_grid {
        let measurement = &mut observations[*index].measurement;
        if let Measurement::To { station, bearing } = *measurement {
            aboard[*index] = Some((*measurement, grid));
            *measurement = Measurement::From { station, bearing: bearing + 180.0 };
        }
        *measurement = turned(*measurement, grid, measurement.stations()[0]);
    }
    if aboard.iter().all(Option::is_none) {
        return;
    }
    let groups: Vec<Vec<usize>> = group_indices(observations).into_iter().map(|(_, indices)| indices).collect();
    for indices in groups {
        let group: Vec<Observation> = indices.iter().map(|index| observations[*index].clone()).collect();
        let found = crate::v2::fix(&group, &fix::Options::default()).ok();
        for (place, index) in indices.into_iter().enumerate() {
            let Some((measurement, grid)) = aboard[index] else { continue };
            let observer =
                found.as_ref().map(|found| found.track.as_ref().map_or(found.position, |track| track[place]));
            let observer = observer.filter(|at| grid.convergence(*at).is_some());
            if observer.is_none() {
                notes.add("assumed-convergence", "Grid bearings that give no fix were turned to true by the convergence at their stations, and not at the observer");
            }
            observations[index].measurement =
                turned(measurement, grid, observer.unwrap_or(measurement.stations()[0]));
        }
    }
}
