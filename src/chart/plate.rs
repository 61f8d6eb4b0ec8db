//! The scene while it is drawn.

use super::Scene;
use super::labels::Board;
use super::theme::Theme;
use super::viewport::Viewport;

/// What each layer draws on.
pub struct Plate<'a> {
    pub port: &'a Viewport<'a>,
    pub theme: &'static Theme,
    pub scene: Scene,
    pub board: Board,
}

impl<'a> Plate<'a> {
    pub fn new(port: &'a Viewport<'a>, theme: &'static Theme) -> Self {
        let mut plate = Self {
            port,
            theme,
            scene: Scene::new(port.size, port.view, theme.paper),
            board: Board::new(port.size),
        };
        plate.scene.fill(vec![port.frame.corners()], theme.sea);
        plate
    }

    pub fn finish(mut self) -> Scene {
        self.scene.labels = self.board.place(self.port.frame);
        self.scene
    }
}
