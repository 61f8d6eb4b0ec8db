//! Writes the JavaScript bindings of a WebAssembly module: `littrow-bindgen MODULE FOLDER`.
//!
//! This calls the library behind the `wasm-bindgen` command. That command also holds a test runner and a web server,
//! so it takes far longer to compile.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: littrow-bindgen MODULE FOLDER".into()) };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(false)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
