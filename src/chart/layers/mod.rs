//! The layers of a chart. Each draws one kind of thing on a `Surface`.

pub(super) mod distortion;
pub(super) mod figure;
pub(super) mod fix;
pub(super) mod furniture;
pub(super) mod graticule;
pub(super) mod land;
pub(super) mod lines;
pub(super) mod marks;
pub(super) mod region;
pub(super) mod shapes;
