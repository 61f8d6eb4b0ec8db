//! Charts, on a canvas and as SVG.

use crate::chart::{self, Chart, Land, Scene, SheetOptions};
use crate::{Projection, Result};
use std::cell::RefCell;

thread_local! {
    /// The usual coast and the fine one.
    static COASTS: RefCell<[Option<Land>; 2]> = const { RefCell::new([None, None]) };
}

fn scene(chart: &Chart, coast: usize) -> Result<Scene> {
    COASTS.with_borrow(|coasts| chart::draw(chart, coasts.get(coast).and_then(Option::as_ref)))
}

operations!(
    #[beside(file: &[u8])]
    fn load_coast(fine: bool) -> () {
        let land = Land::decode(file)?;
        COASTS.with_borrow_mut(|coasts| coasts[usize::from(fine)] = Some(land));
        Ok(())
    }

    #[beside(canvas: web_sys::HtmlCanvasElement)]
    fn paint(chart: Chart, coast: usize) -> Scene {
        let scene = scene(&chart, coast)?;
        chart::painter::paint(&scene, canvas)
            .map_err(|_| error!("no-canvas", "the canvas gave no 2D context to draw on"))?;
        Ok(scene)
    }

    fn chart_svg(chart: Chart, coast: usize) -> String {
        Ok(scene(&chart, coast)?.svg())
    }

    fn plotting_sheet(projection: Projection, options: SheetOptions) -> String {
        chart::blank_sheet(&projection, &options)
    }
);
