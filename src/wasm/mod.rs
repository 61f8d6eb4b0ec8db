//! The boundary with JavaScript. It converts, and decides nothing.

// Natively this is compiled only to give the operations' signatures to the TypeScript generator.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

/// Exports each function under its own name. Its arguments cross on one tape, and are read by their types and called
/// by their names in messages. What cannot be on a tape, such as a file or a canvas, is declared with `#[beside]`.
macro_rules! operations {
    ($(
        $(#[beside($($raw:ident: $raw_type:ty),+)])?
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty $body:block
    )+) => {
        $(
            #[cfg(target_arch = "wasm32")]
            #[wasm_bindgen::prelude::wasm_bindgen]
            pub fn $name(tape: &[f64] $($(, $raw: $raw_type)+)?) -> super::Answer {
                fn run(mut _tape: &[f64] $($(, $raw: $raw_type)+)?) -> crate::v2::Result<$result> {
                    $(let $argument: $type = crate::v2::read(stringify!($argument), &super::tape::value(&mut _tape))?;)*
                    $body
                }
                super::answer(run(tape $($(, $raw)+)?))
            }
        )+

        #[cfg(test)]
        pub fn declare(all: &mut super::declarations::Declarations) {
            $(
                let arguments = vec![$((stringify!($argument), all.input::<$type>())),*];
                all.operation::<$result>(stringify!($name), arguments);
            )+
        }
    };
}

#[cfg(feature = "full")]
mod chart;
mod core;
#[cfg(test)]
pub mod declarations;
#[cfg(feature = "full")]
mod defaults;
#[cfg(feature = "full")]
mod diagrams;
#[cfg(feature = "full")]
mod files;
#[cfg(feature = "full")]
mod locating;
#[cfg(feature = "full")]
mod navigation;
#[cfg(feature = "full")]
mod pilotage;
#[cfg(feature = "full")]
mod sky;
#[cfg(target_arch = "wasm32")]
mod slots;
#[cfg(feature = "full")]
mod survey;
mod tape;

/// A result, or `{ code, message }` to throw.
#[cfg(target_arch = "wasm32")]
type Answer = Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue>;

#[cfg(target_arch = "wasm32")]
fn answer<T: serde::Serialize>(result: crate::v2::Result<T>) -> Answer {
    use serde::Serialize;
    const PLAIN: serde_wasm_bindgen::Serializer = serde_wasm_bindgen::Serializer::json_compatible();
    #[inline(never)]
    fn thrown(error: crate::v2::Error) -> wasm_bindgen::JsValue {
        error.serialize(&PLAIN).unwrap_or(wasm_bindgen::JsValue::NULL)
    }
    // What cannot be passed is thrown as an `Error`, which JavaScript reports as internal.
    Ok(result.map_err(thrown)?.serialize(&PLAIN)?)
}

/// Declares every operation to the TypeScript generator.
#[cfg(test)]
pub fn declare(all: &mut declarations::Declarations) {
    for declare in [
        core::declare,
        navigation::declare,
        locating::declare,
        pilotage::declare,
        sky::declare,
        files::declare,
        diagrams::declare,
        survey::declare,
        chart::declare,
        defaults::declare,
    ] {
        declare(all);
    }
}
