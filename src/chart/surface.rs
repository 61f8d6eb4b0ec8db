//! The scene while it is drawn.

use super::Scene;
use super::labels::Board;
use super::theme::Theme;
use super::viewport::Viewport;
use crate::math::Point;

/// What each layer draws on.
pub struct Surface<'a> {
    pub port: &'a Viewport<'a>,
    pub theme: &'static Theme,
    pub scene: Scene,
    pub board: Board,
}

impl<'a> Surface<'a> {
    pub fn new(port: &'a Viewport<'a>, theme: &'static Theme) -> Self {
        let mut surface = Self {
            port,
            theme,
            scene: Scene::new(port.size, port.view, theme.paper),
            board: Board::new(port.size),
        };
        surface.scene.fill(vec![port.frame.corners()], theme.sea);
        surface
    }

    /// Keeps labels off some rectangles, whose negative figures count from the far side.
    pub fn cover(&mut self, rectangles: &[[f64; 4]]) {
        let from = |figure: f64, side: f64| if figure < 0.0 { side + figure } else { figure };
        let corner = |x: f64, y: f64| Point::new(from(x, self.port.size.x), from(y, self.port.size.y));
        for [min, max] in
            rectangles.iter().map(|[left, top, right, bottom]| [corner(*left, *top), corner(*right, *bottom)])
        {
            self.board.reserve(min.lerp(max, 0.5), (max - min) * 0.5);
        }
    }

    pub fn finish(mut self) -> Scene {
        self.scene.labels = self.board.place(self.port.frame);
        self.scene
    }
}
