//! What a KrakenSDR's spectrum shows: whether it has been seen before, and the sense of its bearing.

use super::received::number;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// The share of a spectrum's height by which it must favour one sense. Ahead and astern the two are the same.
const DISTINCT: f64 = 0.1;

/// Hashes of a spectrum, cut to the 53 bits that JavaScript can hold.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Fingerprint {
    pub exact: f64,
    /// The hash of the values regardless of their order, which stays the same when the spectrum is rotated.
    pub shape: f64,
}

/// The 360 values of a row, anticlockwise from the array's front.
#[derive(Clone, Copy)]
pub struct Spectrum<'a>(pub &'a [Cow<'a, str>]);

impl Spectrum<'_> {
    /// Hashes the spectrum by FNV-1a.
    pub fn fingerprint(self) -> Fingerprint {
        const BASIS: u64 = 0xcbf2_9ce4_8422_2325;
        let mix = |hash: u64, part: u64| (hash ^ part).wrapping_mul(0x100_0000_01b3);
        let (exact, shape) = self.0.iter().fold((BASIS, 0u64), |(exact, shape), cell| {
            let own = cell.bytes().map(u64::from).fold(BASIS, mix);
            (mix(exact, own), shape.wrapping_add(own))
        });
        Fingerprint { exact: (exact % (1 << 53)) as f64, shape: (shape % (1 << 53)) as f64 }
    }

    fn values(self) -> Option<[f64; 360]> {
        self.0.iter().map(|text| number(text, -1e9, 1e9)).collect::<Option<Vec<f64>>>()?.try_into().ok()
    }

    /// Whether the spectrum is exactly symmetric about its bearing. Noise prevents that in a measured one.
    pub fn is_symmetric(self, bearing: f64) -> bool {
        self.values().is_some_and(|values| {
            let is_axis =
                |axis| (1..180).all(|step| values[(axis + step) % 360] == values[(axis + 360 - step) % 360]);
            peaks(bearing).into_iter().any(is_axis)
        })
    }

    /// 1 if the spectrum peaks where a clockwise bearing would put the peak, and −1 if it peaks where a mirrored one
    /// would.
    pub fn vote(self, bearing: f64) -> Option<f64> {
        let values = self.values()?;
        let (low, high) =
            values.iter().fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(*value), high.max(*value)));
        let [clockwise, mirrored] = peaks(bearing).map(|index| values[index]);
        let margin = DISTINCT * (high - low);
        ((clockwise - mirrored).abs() > margin && clockwise.max(mirrored) > high - 2.0 * margin)
            .then(|| (clockwise - mirrored).signum())
    }
}

/// Where a bearing puts the peak, if it is clockwise and if it is mirrored.
fn peaks(bearing: f64) -> [usize; 2] {
    [360.0 - bearing, bearing].map(|index| index.round() as usize % 360)
}
