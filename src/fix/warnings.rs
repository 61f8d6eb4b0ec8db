//! The warnings of a least-squares fix.

use super::choice::plausible;
use super::diagnosis::{DANGER_CIRCLE, other_direction};
use super::model::Model;
use super::refine::Solution;
use super::{Ellipse, Options, circumstances, robust};
use crate::earth::NAUTICAL_MILE;
use crate::error::Shown;
use crate::v2::{Measurement, Observation, Warning};

/// The angle of cut below which navigators distrust a fix.
const POOR_CUT: f64 = 30.0;

/// If solving for the compass error lengthens the ellipse by more than this factor, the danger circle is to blame.
const DANGER: f64 = 6.0;

/// The share of the way to a station over which a line is about straight.
const BENDING: f64 = 0.5;

/// Distances in radii of the earth. `FAR` is 1,000 miles, beyond which reversed bearings often cross. `VERY_FAR` is a
/// quarter of the way round.
const FAR: f64 = 0.3;
const VERY_FAR: f64 = 1.6;

/// The share of a sound fix's distance from the stations within which the other direction is the likelier.
const MUCH_NEARER: f64 = 0.25;

/// The most blunders that are named.
const NAMED: usize = 10;

/// Rounds a number to the nearest multiple of 1 / `parts`.
fn rounded(value: f64, parts: f64) -> Shown {
    Shown((value * parts).round() / parts)
}

pub fn about(
    best: &Solution,
    others: &[Solution],
    ellipse: &Ellipse,
    model: &Model,
    observations: &[Observation],
    options: &Options,
) -> Vec<Warning> {
    let mut found = Vec::new();
    let miles = |metres: f64| rounded(metres / NAUTICAL_MILE, if metres < 2e4 { 100.0 } else { 1.0 });
    let position = best.state.position;

    if let Some(nearest) =
        others.iter().map(|other| model.earth.geodesic(position, other.state.position).distance).reduce(f64::min)
    {
        let count = if others.len() == 1 {
            "Another position fits".to_owned()
        } else {
            format!("{} other positions fit", others.len())
        };
        let rule = if options.near.is_some() { "the position given as near" } else { "the stations" };
        found.push(
            warning!(
                "ambiguous",
                "{count} about as well, the closest {} NM away. Of equal fits this is the nearest to {rule}.",
                miles(nearest)
            )
            .about("near"),
        );
    }

    let cut = best.cut();
    if cut < POOR_CUT {
        found.push(warning!(
            "poor-cut",
            "The position lines cut at only {}°, so the fix is weak along them.",
            Shown((cut * 10.0).floor() / 10.0)
        ));
    }
    let all_angles = best
        .rows
        .iter()
        .zip(model.lines)
        .all(|(row, line)| !row.used || matches!(line.measurement, Measurement::Angle { .. }));
    let known_compass = Ellipse::new(best.normal.position_alone().covariance(), ellipse.confidence);
    if (all_angles && cut < POOR_CUT)
        || (model.compass && model.run.is_none() && ellipse.semi_major > DANGER * known_compass.semi_major)
    {
        found.push(warning!("danger-circle", "The position is near {DANGER_CIRCLE}."));
    }
    if ellipse.semi_major > BENDING * best.clearance() {
        found.push(warning!("rough-ellipse", "The lines bend within the ellipse, which reaches towards a station or a pole, so take it as a rough guide only."));
    }

    let freedom = best.used().count().saturating_sub(model.fewest());
    let misfit = freedom > 0 && best.normal.cost > plausible(freedom);
    if misfit {
        let times = rounded((best.normal.cost / freedom as f64).sqrt(), 10.0);
        found.push(warning!("large-residuals", "The observations disagree {times} times as much as their sigmas allow: one may be wrong, and the ellipse is too small."));
        if options.robust {
            let why =
                if model.lines.len() == 3 { "With only three lines" } else { "With so few lines that agree," };
            found.push(warning!("blunder-unidentified", "{why} the bad one cannot be identified. Take another."));
        }
    }
    let far = best.reach() > FAR * model.earth.a() && model.lines.iter().any(|line| line.measurement.has_marks());
    if (misfit && !best.is_well_supported(model)) || far {
        match other_direction(model, options, if misfit { f64::INFINITY } else { MUCH_NEARER * best.reach() }) {
            Some((other, advice)) => found.push(
                warning!("check-direction", "{advice}, {} NM from the nearest station.", miles(other.reach()))
                    .about("kind")
                    .of((0..model.lines.len()).filter(|row| model.lines[*row].measurement.is_bearing()).collect()),
            ),
            None if best.reach() > VERY_FAR * model.earth.a() => {
                found.push(warning!(
                    "far-from-stations",
                    "The fix is {} NM from the nearest station. Check each bearing.",
                    miles(best.reach())
                ));
            }
            None => {}
        }
    }

    let left_out: Vec<usize> = (0..best.rows.len()).filter(|index| !best.rows[*index].used).collect();
    for index in left_out.iter().copied().take(NAMED) {
        let (line, row, label) = (&model.lines[index], &best.rows[index], observations[index].label(index));
        let (size, unit) = (rounded(row.residual.abs() * line.sigma, 10.0), line.measurement.unit().symbol());
        let warning = match robust::is_reciprocal(line, row) {
            true => warning!("reciprocal", "Left out {label}: it looks like a reciprocal, 180° wrong."),
            false => warning!("outlier", "Left out {label}: it is {size}{unit} from what the others give."),
        };
        found.push(warning.of(vec![index]).about(line.measurement.field()));
    }
    if left_out.len() > NAMED {
        found.push(warning!("outlier", "Left out {} more.", left_out.len() - NAMED).of(left_out[NAMED..].into()));
    }
    found.extend(circumstances::warnings(position, observations, options));
    found
}
