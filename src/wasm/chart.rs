//! Charts, on a canvas and as SVG.

use crate::chart::{self, Chart, Land, Scene, SheetOptions};
use crate::v2::Result;
use crate::{LonLat, Projection};
use std::cell::RefCell;

thread_local! {
    /// The usual coast, the fine one, and the cells of the finest.
    static COASTS: RefCell<[Option<Land>; 3]> = const { RefCell::new([None, None, None]) };
}

fn scene(chart: &Chart, coast: usize) -> Result<Scene> {
    COASTS.with_borrow(|coasts| crate::v2::draw(chart, coasts.get(coast).and_then(Option::as_ref)))
}

operations!(
    #[beside(file: &[u8])]
    fn load_coast(fine: bool) -> () {
        let land = Land::decode(file)?;
        COASTS.with_borrow_mut(|coasts| coasts[usize::from(fine)] = Some(land));
        Ok(())
    }

    #[beside(file: &[u8])]
    fn add_coast_cell(corner: LonLat, side: f64) -> () {
        Ok(COASTS.with_borrow_mut(|coasts| {
            coasts[2].get_or_insert_with(|| Land::new(Vec::new())).add_cell(corner, side, file)
        })?)
    }

    fn clear_coast_cells() -> () {
        COASTS.with_borrow_mut(|coasts| coasts[2] = None);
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
        crate::v2::blank_sheet(&projection, &options)
    }
);
