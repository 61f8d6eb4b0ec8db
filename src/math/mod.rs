//! Angles, the lane type, roots, and the geometry of the plane.

pub mod angle;
mod conic;
mod dual;
mod exponential;
mod figure;
mod homography;
mod lane;
mod point;
pub mod roots;
mod scalar;
mod simd;
mod trig;
mod vector;

pub use conic::{Circle, Conic, ConicKind};
pub use dual::Dual;
pub use figure::{Figure, Trace};
pub use homography::Homography;
pub(crate) use lane::estrin;
pub use lane::{Lane, polynomial};
pub use point::Point;
pub use simd::Simd;
pub use vector::Vector;

/// Sorts by a number, keeping the order of equals. All callers share one copy of the sort, to keep the wasm small.
pub(crate) fn sorted_by<T>(items: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let order = ascending(items.iter().map(key).collect());
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|index| items[index].take()).collect()
}

/// The middle value, or the upper of the two in the middle; NaN if there are none.
#[cfg(feature = "full")]
pub(crate) fn median(values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    sorted_by(values, |value| *value).get(middle).copied().unwrap_or(f64::NAN)
}

#[inline(never)]
fn ascending(keys: Vec<f64>) -> Vec<usize> {
    // The sign bit is flipped, and a negative's other bits too, so that integers order as the numbers do.
    let rank = |key: f64| key.to_bits() ^ (((key.to_bits() as i64) >> 63) as u64 | 1 << 63);
    let heap: std::collections::BinaryHeap<_> = keys.into_iter().map(rank).zip(0..).collect();
    heap.into_sorted_vec().into_iter().map(|(_, index)| index).collect()
}
