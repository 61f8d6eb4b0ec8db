//! The values that have a form of their own, or that are checked as they are read.

use super::Value;
use super::fault::{HERE, refused};
use crate::earth::{Earth, EarthSpec, LonLat, Time};
use crate::error::{quoted, within};
use crate::locus::Table;
use crate::math::{Homography, Point};
use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};

/// Reads a type as a plainer one, and then checks and converts that.
macro_rules! read_as {
    ($($type:ty: $plain:ty => $convert:expr;)+) => {
        $(impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
                let convert: fn($plain) -> crate::v2::Result<Self> = $convert;
                convert(<$plain as serde::Deserialize>::deserialize(source)?).map_err(crate::input::refused)
            }
        })+
    };
}
pub(crate) use read_as;

read_as! {
    Point: [f64; 2] => |[x, y]| Ok(Point { x, y });
    Table: Vec<[f64; 2]> => |rows| Table::new(rows).map_err(|error| error!(error.code, "{HERE}: {error}"));
    Earth: EarthSpec => |spec| Ok(spec.earth()?);
    Time: Instant => Instant::time;
    AnyNumber: Value => |value| Ok(AnyNumber(if let Value::Number(number) = value { number } else { f64::NAN }));
}

/// A number that may be NaN or infinite, for a field whose range is checked afterwards.
pub struct AnyNumber(pub f64);

#[derive(serde::Deserialize)]
#[serde(rename = "a string")]
enum Instant {
    #[serde(rename = "string")]
    Iso(String),
    #[serde(rename = "number")]
    Milliseconds(AnyNumber),
}

impl Instant {
    fn time(self) -> crate::v2::Result<Time> {
        match self {
            // A small number is more likely a year or seconds than a day in 1970.
            Self::Milliseconds(AnyNumber(count)) => Ok(Time {
                seconds: within(&format!("{HERE} (milliseconds since 1970)"), count, 1e10, 2.5e14)? / 1e3,
                dated: true,
            }),
            Self::Iso(text) => Time::parse(&text).ok_or_else(|| {
                error!(
                    "invalid-time",
                    "{HERE} must be a time such as 2026-03-14T09:30Z or 09:30, not {}",
                    quoted(&text)
                )
            }),
        }
    }
}

/// The next of some items that have been counted.
fn next<'de, A: SeqAccess<'de>, T: Deserialize<'de> + Default>(items: &mut A) -> Result<T, A::Error> {
    Ok(items.next_element()?.unwrap_or_default())
}

struct Position;

impl<'de> Visitor<'de> for Position {
    type Value = LonLat;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a position [lon, lat]")
    }

    /// A GeoJSON height after the two is passed over.
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<LonLat, A::Error> {
        let short = || de::Error::invalid_length(0, &self);
        if items.size_hint().is_some_and(|count| !(2..=3).contains(&count)) {
            return Err(short());
        }
        let at = LonLat::new(items.next_element()?.ok_or_else(short)?, items.next_element()?.ok_or_else(short)?);
        next::<A, f64>(&mut items)?;
        at.checked(HERE).map_err(refused)
    }
}

impl<'de> Deserialize<'de> for LonLat {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(Position)
    }
}

struct Matrix;

impl<'de> Visitor<'de> for Matrix {
    type Value = Homography;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an array of 3")
    }

    /// Three rows of three, or nine numbers row by row.
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Homography, A::Error> {
        let mut rows = [[0.0; 3]; 3];
        match items.size_hint() {
            Some(9) => rows
                .as_flattened_mut()
                .iter_mut()
                .try_for_each(|term| next(&mut items).map(|found| *term = found))?,
            Some(3) | None => rows.iter_mut().try_for_each(|row| next(&mut items).map(|found| *row = found))?,
            Some(count) => return Err(de::Error::invalid_length(count, &self)),
        }
        Homography::new(rows).map_err(refused)
    }
}

impl<'de> Deserialize<'de> for Homography {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(Matrix)
    }
}
