//! A contour as GeoJSON.

use crate::earth::LonLat;
use crate::locate::posterior::contour::Contour;
use crate::locus::{self, Polygons};
use crate::math::{Vector, angle};
use serde::Serialize;

/// An edge of GeoJSON is straight in longitude and latitude, so it spans no more than these degrees of either.
const LONGEST_EDGE: f64 = 0.25;

/// A part of the earth, as a GeoJSON feature.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Region {
    #[cfg_attr(test, schemars(extend("const" = "Feature")))]
    r#type: &'static str,
    /// The outline, cut at the antimeridian.
    pub geometry: Outline,
    /// The region's probability and area.
    pub properties: Contents,
}

/// A GeoJSON MultiPolygon.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[non_exhaustive]
pub struct Outline {
    #[cfg_attr(test, schemars(extend("const" = "MultiPolygon")))]
    r#type: &'static str,
    /// Each polygon's outer ring and then its holes.
    pub coordinates: Polygons,
}

/// The properties of a region.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[non_exhaustive]
pub struct Contents {
    /// The probability that the region holds the true position.
    pub confidence: f64,
    /// The area in square metres.
    pub area: f64,
}

impl Region {
    pub(in crate::locate) fn new(contour: &Contour, confidence: f64) -> Self {
        Self::of_rings(&contour.rings, contour.area, confidence)
    }

    /// Each ring of normals has the region on its left. With none it is the whole earth.
    pub(crate) fn of_rings(rings: &[Vec<Vector>], area: f64, confidence: f64) -> Self {
        let flat = |ring: &Vec<Vector>| {
            let mut positions = vec![LonLat::from_normal(ring[0])];
            for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                follow(*from, *to, 10, &mut positions);
            }
            positions
        };
        let coordinates = match rings.is_empty() {
            true => vec![vec![locus::whole_earth()]],
            false => locus::from_edges(rings.iter().map(flat).collect()),
        };
        Self {
            r#type: "Feature",
            geometry: Outline { r#type: "MultiPolygon", coordinates },
            properties: Contents { confidence, area },
        }
    }

    /// Whether it holds a position.
    pub fn holds(&self, at: LonLat) -> bool {
        self.geometry.coordinates.iter().flatten().filter(|ring| locus::holds(ring, at.wrapped())).count() % 2 == 1
    }
}

/// Adds the far end of a great circle's arc, after as many positions between as it needs.
fn follow(from: Vector, to: Vector, depth: u32, positions: &mut Vec<LonLat>) {
    let (start, end) = (positions[positions.len() - 1], LonLat::from_normal(to));
    if depth > 0
        && (angle::signed(end.lon - start.lon).abs() > LONGEST_EDGE || (end.lat - start.lat).abs() > LONGEST_EDGE)
    {
        let middle = (from + to).unit();
        [(from, middle), (middle, to)].into_iter().for_each(|(from, to)| follow(from, to, depth - 1, positions));
    } else {
        positions.push(end);
    }
}
