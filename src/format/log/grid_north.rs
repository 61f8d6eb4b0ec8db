//! Turning bearings from grid north to true.

use crate::fix::{self, group_indices};
use crate::format::Grid;
use crate::format::table::Notes;
use crate::math::angle;
use crate::{LonLat, Observation, Sight};

fn turned(sight: Sight, grid: &Grid, at: LonLat) -> Sight {
    let bearing = angle::unsigned(sight.value() + grid.convergence(at).unwrap_or(0.0));
    sight.shifted(bearing - sight.value())
}

/// Adds the convergence at its observer to each of the bearings at these indices.
///
/// For one taken aboard that place is not known yet. But on the grid the line is straight, so its reciprocal from
/// the station gives the place well enough.
pub fn turn(observations: &mut [Observation], from_grid: &[(usize, Grid)], notes: &Notes) {
    let mut aboard = vec![None; if from_grid.is_empty() { 0 } else { observations.len() }];
    for (index, grid) in from_grid {
        let sight = &mut observations[*index].sight;
        if let Sight::To { station, bearing } = *sight {
            aboard[*index] = Some((*sight, grid));
            *sight = Sight::From { station, bearing: bearing + 180.0 };
        }
        *sight = turned(*sight, grid, sight.stations()[0]);
    }
    if aboard.iter().all(Option::is_none) {
        return;
    }
    let groups: Vec<Vec<usize>> = group_indices(observations).into_iter().map(|(_, indices)| indices).collect();
    for indices in groups {
        let group: Vec<Observation> = indices.iter().map(|index| observations[*index].clone()).collect();
        let found = fix::fix(&group, &fix::Options::default()).ok();
        for (place, index) in indices.into_iter().enumerate() {
            let Some((sight, grid)) = aboard[index] else { continue };
            let observer =
                found.as_ref().map(|found| found.track.as_ref().map_or(found.position, |track| track[place]));
            let observer = observer.filter(|at| grid.convergence(*at).is_some());
            if observer.is_none() {
                notes.add("assumed-convergence", "Grid bearings that give no fix were turned to true by the convergence at their stations, and not at the observer");
            }
            observations[index].sight = turned(sight, grid, observer.unwrap_or(sight.stations()[0]));
        }
    }
}
