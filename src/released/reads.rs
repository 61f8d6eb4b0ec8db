//! [`Read`] for each type that had it.

use super::{Field, Read};
use crate::input::{Value, read};
use crate::locus::{self, Reference};
use crate::{Result, fix};

macro_rules! through_serde {
    ($($type:ty),+) => {
        $(impl Read for $type {
            fn read(field: &Field) -> Result<Self> {
                read(&field.path(), field.value)
            }
        })+
    };
}

through_serde!(crate::Earth, crate::LonLat, crate::Time, crate::Projection, crate::Sheet, crate::Observation);
through_serde!(crate::math::Point, crate::math::Homography, fix::Options);
through_serde!(Reference, locus::Table, locus::Deviation);
#[cfg(feature = "full")]
through_serde!(crate::projection::isoline::Measure, crate::survey::Area, crate::survey::Criterion);
#[cfg(feature = "full")]
through_serde!(crate::format::DateOrder, crate::format::Export, crate::chart::Chart);

impl Read for locus::Corrections {
    fn read(field: &Field) -> Result<Self> {
        let object = if matches!(field.value, Value::Map(_)) { field.value } else { &Value::Null };
        read(&field.path(), object).map(|crate::input::Open(corrections)| corrections)
    }
}

impl Read for crate::math::Circle {
    fn read(field: &Field) -> Result<Self> {
        read::<Self>(&field.path(), field.value)?.checked()
    }
}

impl Read for fix::Ellipse {
    fn read(field: &Field) -> Result<Self> {
        Ok(read::<Self>(&field.path(), field.value)?.validated(&field.path())?)
    }
}

#[cfg(feature = "full")]
impl Read for crate::chart::View {
    fn read(field: &Field) -> Result<Self> {
        Ok(read::<Self>(&field.path(), field.value)?.checked()?)
    }
}

#[cfg(feature = "full")]
impl Read for crate::format::Style {
    fn read(field: &Field) -> Result<Self> {
        field.choice(&[("decimal", Self::Decimal), ("dm", Self::Minutes), ("dms", Self::Seconds)])
    }
}

fn read_without<T: serde::de::DeserializeOwned>(field: &Field, more: &[&str]) -> Result<T> {
    let mut value = field.value.clone();
    if let Value::Map(entries) = &mut value {
        entries.retain(|(key, _)| !more.contains(&key.as_str()));
    }
    read(&field.path(), &value)
}

impl fix::Options {
    /// Reads the options from an object that may also hold the keys `more`.
    #[deprecated(note = "use input::read")]
    pub fn read_with(field: &Field, more: &[&str]) -> Result<Self> {
        read_without(field, more)
    }
}

impl locus::Options {
    /// Reads the options from an object that may also hold the keys `more`.
    #[deprecated(note = "use input::read")]
    pub fn read_with(field: &Field, more: &[&str]) -> Result<Self> {
        read_without(field, more)
    }
}

impl Reference {
    /// Each reference by its name.
    #[deprecated(note = "use its Serialize and Deserialize")]
    pub const NAMES: [(&str, Self); 5] = [
        ("true", Self::True),
        ("magnetic", Self::Magnetic),
        ("compass", Self::Compass),
        ("relative", Self::Relative),
        ("radial", Self::Radial),
    ];
}

impl From<crate::LonLat> for Value {
    fn from(position: crate::LonLat) -> Self {
        [position.lon, position.lat].into()
    }
}
