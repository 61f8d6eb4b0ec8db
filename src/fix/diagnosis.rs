//! Why there is no fix, and whether "to" and "from" were mistaken for each other.

use super::budget::Budget;
use super::choice::plausible;
use super::model::{Model, is_aboard};
use super::refine::{Outcome, Solution};
use super::{Options, search};
use crate::v2::{Error, Line, Measurement, Observation};

/// Looks for a good fix within `reach` metres of a station with "to" and "from" exchanged. Returns it with the advice
/// to give.
pub fn other_direction(model: &Model, options: &Options, reach: f64) -> Option<(Solution, &'static str)> {
    const DIRECTIONS: [([bool; 2], &str); 3] = [
        (
            [true, false],
            "Read as \"from\" (taken at the stations) instead of \"to\" (taken aboard), the bearings do give a fix",
        ),
        (
            [false, true],
            "Read as \"to\" (taken aboard) instead of \"from\" (taken at the stations), the bearings do give a fix",
        ),
        (
            [true, true],
            "With \"to\" (taken aboard) and \"from\" (taken at the stations) exchanged, the bearings do give a fix",
        ),
    ];
    let has = [
        model.lines.iter().any(is_aboard),
        model.lines.iter().any(|line| matches!(line.measurement, Measurement::From { .. })),
    ];
    // A hint does not need every one of thousands of bearings.
    let (sample, budget) = (model.is_long().then(|| search::still_sample(model)), Some(&Budget::default()));
    let model = sample.as_ref().map_or(*model, |lines| Model { lines, run: None, ..*model });
    let tried = DIRECTIONS.iter().filter(|(swap, _)| (has[0] || !swap[0]) && (has[1] || !swap[1])).filter_map(
        |(swap, advice)| {
            let reread = |line: Line| match line.measurement {
                Measurement::To { station, bearing } if swap[0] => {
                    Line { measurement: Measurement::From { station, bearing }, ..line }.frozen_at(station)
                }
                Measurement::From { station, bearing } if swap[1] => {
                    Line { measurement: Measurement::To { station, bearing }, ..line }
                }
                _ => line,
            };
            let lines: Vec<Line> = model.lines.iter().copied().map(reread).collect();
            let sound = search::sound_within(
                &Model { lines: &lines, compass: false, budget, ..model },
                options.near,
                reach,
            );
            Some((sound.into_iter().min_by(|a, b| a.reach().total_cmp(&b.reach()))?, *advice))
        },
    );
    tried.min_by(|a, b| a.0.reach().total_cmp(&b.0.reach()))
}

/// In radii of the earth: a search that ends within 6 km of a station has slid on to it, and not on to a pole.
const NEAR_A_STATION: f64 = 1e-3;

pub const DANGER_CIRCLE: &str = "the danger circle, which passes through the stations: everywhere on it the angles are the same. Add a bearing or a station off that circle";

pub fn no_fix(model: &Model, observations: &[Observation], options: &Options, failure: Option<Solution>) -> Error {
    let all_angles =
        model.compass || model.lines.iter().all(|line| matches!(line.measurement, Measurement::Angle { .. }));
    let fits = |found: &Solution| found.score <= plausible(model.freedom());
    let first = model.lines[0].measurement;
    let one_station = model
        .lines
        .iter()
        .all(|line| line.measurement.is_bearing() && line.measurement.stations() == first.stations());
    let (code, mut why) = match &failure {
        _ if one_station && model.run.is_none() => {
            ("no-crossing", "every bearing is of the same station, so the lines meet only there.".to_owned())
        }
        Some(found) if found.outcome != Outcome::Singular && fits(found) && all_angles => {
            ("danger-circle", format!("the position is on or near {DANGER_CIRCLE}."))
        }
        Some(found) if found.outcome != Outcome::Singular && fits(found) => (
            "no-crossing",
            "the position lines run together without crossing. Add an observation that cuts them.".to_owned(),
        ),
        Some(found) if found.outcome == Outcome::Singular => {
            let index = (0..found.rows.len())
                .fold(0, |best, i| if found.rows[i].clearance < found.rows[best].clearance { i } else { best });
            let place = match found.rows[index].range < NEAR_A_STATION * model.earth.a() {
                true => format!("the station of {}", observations[index].label(index)),
                false => "a pole or a station's antipode".to_owned(),
            };
            (
                "no-crossing",
                format!(
                    "the position lines do not cross; they come together only at {place}, where a bearing means nothing."
                ),
            )
        }
        _ if model.lines.iter().all(|line| line.measurement.is_circle()) => {
            let kinds = if model.lines.iter().all(|line| line.measurement.has_marks()) {
                "range circles"
            } else {
                "circles"
            };
            ("no-crossing", format!("the {kinds} do not cross: they lie apart, or one is inside another."))
        }
        _ => ("no-crossing", "the position lines do not cross anywhere on the earth.".to_owned()),
    };
    if options.robust && model.lines.len() == model.fewest() + 1 {
        why += " With so few lines the bad one cannot be identified.";
    }
    if let Some((_, advice)) = other_direction(model, options, f64::INFINITY) {
        why += &format!(" {advice}.");
    }
    error!(code, "{why}").headed("No fix")
}
