//! Warnings about how the observations are described, as against how they fit.

use super::Options;
use crate::earth::{LonLat, Time, magnetic};
use crate::locus::{Deviation, Reference};
use crate::v2::{Measurement, Observation, Warning};

/// The hours over which a ship, or an animal, is unlikely to have stayed where it was.
const STILL_HOURS: f64 = 2.0;

/// The minutes over which an observer of sextant sights is unlikely to have stayed in one place. A twilight's round
/// takes less, and in that time a yacht sails three miles.
const STILL_MINUTES_OF_SIGHTS: f64 = 30.0;

/// The warnings about a set of observations that gave a position.
pub fn warnings(position: LonLat, observations: &[Observation], options: &Options) -> Vec<Warning> {
    let mut found = Vec::new();
    let mut groups = observations.iter().filter_map(|one| one.group.as_ref());
    if groups.next().is_some_and(|first| groups.any(|group| group != first)) {
        found.push(warning!("mixed-groups", "Observations of different groups were taken as one fix."));
    }
    found.extend(magnetic_cautions(position, observations, options));
    if let Some(span) = long_span(observations).filter(|_| options.speed.is_none()) {
        let warning =
            warning!("hours-apart", "Observations taken {span} apart were merged, as if nothing had moved.");
        found.push(warning.about("speed"));
    }
    found.extend(unused_corrections(observations, options));
    found
}

/// The hours from the first observation to the last, if that is long and none gives a course or speed.
pub fn hours_apart<'a>(observations: impl Iterator<Item = &'a Observation> + Clone) -> Option<u32> {
    let hours = hours_spanned(observations.clone())?;
    (hours >= STILL_HOURS && has_no_run(observations)).then(|| hours.round() as u32)
}

/// Describes the time span of observations that have no run, if the span is too long for a stationary observer. Sights
/// have a shorter limit.
fn long_span(observations: &[Observation]) -> Option<String> {
    if let Some(hours) = hours_apart(observations.iter()) {
        return Some(format!("{hours} hours"));
    }
    let sights = observations.iter().filter(|one| !one.measurement.has_marks());
    let minutes = (60.0 * hours_spanned(sights)?).round();
    (minutes >= STILL_MINUTES_OF_SIGHTS && has_no_run(observations.iter()))
        .then(|| format!("{} minutes", minutes as u32))
}

fn hours_spanned<'a>(observations: impl Iterator<Item = &'a Observation>) -> Option<f64> {
    let [first, last] = Time::span(&observations.filter_map(|one| one.time).collect::<Vec<_>>())?;
    Some((last.seconds - first.seconds) / 3600.0)
}

fn has_no_run<'a>(mut observations: impl Iterator<Item = &'a Observation>) -> bool {
    observations.all(|one| one.course.or(one.speed).is_none())
}

/// The corrections of the options that would turn a bearing, and that apply to none.
fn unused_corrections(observations: &[Observation], options: &Options) -> impl Iterator<Item = Warning> {
    let north = |one: &Observation| match one.reference {
        Some(Reference::Relative) => one.heading_reference,
        north => north,
    };
    let is_aboard = |one: &Observation| matches!(one.measurement, Measurement::To { .. });
    let is_magnetic = |one: &Observation| matches!(north(one), Some(Reference::Magnetic | Reference::Compass));
    let is_by_compass = |one: &Observation| is_aboard(one) && north(one) == Some(Reference::Compass);
    let shared = &options.corrections;
    let deviates = shared.deviation.as_ref().is_some_and(|deviation| *deviation != Deviation::Constant(0.0));
    let cases = [
        (
            "variation",
            shared.variation.is_some_and(|degrees| degrees != 0.0) && !observations.iter().any(is_magnetic),
            "magnetic",
        ),
        ("deviation", deviates && !observations.iter().any(is_by_compass), "by a compass aboard"),
        ("calibration", shared.calibration.is_some() && !observations.iter().any(is_aboard), "taken aboard"),
    ];
    let unused = cases.into_iter().filter(|(_, is_unused, _)| *is_unused);
    unused.map(|(name, _, kind)| {
        warning!("unused-correction", "The {name} has no effect, as no bearing is {kind}.").about(name)
    })
}

/// The model's cautions for the places and dates at which it was used, each kind once.
fn magnetic_cautions(position: LonLat, observations: &[Observation], options: &Options) -> Vec<Warning> {
    let mut found: Vec<Warning> = Vec::new();
    for observation in observations.iter().filter(|one| one.reference.is_some() && one.measurement.is_bearing()) {
        let Ok((_, Some(year))) = observation.short_of_model(&options.corrections) else { continue };
        let place =
            if let Measurement::From { station, .. } = observation.measurement { station } else { position };
        for caution in magnetic::variation(place, 0.0, year).warnings {
            if found.iter().all(|known| known.code != caution.code) {
                found.push(caution.into());
            }
        }
    }
    found
}
