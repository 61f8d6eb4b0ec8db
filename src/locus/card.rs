//! Corrections that vary with direction: a deviation card, or a direction finder's calibration.

use crate::Result;
use crate::error::{Shown, within};
use crate::math::{angle, sorted_by};
use serde::Serialize;

/// Corrections in degrees at some directions, interpolated linearly right round the circle.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Table(Vec<[f64; 2]>);

impl Table {
    /// The table of these `[direction, correction]` rows, in any order.
    pub fn new(rows: Vec<[f64; 2]>) -> Result<Self> {
        if rows.is_empty() {
            fail!("invalid-table", "the table has no rows");
        }
        for [direction, correction] in &rows {
            within("a direction in the table", *direction, 0.0, 360.0)?;
            within("a correction in the table", *correction, -90.0, 90.0)?;
        }
        // Directions too close to tell apart are made the same, so that no step between two rows is of no length.
        let rounded = |direction: f64| angle::unsigned((direction * 1e6).round() / 1e6);
        let rows = rows.into_iter().map(|[direction, correction]| [rounded(direction), correction]);
        let mut rows = sorted_by(rows.collect(), |row| row[0]);
        rows.dedup();
        if let Some(pair) = rows.windows(2).find(|pair| pair[0][0] == pair[1][0]) {
            fail!("invalid-table", "the table gives two corrections for {}°", Shown(pair[0][0]));
        }
        Ok(Self(rows))
    }

    /// The correction at a direction.
    pub fn at(&self, direction: f64) -> f64 {
        let (direction, count) = (angle::unsigned(direction), self.0.len());
        let next = self.0.partition_point(|row| row[0] <= direction);
        let ([from, first], [to, second]) = (self.0[(next + count - 1) % count], self.0[next % count]);
        if count == 1 {
            first
        } else {
            first + (second - first) * angle::unsigned(direction - from) / angle::unsigned(to - from)
        }
    }
}

union! {
    by type "a number",
    /// A compass's deviation in degrees, east positive.
    #[derive(Clone, Debug, PartialEq)]
    pub enum Deviation {
        /// One deviation for every heading.
        #[serde(rename(deserialize = "number"))]
        Constant(f64),
        /// By compass heading.
        #[serde(rename(deserialize = "array"))]
        Card(Table),
    }
}
