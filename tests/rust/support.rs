//! Seeded draws, and observations made with GeographicLib alone.

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};
use littrow::format::{Direction, LogOptions, Reading, read_log};
use littrow::input::{Field, Read, Value};
use littrow::{LonLat, Observation, Projection, Sight, Warning};

/// SplitMix64.
pub struct Draws(pub u64);

impl Draws {
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    pub fn gauss(&mut self) -> f64 {
        (-2.0 * (1.0 - self.unit()).ln()).sqrt() * (std::f64::consts::TAU * self.unit()).cos()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.unit() * choices.len() as f64) as usize]
    }

    pub fn anywhere(&mut self) -> LonLat {
        LonLat::new(self.between(-180.0, 180.0), self.between(-1.0, 1.0).asin().to_degrees())
    }

    /// Anywhere, or by the antimeridian, a pole or the equator.
    pub fn awkward(&mut self) -> LonLat {
        let LonLat { lon, lat } = self.anywhere();
        match self.pick(&[0, 1, 2, 3]) {
            0 => LonLat::new(lon, lat),
            1 => LonLat::new(wrap(180.0 + self.between(-0.05, 0.05)), lat),
            2 => LonLat::new(lon, (90.0 - 10f64.powf(self.between(-2.0, 1.0))).copysign(lat)),
            _ => LonLat::new(lon, self.between(-0.05, 0.05)),
        }
    }

    /// An error-free observation from `truth` of stations up to `reach` metres off.
    pub fn observation(&mut self, kind: &str, truth: LonLat, reach: f64) -> Observation {
        let stations = [(); 2].map(|_| travel(truth, self.between(0.0, 360.0), reach * self.between(0.15, 1.0)));
        observe(kind, truth, stations)
    }
}

pub fn observe(kind: &str, truth: LonLat, [station, right]: [LonLat; 2]) -> Observation {
    let blank = match kind {
        "to" => Sight::To { station, bearing: 0.0 },
        "from" => Sight::From { station, bearing: 0.0 },
        "range" => Sight::Range { station, distance: 0.0 },
        _ => Sight::Angle { left: station, right, angle: 0.0 },
    };
    blank.shifted(seen(&Geodesic::wgs84(), blank, truth)).into()
}

/// The value that GeographicLib gives for a sight at a position.
pub fn seen(earth: &Geodesic, sight: Sight, at: LonLat) -> f64 {
    let way = |a: LonLat, b: LonLat| -> (f64, f64, f64, f64) { earth.inverse(a.lat, a.lon, b.lat, b.lon) };
    match sight {
        Sight::To { station, .. } => way(at, station).1.rem_euclid(360.0),
        Sight::From { station, .. } => way(station, at).1.rem_euclid(360.0),
        Sight::Angle { left, right, .. } => (way(at, right).1 - way(at, left).1).rem_euclid(360.0),
        Sight::Range { station, .. } => way(at, station).0,
    }
}

pub fn wrap(degrees: f64) -> f64 {
    degrees - 360.0 * (degrees / 360.0).round()
}

pub fn travel(from: LonLat, azimuth: f64, distance: f64) -> LonLat {
    let (lat, lon) = Geodesic::wgs84().direct(from.lat, from.lon, azimuth, distance);
    LonLat::new(lon, lat)
}

pub fn apart(a: LonLat, b: LonLat) -> f64 {
    Geodesic::wgs84().inverse(a.lat, a.lon, b.lat, b.lon)
}

pub fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

pub fn read<T: Read>(value: &Value) -> T {
    T::read(&Field::new("test", value)).unwrap()
}

pub fn part<T: Read>(value: &Value, key: &str) -> T {
    read(value.get(key).unwrap())
}

pub fn list(value: &Value) -> &[Value] {
    let Value::List(items) = value else { panic!("not a list") };
    items
}

pub fn spec(text: &str) -> Projection {
    Projection::new(&json(text)).unwrap()
}

/// How many cases a seeded test draws: `count`, times `LITTROW_SOAK` for a longer run.
pub fn cases(count: usize) -> usize {
    count * std::env::var("LITTROW_SOAK").map_or(1, |times| times.parse().unwrap())
}

#[track_caller]
pub fn close(found: f64, wanted: f64, tolerance: f64) {
    assert!((found - wanted).abs() <= tolerance, "{found} is not within {tolerance} of {wanted}");
}

/// Proptest with a fixed seed, so that every run draws the same cases.
pub fn seeded() -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1950);
    proptest::test_runner::Config {
        cases: cases(2000) as u32,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

/// Reads a log with options written as JSON, whose bearings are from their stations unless it says otherwise.
pub fn read_with(text: impl AsRef<[u8]>, options: &str) -> littrow::Result<Reading> {
    let mut options: LogOptions = littrow::input::read("options", &json(&format!("{{{options}}}")))?;
    options.kind = options.kind.or(Some(Direction::From));
    read_log(text.as_ref(), &options, &|_| {})
}

pub fn codes(warnings: &[Warning]) -> Vec<&str> {
    warnings.iter().map(|warning| warning.code).collect()
}

/// Asserts that there is a warning of this code, and that it has these words.
#[track_caller]
pub fn warns(warnings: &[Warning], code: &str, words: &str) {
    assert!(
        warnings.iter().any(|one| one.code == code && one.message.contains(words)),
        "no {code} of {words}: {warnings:?}"
    );
}

/// Whether GeoJSON polygons hold a position, by counting the edges to its east.
pub fn holds(polygons: &[Vec<Vec<LonLat>>], at: LonLat) -> bool {
    let crosses = |p: &&[LonLat]| {
        (p[0].lat > at.lat) != (p[1].lat > at.lat)
            && at.lon < p[0].lon + (p[1].lon - p[0].lon) * (at.lat - p[0].lat) / (p[1].lat - p[0].lat)
    };
    polygons.iter().flatten().flat_map(|ring| ring.windows(2)).filter(crosses).count() % 2 == 1
}
