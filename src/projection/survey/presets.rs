//! The grids that the papers work out.

use crate::input::Value;
use crate::projection::proj_string::PARIS;

fn spec(kind: &str, earth: Value, numbers: &[(&str, f64)]) -> Value {
    let numbers = numbers.iter().map(|(key, value)| (*key, Value::Number(*value)));
    Value::map([("kind", kind.into()), ("earth", earth)].into_iter().chain(numbers))
}

/// Laborde's grid of Madagascar, whose origin is 44.1° east of Paris.
pub fn madagascar() -> Value {
    let numbers =
        [("lon0", 44.1 + PARIS), ("lat0", -18.9), ("azimuth", 18.9), ("k0", 0.9995), ("x0", 4e5), ("y0", 8e5)];
    spec("laborde", "intl".into(), &numbers)
}

/// De Vanssay's example for the west coast of Italy.
pub fn italy_west_coast() -> Value {
    spec(
        "laborde",
        "intl".into(),
        &[("lon0", 12.5), ("lat0", 41.0 + 40.0 / 60.0), ("azimuth", 133.5), ("k0", 0.99995)],
    )
}

/// Gore's conic for 8° to 40° on Everest's figure, about the middle of his map. The true parallels are those that
/// `survey::EulerConic` finds, and a test holds the two together.
pub fn gore_india() -> Value {
    let earth = Value::map([
        ("a", (20_922_932.0 * 0.3048).into()),
        ("rf", (1.0 / (1.0 - (1.0 - 0.006638f64).sqrt())).into()),
    ]);
    spec(
        "equidistantConic",
        earth,
        &[("lon0", 84.0), ("lat0", 24.0), ("lat1", 12.548_646_155_835_245), ("lat2", 35.128_904_507_763_096)],
    )
}
