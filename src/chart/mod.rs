//! Charts and diagrams as a scene of clipped paths and placed labels, built with no browser.
//!
//! ```
//! use littrow::chart::{Chart, draw};
//!
//! let spec = serde_json::from_str(r#"{"projection": "littrow", "width": 400, "height": 300}"#).unwrap();
//! let scene = draw(&littrow::input::read::<Chart>("chart", &spec)?, None)?;
//! assert!(scene.svg().contains("<path"));
//! # Ok::<(), littrow::Error>(())
//! ```

mod clip;
mod contents;
mod curve;
pub(crate) mod drawing;
mod labels;
mod layers;
#[cfg(target_arch = "wasm32")]
pub(crate) mod painter;
mod scene;
pub(crate) mod sheet;
mod spec;
mod surface;
mod svg;
pub(crate) mod theme;
mod tiles;
mod viewport;

pub use crate::released::plotting::{blank_sheet, draw};
#[allow(deprecated)]
pub use crate::released::plotting_sheet;
pub use contents::Chart;
pub use scene::{Color, Handle, Label, Path, Scene, Stroke};
pub use sheet::{Paper, SheetOptions};
#[cfg(test)]
pub(crate) use spec::ChartSpec;
pub use tiles::Land;
pub use viewport::View;

use surface::Surface;
