//! Numbers to and from their shortest decimal text. In WebAssembly the host does it, which saves a tenth of the module.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String)]
    fn host_text(value: f64) -> String;
    #[wasm_bindgen(js_name = Number)]
    fn host_number(text: &str) -> f64;
}

/// A number with all the digits that it needs to be read back, and no more.
pub struct Digits(pub f64);

impl std::fmt::Display for Digits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        #[cfg(target_arch = "wasm32")]
        return f.write_str(&host_text(self.0));
        #[cfg(not(target_arch = "wasm32"))]
        return self.0.fmt(f);
    }
}

/// The finite number that a text is, with or without an exponent.
pub fn number(text: &str) -> Option<f64> {
    let is_decimal = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    #[cfg(target_arch = "wasm32")]
    let value = host_number(text);
    #[cfg(not(target_arch = "wasm32"))]
    let value: f64 = text.parse().ok()?;
    (is_decimal && value.is_finite()).then_some(value)
}
