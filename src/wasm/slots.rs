//! The fast path for coordinates: projections kept in a fixed number of slots, and one fixed buffer of pairs.
//! JavaScript reuses the slots in turn, so nothing is ever freed by hand and memory stays bounded.

use crate::{LonLat, Projection, Sheet};
use std::cell::RefCell;
use wasm_bindgen::prelude::wasm_bindgen;

const SLOTS: usize = 256;

/// The number of pairs in the buffer. It is small enough to stay in the processor's nearest cache.
const PAIRS: usize = 1024;

thread_local! {
    static LOADED: RefCell<Vec<Option<Projection>>> = const { RefCell::new(Vec::new()) };
    static BUFFER: RefCell<[[f64; 2]; PAIRS]> = const { RefCell::new([[0.0; 2]; PAIRS]) };
}

pub fn load(slot: usize, projection: Projection) {
    LOADED.with_borrow_mut(|loaded| {
        loaded.resize_with(SLOTS, || None);
        loaded[slot % SLOTS] = Some(projection);
    });
}

pub fn with<T>(slot: usize, work: impl FnOnce(&Projection) -> T) -> Option<T> {
    LOADED.with_borrow(|loaded| loaded.get(slot)?.as_ref().map(work))
}

/// The address of the buffer.
#[wasm_bindgen]
pub fn buffer() -> usize {
    BUFFER.with(|buffer| buffer.as_ptr().expose_provenance())
}

/// Projects one position into the buffer's first pair.
#[wasm_bindgen]
pub fn forward_one(slot: usize, lon: f64, lat: f64) {
    let image = with(slot, |projection| projection.forward(LonLat::new(lon, lat))).flatten();
    BUFFER.with_borrow_mut(|buffer| buffer[0] = image.map_or([f64::NAN; 2], Into::into));
}

/// Converts the buffer's first `count` pairs in place: forward (0), or back to the near (1) or far (2) sheet.
#[wasm_bindgen]
pub fn convert(slot: usize, count: usize, way: u32) {
    BUFFER.with_borrow_mut(|buffer| {
        let pairs = &mut buffer[..count.min(PAIRS)];
        with(slot, |projection| match way {
            0 => projection.forward_in_place(pairs),
            _ => projection.inverse_in_place(pairs, if way == 1 { Sheet::Near } else { Sheet::Far }),
        });
    });
}
